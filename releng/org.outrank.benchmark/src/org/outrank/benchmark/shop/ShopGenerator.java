package org.outrank.benchmark.shop;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.benchmark.sequence.HiddenPlan;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/** Draws one synthetic workshop day, in whole minutes. Work costs about 1 a minute, as the annealer's prices assume. */
final class ShopGenerator {
    private static final int MINUTES_PER_DAY = 24 * 60;
    private static final int SHIFT_MINUTES = 8 * 60;
    private static final ZonedDateTime MONDAY = ZonedDateTime.of(2027, 1, 4, 0, 0, 0, 0, ZoneOffset.UTC);

    private final int tasks;
    private final int machines;
    private final Random random;
    private final double[] time;
    private final double[] cost;
    private final List<TaskRule> taskRules = new ArrayList<>();
    private final List<MachineRule> machineRules;
    private final Setups.Builder setups = new Setups.Builder();

    ShopGenerator(int tasks, int machines, long seed) {
        if (machines < 2) {
            throw new InputException("A drawn day needs 2 machines or more.");
        }
        this.tasks = tasks;
        this.machines = machines;
        // The first draws of Random hardly differ between small seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
        time = new double[tasks * machines];
        cost = new double[time.length];
        Arrays.fill(time, Double.NaN);
        Arrays.fill(cost, Double.NaN);
        machineRules = new ArrayList<>(Collections.nCopies(machines, MachineRule.NONE));
    }

    Problem draw(String make) {
        return switch (make) {
            case "tight" -> tight();
            case "families" -> families();
            case "speeds" -> speeds();
            case "weeks" -> weeks(Precedence.NONE);
            case "steps" -> steps();
            default -> throw new InputException(make + " is no make; choose tight, families, speeds, weeks or steps.");
        };
    }

    /** Overloaded: all is due well before the work can end. Machines are unrelated, and a quick pair tends to be dear. */
    private Problem tight() {
        listSetups(3, (from, to) -> random.nextInt(4, 13));
        double length = 45.0 * tasks / machines;
        for (int task = 0; task < tasks; task++) {
            double size = between(25, 75);
            for (int machine = 0; machine < machines; machine++) {
                double slowness = between(0.6, 1.6);
                allow(task, machine, size * slowness, size / slowness * between(0.7, 1.3));
            }
            addTask(0, size + between(0, 0.7) * length, random.nextInt(1, 6), random.nextInt(3));
        }
        return plainDay();
    }

    /**
     * Short tasks of many colours on like machines. Cleaning is long, and longer from dark to light. Each machine has
     * its own price for each colour, and all is due for one of four lorries.
     */
    private Problem families() {
        int colours = Math.max(8, Math.min(60, tasks / 5));
        listSetups(
                colours, (from, to) -> 25 + (from > to ? 90 : 30) * Math.abs(from - to) / colours + random.nextInt(15));
        double[] rates = random.doubles((long) colours * machines, 0.6, 1.6).toArray();
        double length = 45.0 * tasks / machines;
        for (int task = 0; task < tasks; task++) {
            int colour = (int) (colours * Math.pow(random.nextDouble(), 1.5));
            double size = between(12, 48);
            for (int machine = 0; machine < machines; machine++) {
                allow(task, machine, size * between(0.95, 1.05), size * rates[colour * machines + machine]);
            }
            addTask(0, length * random.nextInt(2, 6) / 4.5, random.nextInt(10) == 0 ? 4 : 1, colour);
        }
        return plainDay();
    }

    /**
     * A quick machine has a more than proportionate hourly rate. A task fits a band of neighbouring machines, work
     * arrives through the day with loose due dates, and every third machine stops for a service.
     */
    private Problem speeds() {
        listSetups(4, (from, to) -> 5 * random.nextInt(1, 4));
        double[] speeds =
                random.doubles(machines, -1, 1).map(x -> Math.pow(2, x)).toArray();
        double length = 55.0 * tasks / machines;
        for (int machine = 0; machine < machines; machine += 3) {
            double from = Math.rint(between(0.2, 0.6) * length);
            machineRules.set(machine, MachineRule.NONE.with(new Downtime(from, from + 90)));
        }
        for (int task = 0; task < tasks; task++) {
            double size = 15 * Math.pow(8, random.nextDouble());
            for (int machine : band(0.15, 0.45)) {
                double minutes = size / speeds[machine];
                allow(task, machine, minutes, minutes * Math.pow(speeds[machine], 1.6));
            }
            double release = between(0, 0.5) * length;
            addTask(release, release + size + between(0.35, 0.9) * length, 1, random.nextInt(4));
        }
        return plainDay();
    }

