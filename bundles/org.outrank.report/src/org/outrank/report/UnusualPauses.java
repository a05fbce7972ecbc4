package org.outrank.report;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Slot;

/** Those pauses of a task that its worker would not expect, such as a weekly maintenance. */
final class UnusualPauses {
    /** Less than a week, so that what happens once a week is seen once. */
    private static final int DAYS_AROUND = 6;

    private UnusualPauses() {}

    /** "3 h of work, pauses Tue 22 Dec 15:30 to Wed 23 Dec 11:00"; empty if there are only the daily breaks and nights. */
    static Optional<String> remark(Timeline timeline, Slot slot) {
        if (!timeline.day().clock().isDated()) {
            return Optional.empty();
        }
        String named = between(timeline.problem().timing().workPeriods(slot)).stream()
                .filter(pause -> !recurs(timeline, slot.machine(), pause))
                .limit(Timeline.MOST_PAUSES_NAMED)
                .map(pause -> timeline.span(pause.from(), pause.until()))
                .collect(Collectors.joining(", "));
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(timeline.workingTime(slot) + " of work, pauses " + named);
    }

    static List<Period> between(List<Period> work) {
        return IntStream.range(1, work.size())
                .mapToObj(
                        at -> new Period(work.get(at - 1).until(), work.get(at).from()))
                .toList();
    }

    /** Whether the machine stops and resumes at the same times of day on another day nearby. */
    private static boolean recurs(Timeline timeline, int machine, Period pause) {
        Clock clock = timeline.day().clock();
        double around = clock.time(DurationUnit.DAYS.toMinutes(DAYS_AROUND));
        List<Period> working = timeline.problem()
                .timing()
                .calendar(machine)
                .workingPeriods(Math.max(0, pause.from() - around), pause.until() + around);
        return between(working).stream()
                        .filter(other -> timesOfDay(clock, other).equals(timesOfDay(clock, pause)))
                        .count()
                > 1;
    }

    private static List<LocalTime> timesOfDay(Clock clock, Period period) {
        return List.of(timeOfDay(clock, period.from()), timeOfDay(clock, period.until()));
    }

    private static LocalTime timeOfDay(Clock clock, double time) {
        return clock.moment(time).toLocalTime().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
    }
}
