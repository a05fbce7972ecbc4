package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** The tasks that have a value in a column, whatever the letter case. There may be none, as in a week without that customer. */
public record TaskFilter(String column, String value) {
    /** The column of the tasks' names. The name of an order stands for its steps. */
    public static final String NAME = "task";

    public TaskFilter {
        column = column.strip();
        value = value.strip();
    }

    /** Reads {@code COLUMN=VALUE}. The column may stand in brackets, as in a formula, and the value in quotes. */
    public static TaskFilter parse(String text) {
        String rest = text.strip();
        int equals = rest.indexOf('=', rest.startsWith("[") ? Math.max(0, rest.indexOf(']')) : 0);
        if (equals <= 0) {
            throw new InputException(
                    "\"where " + rest + "\" names no tasks; write where COLUMN=VALUE, as in where Customer=Acme.");
        }
        return new TaskFilter(
                rest.substring(0, equals).strip().replaceFirst("(?s)^\\[(.*)]$", "$1"),
                rest.substring(equals + 1).strip().replaceFirst("(?s)^\"(.*)\"$", "$1"));
    }

    /** The form that {@link #parse} reads. */
    public String text() {
        boolean needsBrackets = column.contains("=") || column.startsWith("[");
        return (needsBrackets ? "[" + column + "]" : column) + "="
                + (value.startsWith("\"") ? '"' + value + '"' : value);
    }

    /** For each task whether it is meant. Throws an {@link InputException} if the instance has no such column. */
    public boolean[] tasksIn(Instance instance) {
        if (isByHeadingOfNames(instance)) {
            return new TaskFilter(NAME, value).tasksIn(instance);
        }
        IntPredicate isMeant =
                ownColumn(instance).or(() -> ruleColumn(instance)).orElseThrow(() -> unknown(instance));
        boolean[] meant = new boolean[instance.taskCount()];
        for (int task = 0; task < meant.length; task++) {
            meant[task] = isMeant.test(task);
        }
        return meant;
    }

    public boolean isOn(String heading) {
        return heading.strip().equalsIgnoreCase(column);
    }

    /** With {@link #NAME} for the file's heading of the names, so that it is still understood once that task is gone. */
    public TaskFilter spelledFor(Instance instance) {
        return isByHeadingOfNames(instance) ? new TaskFilter(NAME, value) : this;
    }

    /** That heading is not kept, so it is known by its value. */
    private boolean isByHeadingOfNames(Instance instance) {
        return ownColumn(instance).or(() -> ruleColumn(instance)).isEmpty()
                && IntStream.range(0, instance.taskCount()).anyMatch(task -> isNamed(instance, task));
    }

    private Optional<IntPredicate> ownColumn(Instance instance) {
        return instance.columns().all().stream()
                .filter(own -> isOn(own.heading()))
                .findFirst()
                .map(own -> task -> isValue(own.texts().get(task)));
    }

    private Optional<IntPredicate> ruleColumn(Instance instance) {
        Day day = instance.day();
        return Optional.ofNullable(
                switch (column.toLowerCase(Locale.ROOT)) {
                    case NAME -> task -> isNamed(instance, task);
                    case "family" -> task -> isValue(day.task(task).family());
                    case "weight" -> number(day, TaskRule::weight);
                    case "release" -> number(day, TaskRule::release);
                    case "due" -> number(day, TaskRule::due);
                    case "deadline" -> number(day, TaskRule::deadline);
                    default -> null;
                });
    }

    private IntPredicate number(Day day, ToDoubleFunction<TaskRule> cell) {
        return task -> {
            double number = cell.applyAsDouble(day.task(task));
            return Double.isFinite(number)
                    && (isValue(Texts.number(number)) || isValue(day.clock().format(number)));
        };
    }

    private boolean isNamed(Instance instance, int task) {
        String name = instance.tasks().get(task);
        Precedence precedence = instance.day().precedence();
        boolean isStep = precedence.depth(task) > 0 || !precedence.isLast(task);
        return isValue(name) || (isStep && name.regionMatches(true, 0, value + " ", 0, value.length() + 1));
    }

    private boolean isValue(String text) {
        return text.strip().equalsIgnoreCase(value);
    }

    private InputException unknown(Instance instance) {
        List<String> headings = new ArrayList<>(instance.columns().headings());
        headings.addAll(List.of(NAME, "family", "weight"));
        return new InputException("\"where " + text() + "\": the tasks have no column \"" + column + "\"; choose from "
                + Texts.list(headings) + ".");
    }
}
