package org.outrank.solver.goal;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;

/**
 * The resolution of an objective's measure.
 *
 * @param step the least difference between two totals that is worth telling apart
 * @param exact whether every value, and the container size, is a whole multiple of the step
 * @param typical the size of an ordinary value, greater than 0
 */
public record Resolution(double step, boolean exact, double typical) {
    private static final int SAMPLE = 255;
    private static final double FINEST = 1e-7;

    /** Takes one pass over the pairs. */
    public static Resolution of(Problem problem, int objective) {
        Instance instance = problem.instance();
        double[] matrix = problem.matrix(objective);
        double typical = typical(instance, matrix);
        double finest = typical * FINEST;
        double step = Math.pow(10, Math.floor(Math.log10(typical)));
        step = refined(step, problem.objectives().get(objective).containerSize(), finest);
        for (int task = 0; task < instance.taskCount() && step >= finest; task++) {
            for (int machine : instance.allowedMachines(task)) {
                step = refined(step, matrix[task * instance.machineCount() + machine], finest);
            }
        }
        Aggregate aggregate = problem.objectives().get(objective).aggregate();
        if (aggregate == Aggregate.COST) {
            step = refinedBySetupCosts(step, instance.day(), finest);
        } else if (!instance.day().isOpen() && (problem.isLastEnd(objective) || aggregate.dependsOnOrder())) {
            step = refinedByTimes(step, instance.day(), finest);
            step = refinedByShifts(step, instance.day(), finest);
            if (aggregate == Aggregate.OVERTIME
                    || instance.day().tasks().stream().anyMatch(TaskRule::pauses)) {
                step = refinedByStops(step, instance.day(), finest);
            }
        }
        if (aggregate == Aggregate.TARDINESS) {
            double weightStep = 1;
            for (TaskRule task : instance.day().tasks()) {
                weightStep = refined(weightStep, task.weight(), FINEST);
            }
            step *= weightStep;
        }
        return new Resolution(Math.max(step, finest), step >= finest, typical);
    }

    /** How far a total may pass a cap and still meet it: far above rounding errors, far below the step. */
    public double slack() {
        return step / 1024;
    }

    /** The least total that is possible at or above a bound. */
    public double roundUp(double bound) {
        if (!exact) {
            return bound;
        }
        double steps = Math.ceil(bound / step - 1e-6) + 0.0;
        return step >= 1 ? steps * step : steps / Math.rint(1 / step);
    }

    /** Every start is a sum of durations, set-ups and one of the day's times. */
    private static double refinedByTimes(double coarse, Day day, double finest) {
        double step = refined(coarse, day.now(), finest);
        for (TaskRule task : day.tasks()) {
            step = refined(
                    refined(refined(step, task.release(), finest), task.due(), finest), task.fixedStart(), finest);
            step = refined(step, task.fixedEnd(), finest);
        }
        for (Precedence.Step link : day.precedence().steps()) {
            step = refined(step, link.waiting(), finest);
        }
        for (MachineRule machine : day.machines()) {
            step = refined(step, machine.from(), finest);
            for (Downtime downtime : machine.downtimes()) {
                step = refined(step, downtime.until(), finest);
            }
        }
        for (int row = 0; row < day.setups().size(); row++) {
            step = refined(step, day.setups().time(row), finest);
        }
        return step;
    }

    private static double refinedBySetupCosts(double coarse, Day day, double finest) {
        double step = coarse;
        for (double rate : IntStream.range(0, day.machines().size())
                .mapToDouble(day::costPerUnit)
                .distinct()
                .toArray()) {
            for (int row = 0; row < day.setups().size() && step >= finest; row++) {
                step = refined(step, rate * day.setups().time(row), finest);
            }
        }
        return step;
    }

    private static double refinedByShifts(double coarse, Day day, double finest) {
        double step = coarse;
        for (Shift shift : day.hours().shifts()) {
            if (shift instanceof Shift.Once once) {
                step = refined(refined(step, once.from(), finest), once.until(), finest);
            } else if (shift instanceof Shift.Weekly weekly) {
                step = refinedDaily(step, day.clock(), weekly.from(), finest);
                step = refinedDaily(step, day.clock(), weekly.until(), finest);
            }
        }
        for (Downtime holiday : day.hours().holidays()) {
            step = refined(refined(step, holiday.from(), finest), holiday.until(), finest);
        }
        return step;
    }

    /** Pauses and overtime also depend on when a machine stops, and on when its regular hours end. */
    private static double refinedByStops(double coarse, Day day, double finest) {
        double step = coarse;
        for (MachineRule machine : day.machines()) {
            for (Downtime downtime : machine.downtimes()) {
                step = refined(step, downtime.from(), finest);
            }
            if (machine.regularHours() instanceof RegularHours.Until until) {
                step = refined(step, until.time(), finest);
            } else if (machine.regularHours() instanceof RegularHours.Daily daily) {
                step = refinedDaily(step, day.clock(), daily.time(), finest);
                step = refinedDaily(step, day.clock(), LocalTime.MIDNIGHT, finest);
            }
        }
        return step;
    }

    /** By a time of day on every date, which summer time moves by whole or half hours. */
    private static double refinedDaily(double coarse, Clock clock, LocalTime time, double finest) {
        ZonedDateTime start = clock.start();
        boolean steady = start == null || start.getZone().getRules().isFixedOffset();
        Duration first = Duration.between(start == null ? LocalTime.MIDNIGHT : start.toLocalTime(), time);
        double step = refined(coarse, clock.time(first.toMillis() / 60_000.0), finest);
        return refined(step, clock.time(steady ? Duration.ofDays(1).toMinutes() : 30), finest);
    }

    /** A value that is infinite or NaN leaves the step as it is. */
    private static double refined(double coarse, double value, double finest) {
        double step = coarse;
        while (step >= finest && Math.abs(value - Math.rint(value / step) * step) > 1e-14 * Math.abs(value)) {
            step /= 10;
        }
        return step;
    }

    /** The lower quartile of a sample, so that a few prohibitive values do not set the scale. */
    private static double typical(Instance instance, double[] matrix) {
        double[] sizes = new double[SAMPLE];
        int count = 0;
        for (int i = 0; i < SAMPLE; i++) {
            int task = (int) ((long) i * instance.taskCount() / SAMPLE);
            int[] machines = instance.allowedMachines(task);
            sizes[count] = Math.abs(matrix[task * instance.machineCount() + machines[i % machines.length]]);
            count += sizes[count] > 0 ? 1 : 0;
        }
        Arrays.sort(sizes, 0, count);
        return count == 0 ? 1 : sizes[count / 4];
    }
}