    /**
     * Orders of one to eight hours, which pause over lunch, nights and weekends, and are due at the end of a working
     * day. Every third machine also has a late shift, and is dearer.
     */
    private Problem weeks(Precedence precedence) {
        listSetups(6, (from, to) -> 15 * random.nextInt(1, 5));
        double[] speeds = random.doubles(machines, 0.75, 1.35).toArray();
        List<Shift> shifts = new ArrayList<>(List.of(
                weekdays(WorkingHours.ALL_MACHINES, "07:00", "12:00"),
                weekdays(WorkingHours.ALL_MACHINES, "12:30", "15:30")));
        for (int machine = 0; machine < machines; machine++) {
            boolean lateShift = machine % 3 == 0;
            if (lateShift) {
                shifts.add(weekdays(machine, "15:30", "21:30"));
            }
            double rate = 50 * speeds[machine] * between(0.8, 1.2) * (lateShift ? 1.4 : 1);
            machineRules.set(machine, MachineRule.NONE.withHourlyRate(Math.rint(rate)));
        }
        int workingDays = (int) Math.ceil(230.0 * tasks / machines / SHIFT_MINUTES);
        for (int task = 0; task < tasks; task++) {
            double size = between(60, SHIFT_MINUTES);
            for (int machine : band(0.3, 0.7)) {
                allow(task, machine, size / speeds[machine] * between(0.9, 1.1), 0);
            }
            int due = random.nextInt(workingDays);
            int release = random.nextInt(4) == 0 ? Math.max(0, due - random.nextInt(1, 4)) : 0;
            // An order of several steps is released at once, and is due at its last, with a day or more for each.
            int depth = precedence.depth(task);
            boolean isLast = precedence.isLast(task);
            addTask(
                    depth == 0 && isLast ? startOfWorkingDay(release) : 0,
                    isLast ? startOfWorkingDay(Math.max(due, depth)) + MINUTES_PER_DAY : Day.NEVER,
                    1,
                    random.nextInt(6));
        }
        taskRules.replaceAll(rule -> rule.withPauses(true));
        Day day = day().with(WorkingHours.NONE.withShifts(shifts)).with(Clock.MINUTES.startingAt(MONDAY));
        return problem(Map.of("time", time), day.with(precedence), ShopDay.SHIFT_OBJECTIVES);
    }

    /** Such weeks, in which every fifth order has two or three steps. The size that was asked for counts orders. */
    private Problem steps() {
        List<Precedence.Step> steps = new ArrayList<>();
        int count = 0;
        for (int order = 0; order < tasks; order++) {
            count++;
            for (int more = order % 5 == 0 ? random.nextInt(1, 3) : 0; more > 0; more--) {
                steps.add(new Precedence.Step(count, List.of(count - 1), 0));
                count++;
            }
        }
        return new ShopGenerator(count, machines, random.nextLong()).weeks(new Precedence(steps));
    }

    private static Shift weekdays(int machine, String from, String until) {
        return new Shift.Weekly(
                machine,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                LocalTime.parse(from),
                LocalTime.parse(until));
    }

    private static int startOfWorkingDay(int number) {
        return (number / 5 * 7 + number % 5) * MINUTES_PER_DAY;
    }

    /** Two or more machines in a row, so that one may break down. */
    private int[] band(double leastShare, double greatestShare) {
        int first = random.nextInt(machines);
        int count = Math.max(2, (int) Math.round(machines * between(leastShare, greatestShare)));
        return IntStream.range(first, first + count).map(at -> at % machines).toArray();
    }

    private void listSetups(int families, IntBinaryOperator minutes) {
        for (int from = 0; from < families; from++) {
            for (int to = 0; to < families; to++) {
                if (from != to) {
                    setups.add("F" + from, "F" + to, Setups.ALL_MACHINES, minutes.applyAsInt(from, to));
                }
            }
        }
    }

    private void allow(int task, int machine, double minutes, double price) {
        time[task * machines + machine] = Math.rint(minutes);
        cost[task * machines + machine] = Math.rint(price);
    }

    private void addTask(double release, double due, int weight, int family) {
        taskRules.add(TaskRule.NONE
                .withWindow(Math.rint(release), Math.rint(due), Day.NEVER)
                .withWeight(weight)
                .withFamily("F" + family));
    }

    private Day day() {
        return new Day(taskRules, machineRules, setups.build(), WorkingHours.NONE, 0, Clock.NONE);
    }

    private Problem plainDay() {
        return problem(new TreeMap<>(Map.of("time", time, "cost", cost)), day(), ShopDay.PLAIN_OBJECTIVES);
    }

    private Problem problem(Map<String, double[]> measures, Day day, List<Objective> objectives) {
        return new Problem(
                new Instance(HiddenPlan.names("T", tasks), HiddenPlan.names("M", machines), measures, day), objectives);
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }
}
