package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.Measures;
import org.outrank.io.formula.Requirement;
import org.outrank.io.table.CellRange;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.Shape;
import org.outrank.scheduling.Objective;

/** A reading as the options of the command line, in which remedies are given and a study keeps it. */
final class ReadingOptions {
    private static final Set<String> SWITCHES = Set.of("pause", "no-pause", "transpose", "no-transpose");
    private static final Set<String> VALUED = Set.of(
            "role",
            "scale",
            "forbidden",
            "range",
            "encoding",
            "separator",
            "decimal",
            "dates",
            "sheet",
            "header-row",
            "hidden",
            "measure",
            "requires",
            "machine-count",
            "kind",
            "renamed",
            "start",
            "zone",
            "time-unit",
            "objective");

    private ReadingOptions() {}

    static boolean canApply(Remedy remedy) {
        return SWITCHES.contains(remedy.option())
                || (VALUED.contains(remedy.option()) && !remedy.value().isEmpty());
    }

    /** Everything but what it says of single tables. */
    static List<Remedy> of(InstanceReading reading) {
        List<Remedy> options = new ArrayList<>();
        BiConsumer<String, @Nullable Object> add = (option, value) -> {
            if (value != null && !value.toString().isEmpty()) {
                options.add(new Remedy("", option, value.toString()));
            }
        };
        ReadSettings file = reading.file();
        Shape shape = file.shape();
        add.accept("encoding", file.encoding());
        add.accept("separator", file.separator());
        add.accept("decimal", file.decimal());
        add.accept("dates", file.dates());
        add.accept("sheet", file.sheet());
        add.accept("header-row", file.headerRow());
        add.accept("hidden", file.withHidden() ? "read" : null);
        add.accept(
                "range",
                shape.range().equals(CellRange.ALL) ? null : shape.range().text());
        Optional.ofNullable(shape.transposed())
                .ifPresent(turned -> options.add(new Remedy("", turned ? "transpose" : "no-transpose", "")));
        shape.roles().forEach((label, role) -> add.accept("role", label + "=" + role.keyword()));
        shape.scales().forEach((name, words) -> add.accept("scale", name + "=" + String.join("<", words)));
        shape.forbidden().forEach(mark -> add.accept("forbidden", mark));
        reading.formulas().forEach(formula -> add.accept("measure", formula));
        Stream.ofNullable(reading.requirements()).flatMap(List::stream).forEach(some -> add.accept("requires", some));
        add.accept("machine-count", reading.machineCount() == 0 ? null : reading.machineCount());
        add.accept("start", reading.time().start());
        add.accept("zone", reading.time().zone());
        add.accept("time-unit", reading.time().unit());
        Optional.ofNullable(reading.time().pauses())
                .ifPresent(pauses -> options.add(new Remedy("", pauses ? "pause" : "no-pause", "")));
        reading.objectives().forEach(objective -> add.accept("objective", objective.formula()));
        return options;
    }

    static InstanceReading apply(InstanceReading reading, Remedy remedy) {
        String value = remedy.value();
        return switch (remedy.option()) {
            case "measure" -> reading.withFormulas(replacing(reading.formulas(), value, ReadingOptions::measure));
            case "requires" ->
                reading.withRequirements(replacing(
                        Objects.requireNonNullElse(reading.requirements(), List.of()),
                        Requirement.parse(value),
                        Requirement::toString));
            case "objective" ->
                reading.withObjectives(replacing(reading.objectives(), Objective.parse(value), Objective::name));
            case "machine-count" -> reading.withMachineCount(count(remedy, 1));
            case "kind" -> reading.withKind(side(remedy, true), TableKind.parse(side(remedy, false)));
            case "renamed" -> ChangedHeadings.renaming(reading, side(remedy, true), side(remedy, false));
            case "start" -> reading.with(reading.time().withStart(value));
            case "zone" -> reading.with(reading.time().withZone(value));
            case "time-unit" -> reading.with(reading.time().withUnit(value));
            case "pause", "no-pause" ->
                reading.with(reading.time().withPauses(remedy.option().equals("pause")));
            case "role" ->
                withoutRole(reading, side(remedy, true))
                        .with(reading.file().withShape(shape(reading.file().shape(), remedy)));
            case "scale", "forbidden", "range", "transpose", "no-transpose" ->
                reading.with(reading.file().withShape(shape(reading.file().shape(), remedy)));
            default -> reading.with(settings(reading.file(), remedy));
        };
    }

