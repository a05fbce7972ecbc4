package org.outrank.report;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;

/** Synthetic problems with dates. They start on Monday, 21 December 2026. */
public final class DatedProblems {
    public static final int HOUR = 60;
    public static final int DAY = 24 * HOUR;

    private static final Clock CLOCK =
            Clock.MINUTES.startingAt(ZonedDateTime.parse("2026-12-21T00:00+01:00[Europe/Berlin]"));
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private DatedProblems() {}

    /** Orders that may pause, on weekdays with lunch, overtime from 15:00, a repair on Tuesday, and Friday off. */
    public static Problem workshop(int orders, int machines, int longestHours) {
        Random random = new Random(orders);
        int days = orders * longestHours / machines / 10;
        Day day = Day.open(orders, machines)
                .with(CLOCK)
                .with(WorkingHours.NONE
                        .with(new Shift.Weekly(WorkingHours.ALL_MACHINES, WEEKDAYS, LocalTime.of(7, 0), LocalTime.NOON))
                        .with(new Shift.Weekly(
                                WorkingHours.ALL_MACHINES, WEEKDAYS, LocalTime.of(12, 30), LocalTime.of(17, 0)))
                        .withHoliday(new Downtime(4 * DAY, 5 * DAY)))
                .with(new Setups.Builder()
                        .add("steel", "brass", Setups.ALL_MACHINES, 30)
                        .add("brass", "steel", Setups.ALL_MACHINES, 45)
                        .build())
                .with(0, MachineRule.NONE.with(new RegularHours.Daily(LocalTime.of(15, 0))))
                .with(1, MachineRule.NONE.with(new Downtime(DAY + 9 * HOUR, DAY + 11 * HOUR)));
        day = day.withTasks(IntStream.range(0, orders)
                .mapToObj(order -> TaskRule.NONE
                        .withPauses(true)
                        .withFamily(random.nextBoolean() ? "steel" : "brass")
                        .withWindow(0, DAY * (1 + random.nextInt(days)), Day.NEVER))
                .toList());
        double[] work = random.ints(orders, 2, 2 * longestHours)
                .mapToDouble(halves -> 30 * halves)
                .toArray();
        double[] times = IntStream.range(0, orders * machines)
                .mapToDouble(pair -> work[pair / machines] + 15 * random.nextInt(5))
                .toArray();
        return new Problem(
                new Instance(names("WO-", 1001, orders), names("Mill ", 1, machines), Map.of("time", times), day),
                List.of(
                        Objective.parse("time=makespan(time)"),
                        Objective.parse("lateness=tardiness(time)"),
                        Objective.parse("overtime=overtime(time)")));
    }

    /** Twelve cases in four sessions of one day each, which lie weeks apart. */
    public static Problem sessions() {
        WorkingHours hours = WorkingHours.NONE;
        for (int session = 0; session < 4; session++) {
            hours = hours.with(new Shift.Once(session, 15 * session * DAY + 8 * HOUR, 15 * session * DAY + 17 * HOUR));
        }
        double[] times =
                IntStream.range(0, 48).mapToDouble(pair -> 70 + 13 * (pair / 4)).toArray();
        return new Problem(
                new Instance(
                        names("Case ", 1, 12),
                        names("Session ", 1, 4),
                        Map.of("time", times),
                        Day.open(12, 4).with(CLOCK).with(hours)),
                List.of(Objective.parse("time=makespan(time)")));
    }

    /** The machines take the tasks in turn. */
    public static Timeline inTurn(Problem problem) {
        Instance instance = problem.instance();
        int[][] sequences = IntStream.range(0, instance.machineCount())
                .mapToObj(machine -> IntStream.range(0, instance.taskCount())
                        .filter(task -> task % instance.machineCount() == machine)
                        .toArray())
                .toArray(int[][]::new);
        return new Timeline("S", problem, problem.schedule(sequences), "min", Vocabulary.USUAL);
    }

    private static List<String> names(String prefix, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
