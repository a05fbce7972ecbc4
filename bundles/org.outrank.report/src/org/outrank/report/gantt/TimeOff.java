package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outrank.base.Tolerance;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timing;

/** When the machines of a Gantt chart do not work. */
final class TimeOff {
    /** A shorter break, such as lunch, is never folded. */
    private static final double LEAST_FOLD_MINUTES = 4 * 60;

    private TimeOff() {}

    /** The stretches before that time in which the machine does not work. */
    static List<Period> of(Timeline timeline, int machine, double until) {
        return gaps(working(timeline, machine, until), 0, until);
    }

    /** The long stretches of the range in which no machine works, nor has a task against its rules. */
    static List<Period> folds(List<Timeline> timelines, Period range) {
        Clock clock = timelines.get(0).day().clock();
        if (!clock.isSet()) {
            return List.of();
        }
        List<Period> used = new ArrayList<>();
        for (Timeline timeline : timelines) {
            Timing timing = timeline.problem().timing();
            for (int machine = 0; machine < timeline.instance().machineCount(); machine++) {
                used.addAll(working(timeline, machine, range.until()));
            }
            for (Slot slot : timeline.timetable().slots()) {
                used.addAll(timing.setupPeriods(slot));
                used.addAll(timing.workPeriods(slot));
            }
        }
        used.sort(Comparator.comparingDouble(Period::from));
        return gaps(used, range.from(), range.until()).stream()
                .filter(gap -> clock.minutes(gap.until() - gap.from()) >= LEAST_FOLD_MINUTES)
                .toList();
    }

    private static List<Period> working(Timeline timeline, int machine, double until) {
        MachineCalendar calendar = timeline.problem().timing().calendar(machine);
        return calendar.workingPeriods(0, Math.min(until, calendar.closing()));
    }

    /** The periods are in the order of their starts, and may overlap. */
    private static List<Period> gaps(List<Period> periods, double from, double until) {
        List<Period> gaps = new ArrayList<>();
        double free = from;
        for (Period period : periods) {
            if (Tolerance.exceeds(period.from(), free)) {
                gaps.add(new Period(free, period.from()));
            }
            free = Math.max(free, period.until());
        }
        if (Tolerance.exceeds(until, free)) {
            gaps.add(new Period(free, until));
        }
        return gaps;
    }
}
