package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.outrank.graph.Notation;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Schedule;

/** The best and the worst value of an objective among some schedules. */
public record Range(double best, double worst) {
    public static List<Range> of(List<Criterion> criteria, List<Schedule> schedules) {
        List<Range> ranges = new ArrayList<>();
        for (Criterion criterion : criteria) {
            int k = ranges.size();
            DoubleSummaryStatistics values = schedules.stream()
                    .mapToDouble(schedule -> schedule.values()[k])
                    .summaryStatistics();
            ranges.add(
                    criterion.direction() == Direction.MIN
                            ? new Range(values.getMin(), values.getMax())
                            : new Range(values.getMax(), values.getMin()));
        }
        return ranges;
    }

    /** "from 371 min at best to about 610 min". */
    public String text(Notation notation) {
        return best == worst
                ? notation.value(best) + " in all found so far"
                : "from " + notation.value(best) + " at best to about " + notation.value(worst);
    }

    /** From 0 at the worst value to 1 at the best. */
    public double share(double value) {
        return best == worst ? 1 : Math.max(0, Math.min(1, (value - worst) / (best - worst)));
    }
}
