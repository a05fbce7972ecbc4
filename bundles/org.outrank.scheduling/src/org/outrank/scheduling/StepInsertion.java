package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outrank.scheduling.Violation.Rule;

/**
 * Puts steps into sequences one by one, each at its cheapest place that breaks no further rule. A place is judged on its
 * own machine first, and only the most promising ones by the whole timetable.
 */
public final class StepInsertion {
    private static final int MOST_TRIED = 12;
    private static final double[] NONE_HELD = {};

    /** Prefers the place at which a step ends soonest. */
    public static final PlaceCost SOONEST_END =
            (sequences, step) -> place -> new double[] {place.slot().end()};

    private final Problem problem;
    private final Day day;
    private final IntFunction<int[]> machines;

    /** A place for a step, with its machine's sequence and the step's slot. */
    public record Place(int[] sequence, Slot slot, List<Violation> broken) {}

    /** What the places of a step in these sequences cost. The first number that differs decides. */
    public interface PlaceCost {
        Function<Place, double[]> of(int[][] sequences, int step);
    }

    /**
     * The sequences with the steps, or with those before the one that does not fit.
     *
     * @param misfit that step, or {@link Timing#NO_TASK}
     * @param broken the rules that break at its best place; none if no machine may take it
     */
    public record Result(int[][] sequences, int misfit, List<Violation> broken) {
        public boolean fits() {
            return misfit == Timing.NO_TASK;
        }
    }

    public StepInsertion(Problem problem) {
        this(problem, problem.instance()::allowedMachines);
    }

    /** With the machines that are tried for each step. */
    public StepInsertion(Problem problem, IntFunction<int[]> machines) {
        this.problem = problem;
        this.machines = machines;
        day = problem.instance().day();
    }

    /** Adds those of the steps that are missing. They come behind the steps ahead of them, as in {@link Precedence#upTo}. */
    public Result insert(int[][] sequences, int[] steps, PlaceCost cost) {
        boolean[] placed = new boolean[day.tasks().size()];
        Arrays.stream(sequences).flatMapToInt(Arrays::stream).forEach(task -> placed[task] = true);
        Result result = new Result(sequences, Timing.NO_TASK, List.of());
        for (int at = 0; at < steps.length && result.fits(); at++) {
            result = placed[steps[at]] ? result : insert(result.sequences(), steps[at], cost);
        }
        return result;
    }

    /** For each task the time that it waits for in these sequences, or NaN: its held start, or the steps ahead. */
    public double[] awaited(int[][] sequences, double[] heldStarts) {
        return awaited(new Timetable(problem, sequences, heldStarts), heldStarts);
    }

    private double[] awaited(Timetable timetable, double[] heldStarts) {
        double[] ends = new double[day.tasks().size()];
        Arrays.fill(ends, Double.NaN);
        timetable.slots().forEach(slot -> ends[slot.task()] = slot.end());
        return IntStream.range(0, ends.length)
                .mapToDouble(task -> {
                    double ready = day.precedence().readyAt(task, other -> ends[other]);
                    return heldStarts.length > 0 && (heldStarts[task] > ready || Double.isNaN(ready))
                            ? heldStarts[task]
                            : ready;
                })
                .toArray();
    }

    private Result insert(int[][] sequences, int step, PlaceCost cost) {
        Timetable before = new Timetable(problem, sequences, NONE_HELD);
        List<Violation> known = before.violations();
        List<Place> places = places(before, sequences, step, known);
        Function<Place, double[]> costOf = cost.of(sequences, step);
        record Priced(Place place, double[] cost) {}
        List<Place> promising = places.stream()
                .filter(place -> place.broken().isEmpty())
                .map(place -> new Priced(place, costOf.apply(place)))
                .sorted((one, other) -> compare(one.cost(), other.cost()))
                .limit(MOST_TRIED)
                .map(Priced::place)
                .toList();
        List<List<Violation>> misses = new ArrayList<>();
        for (Place place : promising) {
            int[][] longer = sequences.clone();
            longer[place.slot().machine()] = place.sequence();
            List<Violation> broken = further(new Timetable(problem, longer, NONE_HELD).violations(), known);
            if (broken.isEmpty()) {
                return new Result(longer, Timing.NO_TASK, broken);
            }
            misses.add(broken);
        }
        places.stream().map(Place::broken).filter(broken -> !broken.isEmpty()).forEach(misses::add);
        Optional<List<Violation>> nearest = misses.stream().min(nearness(problem));
        return new Result(sequences, step, nearest.orElse(List.of()));
    }

    private List<Place> places(Timetable timetable, int[][] sequences, int step, List<Violation> known) {
        double[] awaited = awaited(timetable, NONE_HELD);
        List<Place> places = new ArrayList<>();
        for (int machine : machines.apply(step)) {
            List<Slot> laid = timetable.slots(machine);
            for (int place = laid.size(); place >= 0; place--) {
                // The steps ahead can only depend on a task that ends before they do, so no circle arises.
                if (place < laid.size()
                        && (day.task(laid.get(place).task()).hasStarted()
                                || laid.get(place).end()
                                        <= awaited[step] - day.precedence().waiting(step))) {
                    break;
                }
                int[] sequence = Schedule.inserted(sequences[machine], place, step);
                List<Slot> slots = Timetable.slots(problem, machine, sequence, awaited);
                places.add(new Place(
                        sequence, slots.get(place), further(Timetable.violations(problem, machine, slots), known)));
            }
        }
        return places;
    }

    /** An order is not whole until its last step is in. */
    private static List<Violation> further(List<Violation> broken, List<Violation> known) {
        return broken.stream()
                .filter(one -> one.rule() != Rule.PART_OF_ORDER
                        && known.stream()
                                .noneMatch(old -> old.rule() == one.rule()
                                        && old.slot().task() == one.slot().task()))
                .toList();
    }

    private static int compare(double[] one, double[] other) {
        for (int k = 0; k < one.length; k++) {
            // Rounding keeps the order transitive, which a tolerance would not.
            int order = Float.compare((float) one[k], (float) other[k]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Fewer broken rules first, then less time over. */
    static Comparator<List<Violation>> nearness(Problem problem) {
        Day day = problem.instance().day();
        return Comparator.<List<Violation>>comparingInt(List::size)
                .thenComparingDouble(broken -> broken.stream()
                        .map(Violation::slot)
                        .mapToDouble(slot -> Math.max(
                                0,
                                slot.end()
                                        - Math.min(
                                                day.task(slot.task()).deadline(),
                                                problem.timing().closing(slot.machine()))))
                        .sum());
    }
}
