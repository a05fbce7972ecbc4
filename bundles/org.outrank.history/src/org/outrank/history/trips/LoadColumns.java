package org.outrank.history.trips;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.DriverForecast;
import org.outrank.history.trips.Flaw.Effect;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** The columns that describe a load, in the trips or in today's deliveries. */
public record LoadColumns(List<Column> quantities, List<Column> categories, List<Column> freightType) {
    private static final Pattern WITH_UNIT = Pattern.compile("\\d[\\d.,]*\\h*(\\p{L}\\S{0,5})");

    private static final int MOST_CHOICES = 200;

    /** A column that mostly holds numbers is a quantity, unless the mapping calls them codes. */
    static LoadColumns of(Table trips, Mapping mapping) {
        List<Column> codes = named(trips, mapping.codes());
        Map<Boolean, List<Column>> numeric = Stream.concat(named(trips, mapping.timeBy()).stream(), codes.stream())
                .distinct()
                .collect(Collectors.partitioningBy(column -> isQuantity(trips, column) && !codes.contains(column)));
        numeric.getOrDefault(false, List.of()).stream()
                .filter(column -> !codes.contains(column))
                .forEach(column -> requireNoUnit(trips, column));
        return new LoadColumns(
                numeric.getOrDefault(true, List.of()),
                numeric.getOrDefault(false, List.of()),
                named(trips, mapping.hasOutcome() ? mapping.freightType() : List.of()));
    }

    /** The columns of the same names among the deliveries. */
    public LoadColumns in(Table deliveries) {
        UnaryOperator<List<Column>> counterparts = columns -> columns.stream()
                .map(column -> deliveries
                        .find(column.name())
                        .orElseThrow(() -> new InputException(deliveries.source() + ": there is no column " + column
                                + ", which the estimates rest on. Add it, or choose other columns for the time"
                                + " (--time-by) and the freight type (--freight-type).")))
                .toList();
        return new LoadColumns(
                counterparts.apply(quantities), counterparts.apply(categories), counterparts.apply(freightType));
    }

    public List<Column> all() {
        return Stream.of(quantities, categories, freightType)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public Load read(int row, Consumer<Flaw> flaws) {
        List<Double> amounts = new ArrayList<>();
        for (Column column : quantities) {
            OptionalDouble amount = column.tryNumber(row);
            if (amount.isEmpty()) {
                flaws.accept(Flaw.ofCell(column, row, "a number", Effect.UNTIMED));
            }
            amounts.add(amount.orElse(Double.NaN));
        }
        freightType.stream()
                .filter(column -> TripCells.isMissing(column, row))
                .forEach(column -> flaws.accept(new Flaw("no " + column.name(), Effect.UNTYPED)));
        return new Load(amounts, kinds(categories, row), kinds(freightType, row));
    }

    String describe(boolean withFreightType) {
        List<String> terms = Stream.concat(
                        quantities.stream().map(Column::name),
                        categories.stream().map(column -> "the kind of " + column.name()))
                .toList();
        return (terms.isEmpty() ? "Time is each driver's mean" : "Time is regressed on " + Texts.list(terms))
                + (freightType.isEmpty()
                        ? withFreightType ? "; all freight is of one type." : "."
                        : freightType.stream()
                                .map(Column::name)
                                .collect(Collectors.joining(" × ", "; a freight type is ", ".")));
    }

    /** What to ask of a new delivery, with the kinds that these rows have. */
    public List<DriverForecast.Field> fields(List<Integer> rows) {
        return all().stream()
                .map(column -> quantities.contains(column)
                        ? new DriverForecast.Field(column.name(), true, List.of())
                        : new DriverForecast.Field(column.name(), false, commonKinds(column, rows)))
                .toList();
    }

    private static List<String> commonKinds(Column column, List<Integer> rows) {
        return rows.stream()
                .filter(row -> !TripCells.isMissing(column, row))
                .collect(Collectors.groupingBy(
                        row -> TripCells.kind(column, row), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted((one, other) -> other.size() - one.size())
                .limit(MOST_CHOICES)
                .map(same -> column.text(same.get(0)))
                .toList();
    }

    /** All rows have a say, and placeholders none, since a dirty history may start with many of them. */
    private static boolean isQuantity(Table table, Column column) {
        return IntStream.range(0, table.rowCount())
                        .filter(row -> !TripCells.isMissing(column, row))
                        .map(row -> column.tryNumber(row).isPresent() ? 1 : -1)
                        .sum()
                > 0;
    }

    /** "50 km" and "60 km" would quietly become two unrelated kinds, while "20 ft" and "40 ft" may be meant as such. */
    private static void requireNoUnit(Table table, Column column) {
        List<Integer> filled = IntStream.range(0, table.rowCount())
                .filter(row -> !TripCells.isMissing(column, row))
                .boxed()
                .toList();
        List<String> units = filled.stream()
                .map(row -> WITH_UNIT.matcher(column.text(row)))
                .map(cell -> cell.matches() ? cell.group(1) : "")
                .distinct()
                .toList();
        if (units.size() == 1 && !units.contains("")) {
            throw column.fault(
                    filled.get(0),
                    Labels.quote(column.text(filled.get(0)))
                            + " may be an amount or the name of a kind. Move the unit to the heading, or call the column codes (--codes).");
        }
    }

    private static List<String> kinds(List<Column> columns, int row) {
        return columns.stream().map(column -> TripCells.kind(column, row)).toList();
    }

    private static List<Column> named(Table table, List<String> names) {
        return names.stream()
                .flatMap(name -> TripCells.named(table, name).stream())
                .distinct()
                .toList();
    }
}
