package org.outrank.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/**
 * A named aggregate of one measure. Its direction comes from the preferences' criterion of the same name.
 *
 * @param containerSize what one container holds; 0 for the other aggregates
 * @param filter the tasks that count; null for all
 */
public record Objective(
        String name,
        Aggregate aggregate,
        String measure,
        double containerSize,
        @Nullable TaskFilter filter) {
    private static final Pattern FORMULA = Pattern.compile("([^=]+)=\\s*(\\w+)\\s*\\((.+)\\)\\s*");

    private static final Pattern WHERE = Pattern.compile("(?is)(.*?\\))\\s+where\\s+(.*)");

    public Objective {
        if (aggregate != Aggregate.CONTAINERS) {
            containerSize = 0;
        } else if (!(containerSize > 0) || Double.isInfinite(containerSize)) {
            throw new InputException("Objective \"" + name
                    + "\" needs a container size greater than 0, as in containers(material,100).");
        }
    }

    public Objective(String name, Aggregate aggregate, String measure) {
        this(name, aggregate, measure, 0);
    }

    public Objective(String name, Aggregate aggregate, String measure, double containerSize) {
        this(name, aggregate, measure, containerSize, null);
    }

    public Optional<TaskFilter> where() {
        return Optional.ofNullable(filter);
    }

    /** The same objective on those tasks only. */
    public Objective on(TaskFilter tasks) {
        return new Objective(name, aggregate, measure, containerSize, tasks);
    }

    /** Whether that column of the tasks says which of them count. */
    public boolean dependsOnColumn(String heading) {
        return filter != null && filter.isOn(heading);
    }

    /** See {@link TaskFilter#spelledFor}. */
    public Objective spelledFor(Instance instance) {
        return filter == null ? this : on(filter.spelledFor(instance));
    }

    /** Whether its value is a time or a length of time, where that measure says how long the tasks take. */
    public boolean countsTime(String durationMeasure) {
        return aggregate.keepsUnit() && measure.equals(durationMeasure);
    }

    /** Reads {@code NAME=AGGREGATE(MEASURE)} or {@code NAME=containers(MEASURE,SIZE)}, perhaps with {@code where COLUMN=VALUE}. */
    public static Objective parse(String formula) {
        Matcher where = WHERE.matcher(formula);
        return where.matches() ? parseOnAll(where.group(1)).on(TaskFilter.parse(where.group(2))) : parseOnAll(formula);
    }

    private static Objective parseOnAll(String formula) {
        Matcher parts = FORMULA.matcher(formula);
        if (!parts.matches() || parts.group(1).isBlank()) {
            throw new InputException(
                    "\"" + formula + "\" is no objective; write NAME=AGGREGATE(MEASURE), as in time=makespan(time).");
        }
        String name = parts.group(1).strip();
        Aggregate aggregate = aggregateNamed(parts.group(2));
        String arguments = parts.group(3);
        int comma = arguments.lastIndexOf(',');
        if (aggregate != Aggregate.CONTAINERS || comma < 0) {
            return new Objective(name, aggregate, arguments.strip());
        }
        String size = arguments.substring(comma + 1).strip();
        try {
            return new Objective(name, aggregate, arguments.substring(0, comma).strip(), Double.parseDouble(size));
        } catch (NumberFormatException e) {
            throw new InputException(
                    "Objective \"" + name + "\": the container size \"" + size
                            + "\" is no number; write one such as 100.",
                    e);
        }
    }

    /** The form that {@link #parse} reads. */
    public String formula() {
        String size = aggregate == Aggregate.CONTAINERS ? "," + Texts.number(containerSize) : "";
        return name + "=" + aggregate.keyword() + "(" + measure + size + ")"
                + (filter == null ? "" : " where " + filter.text());
    }

    private static Aggregate aggregateNamed(String keyword) {
        List<Aggregate> all = Arrays.asList(Aggregate.values());
        return all.stream()
                .filter(aggregate -> aggregate.keyword().equalsIgnoreCase(keyword))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no aggregate \"" + keyword + "\"; choose from "
                        + Texts.list(all.stream().map(Aggregate::keyword).toList()) + "."));
    }
}
