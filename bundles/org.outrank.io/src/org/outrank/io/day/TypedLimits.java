package org.outrank.io.day;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;

/** Reads limits on objectives as a person types them. One on the last end is a time, and any other a length or a number. */
public final class TypedLimits {
    private static final String TIME_LIKE = ".*(:|\\p{L}\\.?$).*";

    private TypedLimits() {}

    /** A limit replaces the problem's own on that side of its objective; of two given ones, the stricter holds. */
    public static Problem add(Problem problem, List<String> formulas, @Nullable DateOrder order, Notices notices) {
        Map<List<Object>, ObjectiveLimit> bySide = new LinkedHashMap<>();
        for (String formula : formulas) {
            ObjectiveLimit typed = ObjectiveLimit.parse(formula, (name, value) -> {
                try {
                    return value(problem, Labels.spelling(problem.objectiveNames(), name), value, order, notices);
                } catch (InputException e) {
                    throw e.at("The limit " + formula);
                }
            });
            ObjectiveLimit limit = new ObjectiveLimit(
                    Labels.spelling(problem.objectiveNames(), typed.objective()), typed.atMost(), typed.value());
            bySide.merge(side(limit), limit, (one, other) -> one.excess(other.value()) > 0 ? one : other);
        }
        problem.limits().forEach(limit -> bySide.putIfAbsent(side(limit), limit));
        return formulas.isEmpty() ? problem : problem.withLimits(List.copyOf(bySide.values()));
    }

    private static double value(
            Problem problem, String name, String typed, @Nullable DateOrder order, Notices notices) {
        int objective = problem.objectiveNames().indexOf(name);
        if (objective < 0) {
            // The problem refuses the name, and lists the right ones.
            return 0;
        }
        if (problem.objectives().get(objective).aggregate() == Aggregate.COST) {
            return TypedTimes.tryDuration(Labels.clean(typed), Clock.NONE).stream()
                    .filter(amount -> !typed.matches(TIME_LIKE))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(Labels.quote(typed) + " is no amount of money; write a number."));
        }
        if (!problem.objectives().get(objective).measure().equals(problem.durationMeasure())) {
            return TypedTimes.tryDuration(Labels.clean(typed), Clock.NONE)
                    .orElseThrow(() -> new InputException(Labels.quote(typed) + " is no number; write one."));
        }
        Clock clock = problem.instance().day().clock();
        double value = problem.isLastEnd(objective)
                ? TypedTimes.time(typed, clock, Edge.END, 0, order)
                : TypedTimes.duration(typed, clock);
        if (clock.unit().isEmpty() && typed.matches(TIME_LIKE)) {
            notices.tell(DayNotices.MINUTES_ASSUMED);
        }
        return value;
    }

    private static List<Object> side(ObjectiveLimit limit) {
        return List.of(limit.objective(), limit.atMost());
    }
}
