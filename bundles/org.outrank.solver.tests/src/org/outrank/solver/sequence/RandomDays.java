package org.outrank.solver.sequence;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.solver.goal.Costs;

/** Synthetic days, each with its own mix of rules, aggregates and directions. Many do not fit. Two in three have calendars. */
public final class RandomDays {
    private final SplittableRandom random;
    private final int tasks;
    private final int machines;
    private final int horizon;
    /** Tenths have no exact binary form, so they try the tolerances. */
    private final double unit;

    private final boolean withCalendars;

    private RandomDays(long seed, int tasks, int machines) {
        withCalendars = seed % 3 != 0;
        random = new SplittableRandom(seed);
        this.tasks = tasks;
        this.machines = machines;
        horizon = 10 + 10 * tasks / machines;
        unit = random.nextBoolean() ? 1 : 0.1;
    }

    public static Costs of(long seed, int tasks, int machines) {
        return new RandomDays(seed, tasks, machines).costs();
    }

    /** The same day with links between its tasks: mostly chains, and some forks and joins. */
    public static Costs withSteps(long seed, int tasks, int machines) {
        RandomDays days = new RandomDays(seed, tasks, machines);
        Costs plain = days.costs();
        List<Precedence.Step> steps = new ArrayList<>();
        for (int task = 1; task < tasks; task++) {
            List<Integer> after = new ArrayList<>();
            if (task == tasks - 1 || days.random.nextBoolean()) {
                after.add(task - 1);
            }
            if (days.random.nextInt(6) == 0) {
                after.add(days.random.nextInt(task));
            }
            steps.add(new Precedence.Step(task, after, days.random.nextBoolean() ? 0 : days.time(0, 4)));
        }
        Instance instance = plain.problem().instance();
        return new Costs(
                plain.problem().with(instance.with(instance.day().with(new Precedence(steps)))), plain.directions());
    }

    private Costs costs() {
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("time", matrix(1, 12));
        measures.put("load", matrix(0, 9));
        for (int task = 0; task < tasks && machines > 1; task++) {
            if (random.nextInt(5) == 0) {
                measures.get("load")[task * machines + random.nextInt(machines)] = Double.NaN;
            }
        }
        Instance open = new Instance(names("T", tasks), names("M", machines), measures);
        List<Objective> objectives = new ArrayList<>();
        List<Direction> directions = new ArrayList<>();
        for (int k = random.nextInt(3); k >= 0; k--) {
            Aggregate aggregate = Aggregate.values()[random.nextInt(Aggregate.values().length)];
            String measure = aggregate.dependsOnOrder() || random.nextBoolean() ? "time" : "load";
            objectives.add(new Objective("f" + k, aggregate, measure, 7 * unit));
            directions.add(random.nextInt(4) == 0 ? Direction.MAX : Direction.MIN);
        }
        Day day = day(open);
        return new Costs(
                new Problem(open.with(withRates(withCalendars ? calendars(day) : day)), objectives), directions);
    }

    /** Some machines have no rate, and a multiple of 30 gives round costs. */
    private Day withRates(Day day) {
        int step = random.nextBoolean() ? 30 : 17;
        return day.withMachines(day.machines().stream()
                .map(rule -> rule.withHourlyRate(step * random.nextInt(5)))
                .toList());
    }

    /** A tick is one or two hours, so that the tasks of a few days meet nights, a weekend and the end of summer time. */
    private Day calendars(Day plain) {
        int hoursPerTick = 1 + random.nextInt(2);
        ZoneId zone = hoursPerTick == 1 && random.nextBoolean() ? ZoneId.of("Europe/Berlin") : ZoneOffset.UTC;
        ZonedDateTime start = ZonedDateTime.of(2026, 10, 23 + random.nextInt(3), 2 * random.nextInt(12), 0, 0, 0, zone);
        double pausing = random.nextInt(3) / 2.0;
        Day day = plain.with(new Clock(60 * hoursPerTick / unit).startingAt(start))
                .withTasks(plain.tasks().stream()
                        .map(rule -> varied(rule, pausing))
                        .toList());
        WorkingHours hours = WorkingHours.NONE;
        for (int machine = 0; machine < machines; machine++) {
            for (int count = random.nextInt(4); count > 0; count--) {
                hours = hours.with(shift(random.nextInt(8) == 0 ? WorkingHours.ALL_MACHINES : machine));
            }
            MachineRule rule = day.machine(machine);
            RegularHours regular = random.nextBoolean()
                    ? new RegularHours.Daily(timeOfDay())
                    : new RegularHours.Until(maybe(2, time(0, horizon)));
            day = day.with(
                    machine,
                    rule.between(rule.from(), 2 * rule.until()).with(regular).withFamily("F" + random.nextInt(5)));
        }
        double holiday = time(0, horizon);
        return day.with(
                random.nextInt(4) == 0 ? hours.withHoliday(new Downtime(holiday, holiday + time(1, 12))) : hours);
    }