    /** What was said of the column in one table would go before the option. */
    private static InstanceReading withoutRole(InstanceReading reading, String label) {
        return reading.withTables(reading.tables().stream()
                .map(table -> table.renaming(
                        Labels.spelling(
                                List.copyOf(table.roles().keySet()),
                                column(table, label).orElse(label)),
                        ""))
                .toList());
    }

    /** The COLUMN of TABLE:COLUMN, if that means this table. */
    static Optional<String> column(TableReading table, String label) {
        int colon = label.indexOf(':');
        return colon > 0 && table.isCalled(label.substring(0, colon))
                ? Optional.of(Labels.clean(label.substring(colon + 1)))
                : Optional.empty();
    }

    private static Shape shape(Shape shape, Remedy remedy) {
        String option = remedy.option();
        Function<String, List<String>> given = name -> option.equals(name) ? List.of(remedy.value()) : List.of();
        Shape added = Shape.parse(
                String.join("", given.apply("range")),
                null,
                given.apply("role"),
                given.apply("scale"),
                given.apply("forbidden"));
        return new Shape(
                option.equals("range") ? added.range() : shape.range(),
                option.endsWith("transpose") ? Boolean.valueOf(option.equals("transpose")) : shape.transposed(),
                joined(shape.roles(), added.roles()),
                joined(shape.scales(), added.scales()),
                Stream.concat(shape.forbidden().stream(), added.forbidden().stream())
                        .distinct()
                        .toList());
    }

    private static ReadSettings settings(ReadSettings file, Remedy remedy) {
        String option = remedy.option();
        String value = remedy.value();
        if (!VALUED.contains(option)) {
            throw new InputException(
                    remedy.asOption() + " is no part of a reading; give it where the files are chosen.");
        }
        return new ReadSettings(
                option.equals("encoding") ? ReadSettings.charset(value) : file.encoding(),
                option.equals("separator") ? Character.valueOf(ReadSettings.separator(value)) : file.separator(),
                option.equals("decimal") ? ReadSettings.decimalMark(value) : file.decimal(),
                option.equals("dates") ? DateOrder.valueOf(value.toUpperCase(Locale.ROOT)) : file.dates(),
                option.equals("sheet") ? value : file.sheet(),
                option.equals("header-row") ? Integer.valueOf(count(remedy, 0)) : file.headerRow(),
                option.equals("hidden") ? value.equalsIgnoreCase("read") : file.withHidden(),
                file.shape());
    }

    private static int count(Remedy remedy, int least) {
        if (!remedy.value().matches("\\d{1,9}") || Integer.parseInt(remedy.value()) < least) {
            throw new InputException(remedy.asOption() + ": enter a whole number, " + least + " or more.");
        }
        return Integer.parseInt(remedy.value());
    }

    private static String side(Remedy remedy, boolean left) {
        int sign = remedy.value().lastIndexOf('=');
        if (sign <= 0) {
            throw new InputException(remedy.asOption() + ": write a name, an equals sign, and what it is.");
        }
        return Labels.clean(
                left ? remedy.value().substring(0, sign) : remedy.value().substring(sign + 1));
    }

    private static String measure(String formula) {
        return Measures.name(Labels.clean(formula.replaceFirst("(?s)=.*", "")));
    }

    private static <T> List<T> replacing(List<T> all, T added, Function<T, String> name) {
        List<T> result = new ArrayList<>(all);
        result.replaceAll(old -> name.apply(old).equalsIgnoreCase(name.apply(added)) ? added : old);
        return result.contains(added)
                ? result
                : Stream.concat(all.stream(), Stream.of(added)).toList();
    }

    private static <T> Map<String, T> joined(Map<String, T> first, Map<String, T> second) {
        Map<String, T> all = new LinkedHashMap<>(first);
        all.putAll(second);
        return all;
    }
}
