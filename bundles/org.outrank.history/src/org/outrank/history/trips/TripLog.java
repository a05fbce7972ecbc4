package org.outrank.history.trips;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.history.trips.Flaw.Effect;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/** Every row of a history, read as far as it can be. A bad row stops nothing: it carries its flaws. */
public final class TripLog {
    private final Table table;
    private final Mapping mapping;
    private final LoadColumns loads;
    private final TripTiming timing;
    private final TripOutcomes outcomes;
    private final List<Row> rows = new ArrayList<>();

    /**
     * A row of the table and the trip in it.
     *
     * @param driver as it is spelled in the row
     */
    public record Row(int index, Trip trip, String driver, Optional<ZonedDateTime> began, List<Flaw> flaws) {
        boolean isLeftOut() {
            return flaws.stream().anyMatch(flaw -> flaw.effect() == Effect.LEFT_OUT);
        }
    }

    public TripLog(Table table, Mapping mapping, Progress progress) {
        this.table = table;
        this.mapping = mapping;
        if (table.rowCount() == 0) {
            throw new InputException(table.source() + ": there are no trips, only a header; choose other data.");
        }
        Column driver = TripCells.named(table, mapping.driver())
                .orElseThrow(() -> TripCells.unnamed(table, "the driver", "--driver"));
        Optional<Column> id = TripCells.named(table, mapping.trip());
        timing = new TripTiming(table, mapping.times());
        outcomes = new TripOutcomes(table, mapping);
        loads = LoadColumns.of(table, mapping);
        Set<List<String>> seen = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            progress.throwIfCancelled();
            progress.report((double) row / table.rowCount(), "Reading the trips");
            // One cell can fail in two roles; it is counted once, with the graver effect, which comes first.
            Map<String, Flaw> found = new LinkedHashMap<>();
            Consumer<Flaw> flaws = flaw -> found.putIfAbsent(flaw.reason(), flaw);
            boolean named = id.isPresent() && !TripCells.isMissing(id.get(), row);
            if (table.isOverlong(row)) {
                flaws.accept(new Flaw("more cells than headings", Effect.LEFT_OUT));
            }
            if (TripCells.isMissing(driver, row)) {
                flaws.accept(new Flaw("no driver", Effect.LEFT_OUT));
            }
            if (TripCells.isTotal(driver, row) || (named && TripCells.isTotal(id.orElseThrow(), row))) {
                flaws.accept(new Flaw("a row of totals", Effect.LEFT_OUT));
            }
            if (named && !seen.add(cells(row))) {
                flaws.accept(new Flaw("repeats an earlier row", Effect.LEFT_OUT));
            }
            Optional<ZonedDateTime> began = timing.began(row, flaws);
            Trip trip = new Trip(
                    named ? id.orElseThrow().text(row) : "Row " + table.line(row),
                    TripCells.fold(driver.text(row)),
                    began.map(ZonedDateTime::toLocalDate).orElse(null),
                    loads.read(row, flaws),
                    timing.minutes(row, flaws),
                    outcomes.read(row, flaws));
            rows.add(new Row(row, trip, driver.text(row), began, List.copyOf(found.values())));
        }
    }

    public int rowCount() {
        return rows.size();
    }

    /** The file or the database, without any password. */
    public String source() {
        return table.source();
    }

    /** How many rows have each flaw, the commonest first. A row may have several. */
    public Map<Flaw, Long> flawCounts() {
        Map<Flaw, Long> sorted = new LinkedHashMap<>();
        rows.stream()
                .flatMap(row -> row.flaws().stream())
                .collect(Collectors.groupingBy(flaw -> flaw, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Flaw, Long>comparingByValue().reversed())
                .forEach(count -> sorted.put(count.getKey(), count.getValue()));
        return sorted;
    }

    public Sheet reasonSheet() {
        return new Sheet(
                "Reasons",
                List.of("reason", "rows", "effect"),
                flawCounts().entrySet().stream()
                        .map(count -> List.<Object>of(
                                count.getKey().reason(),
                                count.getValue(),
                                count.getKey().effect().words()))
                        .toList());
    }

    /** Each flawed row with its number, its reasons and all its cells. */
    public Sheet unusableSheet() {
        List<String> header = new ArrayList<>(List.of("row", "reasons", "effect"));
        header.addAll(table.header());
        List<List<Object>> listed = new ArrayList<>();
        for (Row row : rows) {
            if (!row.flaws().isEmpty()) {
                List<Object> cells = new ArrayList<>(List.of(
                        table.line(row.index()),
                        row.flaws().stream().map(Flaw::reason).collect(Collectors.joining("; ")),
                        row.isLeftOut()
                                ? Effect.LEFT_OUT.words()
                                : row.flaws().stream()
                                        .map(flaw -> flaw.effect().words())
                                        .distinct()
                                        .collect(Collectors.joining("; "))));
                cells.addAll(cells(row.index()));
                listed.add(cells);
            }
        }
        return new Sheet("Unusable rows", header, listed);
    }

    /** The days with usable trips, the newest first; none in a history without dates. */
    public List<LocalDate> days() {
        return kept().stream()
                .flatMap(row -> row.began().stream())
                .map(ZonedDateTime::toLocalDate)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Which columns were read as what. */
    public List<String> description() {
        List<String> clauses =
                new ArrayList<>(List.of("The driver is in column " + mapping.driver(), timing.describe()));
        clauses.addAll(outcomes.describe());
        return List.of(String.join("; ", clauses) + ".", loads.describe(hasOutcome()));
    }

    /** What a duration's bare numbers were taken to be in; empty where the time is end less start. */
    public Optional<DurationUnit> durationUnit() {
        return timing.unit();
    }

    /** Whether it tells how trips went, which reliability and risk need. */
    public boolean hasOutcome() {
        return mapping.hasOutcome();
    }

    /** The rows that are not left out. */
    public List<Row> kept() {
        return rows.stream().filter(row -> !row.isLeftOut()).toList();
    }

    public String driverColumn() {
        return mapping.driver();
    }

    public LoadColumns loads() {
        return loads;
    }

    public boolean hasDates() {
        return timing.hasDates();
    }

    /** The error for a history that leaves nothing to learn from, with the likeliest causes. */
    public InputException lacks(String what) {
        List<String> reasons = flawCounts().entrySet().stream()
                .map(count -> count.getKey().reason() + " (" + count.getValue() + ")")
                .toList();
        return new InputException(source() + ": " + what + "."
                + (reasons.isEmpty() ? "" : " Unusable rows: " + Texts.list(reasons) + ".")
                + " Check the columns and the window (--from, --to).");
    }

    public InputException needsDates(String purpose) {
        return TripCells.unnamed(table, "a trip's date, which " + purpose + " needs", "--date");
    }

    public void notice(String text) {
        table.notice(text);
    }

    private List<String> cells(int row) {
        return table.columns().stream().map(column -> column.text(row)).toList();
    }
}