    private TaskRule varied(TaskRule rule, double pausing) {
        double due = random.nextInt(10) == 0 ? -time(1, 20) : 2 * rule.due();
        return rule.withWindow(rule.release(), due, 2 * rule.deadline())
                .withPauses(random.nextDouble() < pausing)
                .withRequired(random.nextInt(4) == 0)
                .endingAt(rule.hasStarted() && random.nextBoolean() ? rule.fixedStart() + time(1, 15) : Double.NaN);
    }

    private Shift shift(int machine) {
        if (random.nextInt(3) == 0) {
            double from = time(0, 2 * horizon);
            return new Shift.Once(machine, from, from + time(2, horizon));
        }
        return new Shift.Weekly(
                machine,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(5 + random.nextInt(3))),
                timeOfDay(),
                timeOfDay());
    }

    /** Not 02:00, which the last night of summer time has twice. */
    private LocalTime timeOfDay() {
        return LocalTime.of(2 * random.nextInt(2, 13) % 24, 0);
    }

    private Day day(Instance open) {
        boolean dated = random.nextInt(4) > 0;
        double now = dated && random.nextInt(3) == 0 ? time(4, 9) : 0;
        List<TaskRule> taskRules = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            double release = dated && random.nextBoolean() ? time(0, horizon / 2) : 0;
            int[] allowed = open.allowedMachines(task);
            boolean started = now > 0 && task < machines && open.canTake(task, task) && random.nextBoolean();
            int pin = random.nextInt(8) == 0 ? allowed[random.nextInt(allowed.length)] : TaskRule.UNPINNED;
            taskRules.add(new TaskRule(
                    release,
                    dated ? maybe(2, release + time(0, horizon)) : Day.NEVER,
                    dated ? maybe(3, release + time(3, horizon)) : Day.NEVER,
                    random.nextInt(5),
                    "F" + random.nextInt(3),
                    started ? task : pin,
                    started ? time(0, 3) : Double.NaN));
        }
        List<MachineRule> machineRules =
                IntStream.range(0, machines).mapToObj(m -> machineRule(dated)).toList();
        return new Day(taskRules, machineRules, setups(), WorkingHours.NONE, now, Clock.NONE);
    }

    private MachineRule machineRule(boolean dated) {
        List<Downtime> downtimes = new ArrayList<>();
        while (dated && random.nextInt(3) == 0) {
            double from = time(0, horizon);
            downtimes.add(new Downtime(from, random.nextInt(6) == 0 ? Day.NEVER : from + time(1, 6)));
        }
        return new MachineRule(
                random.nextBoolean() ? 0 : time(0, 5),
                maybe(2, time(horizon / 2, 2 * horizon)),
                random.nextInt(4) == 0 ? random.nextInt(2 + 2 * tasks / machines) : MachineRule.ANY_NUMBER,
                random.nextInt(4) == 0 ? Map.of("load", time(0, horizon)) : Map.of(),
                downtimes);
    }

    /** They do not keep the triangle inequality. */
    private Setups setups() {
        Setups.Builder setups = new Setups.Builder();
        int families = random.nextInt(4);
        for (int from = 0; from < families; from++) {
            for (int to = 0; to < families; to++) {
                for (int machine = 0; machine < machines; machine++) {
                    setups.add(
                            "F" + from,
                            "F" + to,
                            machine,
                            withCalendars && random.nextInt(6) == 0 ? Setups.FORBIDDEN : time(0, 9));
                }
            }
        }
        return setups.build();
    }

    private double maybe(int odds, double limit) {
        return random.nextInt(odds) == 0 ? limit : Day.NEVER;
    }

    private double time(int least, int most) {
        return unit * random.nextInt(least, most + 1);
    }

    private double[] matrix(int least, int most) {
        return IntStream.range(0, tasks * machines)
                .mapToDouble(pair -> time(least, most))
                .toArray();
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(at -> prefix + at).toList();
    }
}
