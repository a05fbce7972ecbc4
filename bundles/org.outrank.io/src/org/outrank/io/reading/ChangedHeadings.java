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
    private ChangedHeadings() {}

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
                result = renaming(result, table.name() + ":" + old, same.get().key());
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
                    .anyMatch(text -> reference(old).matcher(text).find());
            if (used || !Set.of(Role.INFO, Role.IGNORE, Role.DATA).contains(role)) {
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
