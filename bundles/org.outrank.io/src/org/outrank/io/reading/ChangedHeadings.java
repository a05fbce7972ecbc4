package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.io.formula.Requirement;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Shape;
import org.outrank.io.table.Table;

/** The headings that a reading needs and a table no longer has. */
final class ChangedHeadings {
    private static final Set<Role> IDLE = Set.of(Role.INFO, Role.IGNORE, Role.DATA);
    /** These count only through a formula. */
    private static final Set<Role> OPERANDS =
            Set.of(Role.DURATION, Role.QUANTITY, Role.TIME_PER_PIECE, Role.OUTPUT_RATE, Role.SPEED);

    private ChangedHeadings() {}

    /** A table that the study kept has no file to correct, so it takes the headings that were renamed in its reading. */
    static Table follow(TableReading own, Table kept) {
        List<String> headings = new ArrayList<>(kept.header());
        List<String> renamed = missing(own, kept);
        List<Column> old = added(own, kept).stream()
                .filter(column -> column.role().isEmpty())
                .toList();
        if (renamed.isEmpty() || renamed.size() != old.size()) {
            return kept;
        }
        for (int at = 0; at < old.size(); at++) {
            headings.set(kept.columns().indexOf(old.get(at)), renamed.get(at));
        }
        return kept.withColumns(kept.columns(), headings);
    }

    /** The reading with the headings that differ only in case or gaps, or whose role was given to a new one, renamed. */
    static InstanceReading settle(InstanceReading reading, Table table) {
        InstanceReading result = reading;
        TableReading own = reading.table(table.name());
        for (String old : missing(own, table)) {
            Optional<Column> same = added(own, table).stream()
                    .filter(column -> Labels.key(column.key()).equals(Labels.key(old))
                            || (column.role()
                                            .equals(Optional.ofNullable(
                                                    own.roles().get(old)))
                                    && column.role().get() != Role.INFO
                                    && column.role().get() != Role.IGNORE))
                    .findFirst();
            if (same.isPresent()) {
                boolean everywhere = linksRates(reading, own, old)
                        && !Labels.key(same.get().key()).equals(Labels.key(old));
                result = renaming(
                        result,
                        everywhere ? old : table.name() + ":" + old,
                        same.get().key());
            }
        }
        return result;
    }

    static List<OpenQuestion> questions(InstanceReading reading, Table table) {
        TableReading own = reading.table(table.name());
        List<OpenQuestion> questions = new ArrayList<>();
        for (String old : missing(own, table)) {
            Role role = own.roles().getOrDefault(old, Role.INFO);
            boolean used = Stream.concat(
                                    reading.formulas().stream(),
                                    Stream.ofNullable(reading.requirements()).map(Object::toString))
                            .anyMatch(text -> reference(old).matcher(text).find())
                    || linksRates(reading, own, old);
            if (used
                    || !(IDLE.contains(role)
                            || (OPERANDS.contains(role) && !reading.formulas().isEmpty()))) {
                int place = List.copyOf(own.roles().keySet()).indexOf(old);
                List<Remedy> answers = new ArrayList<>();
                added(own, table).stream()
                        .sorted(Comparator.comparing(
                                column -> Math.abs(table.columns().indexOf(column) - place)))
                        .limit(4)
                        .forEach(column ->
                                answers.add(new Remedy("it is now " + column, "renamed", old + "=" + column.key())));
                if (!used && role != Role.TASK) {
                    answers.add(new Remedy("it is gone", "renamed", old + "="));
                }
                questions.add(new OpenQuestion(
                        OpenQuestion.Topic.HEADING,
                        new Notice(
                                table.source() + ": there is no column " + Labels.quote(old) + " any more. "
                                        + (answers.isEmpty()
                                                ? "Add it, or change the formula that uses it."
                                                : "Say what has become of it."),
                                answers)));
            }
        }
        return questions;
    }

    /** @param label the old heading, or TABLE:HEADING */
    static InstanceReading renaming(InstanceReading reading, String label, String heading) {
        InstanceReading result = reading;
        for (TableReading table : reading.tables()) {
            String old = Labels.spelling(
                    List.copyOf(table.roles().keySet()),
                    ReadingOptions.column(table, label).orElse(label));
            if (table.roles().containsKey(old)) {
                result = result.with(table.renaming(old, heading));
                result = heading.isEmpty() ? result : inFormulas(result, old, heading);
            }
        }
        return result;
    }

    private static InstanceReading inFormulas(InstanceReading reading, String old, String heading) {
        UnaryOperator<String> change =
                text -> reference(old).matcher(text).replaceAll(Matcher.quoteReplacement(heading));
        Optional<DurationUnit> unit = DurationUnit.ofHeading(heading);
        boolean otherUnit = unit.isPresent() && !unit.equals(DurationUnit.ofHeading(old));
        // A formula's own unit would otherwise outlive that of its column.
        InstanceReading result = reading.withFormulas(reading.formulas().stream()
                .map(text -> otherUnit && reference(old).matcher(text).find()
                        ? text.replaceFirst("^(time)\\s*\\([^=]*\\)\\s*=", "$1=")
                        : text)
                .map(change)
                .toList());
        List<Requirement> requirements = reading.requirements();
        if (requirements != null) {
            result = result.withRequirements(requirements.stream()
                    .map(Requirement::toString)
                    .map(change)
                    .map(Requirement::parse)
                    .toList());
        }
        Shape shape = result.file().shape();
        Map<String, List<String>> scales = new LinkedHashMap<>(shape.scales());
        shape.scale(old).ifPresent(words -> scales.put(heading, words));
        return result.with(result.file().withShape(shape.withScales(scales)));
    }

    /** Without such a column, the rows of the rates would hold for other tasks. */
    static boolean linksRates(InstanceReading reading, TableReading own, String heading) {
        Set<TableKind> linked = reading.tables().stream()
                .filter(table -> table.roles().entrySet().stream()
                        .anyMatch(column -> Labels.key(column.getKey()).equals(Labels.key(heading))
                                && column.getValue() != Role.IGNORE
                                && column.getValue() != Role.MACHINE))
                .flatMap(table -> Stream.ofNullable(table.kind()))
                .collect(Collectors.toSet());
        return (own.kind() == TableKind.ORDERS || own.kind() == TableKind.RATES)
                && linked.containsAll(Set.of(TableKind.ORDERS, TableKind.RATES));
    }

    private static Pattern reference(String heading) {
        return Pattern.compile("(?iu)(?<=[\\[:])\\s*(" + Pattern.quote(heading) + "|"
                + Pattern.quote(Labels.withoutUnit(heading)) + ")\\s*(?=])");
    }

    private static List<String> missing(TableReading own, Table table) {
        Set<String> present = table.columns().stream().map(Column::key).collect(Collectors.toSet());
        return own.roles().keySet().stream()
                .filter(heading -> !present.contains(heading))
                .toList();
    }

    private static List<Column> added(TableReading own, Table table) {
        return table.columns().stream()
                .filter(column -> !own.roles().containsKey(column.key()))
                .toList();
    }
}
