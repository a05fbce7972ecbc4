package org.outrank.solver.replan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/**
 * Does what {@link KeptStarts} does, on a day with steps. There each trial takes the whole timetable, so it tries all
 * tasks at once, and halves a group that cannot wait.
 */
final class KeptStepStarts {
    /** The trials of one repair lay out at most so many tasks, which takes about half a second. */
    private static final int MOST_SLOTS = 400_000;

    private final Problem problem;
    private final double[] planned;
    private final Predicate<double[]> acceptable;
    private final boolean mayDelayOthers;
    private double[] held;
    private Schedule schedule;
    private double[] starts;
    private int trialsLeft;

    private KeptStepStarts(
            Disruption disruption, int[][] sequences, Predicate<double[]> acceptable, boolean mayDelayOthers) {
        this.acceptable = acceptable;
        this.mayDelayOthers = mayDelayOthers;
        problem = disruption.problem();
        planned = KeptStarts.plannedStarts(disruption);
        held = new double[planned.length];
        Arrays.fill(held, Double.NaN);
        schedule = problem.schedule(sequences);
        starts = starts(problem.timetable(schedule));
        trialsLeft = Math.max(1, MOST_SLOTS / planned.length);
    }

    /** See {@link KeptStarts#apply}. */
    static Schedule apply(
            Disruption disruption, int[][] sequences, Predicate<double[]> acceptable, boolean mayDelayOthers) {
        KeptStepStarts kept = new KeptStepStarts(disruption, sequences, acceptable, mayDelayOthers);
        kept.letWait(IntStream.range(0, kept.planned.length)
                .boxed()
                .sorted(Comparator.comparingDouble(disruption::plannedStart))
                .mapToInt(Integer::intValue)
                .toArray());
        return kept.schedule;
    }

    private void letWait(int[] tasks) {
        int[] early = Arrays.stream(tasks)
                .filter(task -> starts[task] < planned[task] && !Tolerance.same(starts[task], planned[task]))
                .toArray();
        if (early.length == 0 || trialsLeft-- <= 0) {
            return;
        }
        double[] more = held.clone();
        Arrays.stream(early).forEach(task -> more[task] = planned[task]);
        Schedule waiting = problem.schedule(schedule.sequences(), more);
        if (acceptable.test(waiting.values())) {
            Timetable timetable = problem.timetable(waiting);
            double[] later = starts(timetable);
            if ((mayDelayOthers || kept(later) > kept(starts))
                    && timetable.violations().isEmpty()) {
                held = more;
                schedule = waiting;
                starts = later;
                return;
            }
        }
        if (early.length > 1) {
            letWait(Arrays.copyOfRange(early, 0, early.length / 2));
            letWait(Arrays.copyOfRange(early, early.length / 2, early.length));
        }
    }

    private double[] starts(Timetable timetable) {
        double[] times = new double[planned.length];
        Arrays.fill(times, Double.NaN);
        for (Slot slot : timetable.slots()) {
            times[slot.task()] = slot.start();
        }
        return times;
    }

    private long kept(double[] times) {
        return IntStream.range(0, times.length)
                .filter(task -> Tolerance.same(times[task], planned[task]))
                .count();
    }
}
