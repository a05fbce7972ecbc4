package org.outrank.solver.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * Places whole orders, step by step where each ends soonest. To find room for those that are left out, it takes a few
 * others out and puts all back in another order, again and again. An order is known by its last step.
 */
public final class OrderPlacing {
    private static final int MOST_REMOVED = 5;
    private static final int MOST_RETRIED = 8;

    /** An order may fit though its first step's soonest place leaves the next none, so others are tried at random. */
    private static final int TRIES_ALONE = 30;

    /** In typical durations. */
    private static final double LONGEST_DELAY = 4;

    /** One round takes about as long as so many evaluations of the other searches. */
    private static final int EVALUATIONS_PER_ROUND = 2;

    /** The shares of the rounds that place at random, that let steps wait besides, and that first close all gaps. */
    private static final double CARELESS = 0.3;

    private static final double WAITING = 0.5;
    private static final double COMPACTING = 0.3;

    /** A round that leaves out one ordinary order more is accepted with about e to the power of minus this. */
    private static final double STRICTNESS = 5;

    private final ProblemArrays data;
    private final Precedence precedence;
    private final Day day;

    /** The required ones first, and then the most urgent. */
    private final List<Integer> orders;

    private final int[][] steps;
    private final double[] worth;
    private final boolean[] fitsAlone;

    public OrderPlacing(ProblemArrays data) {
        this.data = data;
        day = data.problem.instance().day();
        precedence = day.precedence();
        worth = IntStream.range(0, data.tasks)
                .mapToDouble(data.problem::weightLeftOut)
                .toArray();
        steps = new int[data.tasks][];
        Arrays.setAll(steps, task -> precedence.isLast(task) ? precedence.upTo(task) : new int[0]);
        double[] urgencies = day.urgencies();
        orders = IntStream.range(0, data.tasks)
                .filter(precedence::isLast)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                order -> worth[order] <= day.task(order).positiveWeight())
                        .thenComparingDouble(order -> urgencies[steps[order][0]]))
                .toList();
        fitsAlone = new boolean[data.tasks];
        FixedTimesPlan empty = new FixedTimesPlan(data, data.started);
        SplittableRandom random = new SplittableRandom(0);
        for (int order : orders) {
            fitsAlone[order] = place(new FixedTimesPlan(empty), order, (task, machine, end) -> end, () -> 0) != null;
            for (int tries = steps[order].length > 1 ? TRIES_ALONE : 0; tries > 0 && !fitsAlone[order]; tries--) {
                PlacePrice any = (task, machine, end) -> random.nextDouble();
                fitsAlone[order] = place(new FixedTimesPlan(empty), order, any, () -> delay(random)) != null;
            }
        }
    }

    /** What a step costs at a place where it would end at that time. */
    private interface PlacePrice {
        double of(int task, int machine, double end);
    }

    /** @param pairPrices in units of time, what each pair costs beside its end; empty for nothing */
    public int[][] construct(double[] pairPrices) {
        PlacePrice price =
                (task, machine, end) -> end + (pairPrices.length == 0 ? 0 : pairPrices[task * data.machines + machine]);
        FixedTimesPlan plan = new FixedTimesPlan(data, data.started);
        for (int order : orders) {
            plan = Objects.requireNonNullElse(place(new FixedTimesPlan(plan), order, price, () -> 0), plan);
        }
        return plan.sequences;
    }

    /** Whether an order is left out that would fit alone. */
    public boolean lacksRoom(int[] machineOf) {
        return orders.stream().anyMatch(order -> fitsAlone[order] && machineOf[order] == Schedule.LEFT_OUT);
    }

    /** The last sequences that left out no more than any before. It stops early once nothing is left out. */
    public int[][] findRoom(int[][] start, long effort, SplittableRandom random, BooleanSupplier meter) {
        FixedTimesPlan plan = new FixedTimesPlan(data, start);
        FixedTimesPlan best = plan;
        for (long spent = 0; spent < effort && leftOut(best) > 0 && meter.getAsBoolean(); spent++) {
            if (spent % EVALUATIONS_PER_ROUND == 0) {
                FixedTimesPlan next = round(plan, random);
                double tolerated = data.typicalWorth * random.nextExponential() / STRICTNESS;
                plan = leftOut(next) <= leftOut(plan) + tolerated ? next : plan;
                best = Tolerance.exceeds(leftOut(plan), leftOut(best)) ? best : plan;
            }
        }
        return best.sequences;
    }

    private FixedTimesPlan round(FixedTimesPlan from, SplittableRandom random) {
        List<Integer> waiting = new ArrayList<>(
                orders.stream().filter(order -> !from.has(order)).toList());
        Random shuffling = new Random(random.nextLong());
        Collections.shuffle(waiting, shuffling);
        waiting.subList(Math.min(MOST_RETRIED, waiting.size()), waiting.size()).clear();
        FixedTimesPlan plan = new FixedTimesPlan(from);
        if (!ruin(plan, waiting, random)) {
            return from;
        }
        plan = random.nextDouble() < COMPACTING ? new FixedTimesPlan(data, plan.sequences) : plan;
        Collections.shuffle(waiting, shuffling);
        if (random.nextBoolean()) {
            waiting.sort(Comparator.comparingDouble(order -> -worth[order]));
        }
        boolean careless = random.nextDouble() < CARELESS;
        boolean waits = careless && random.nextDouble() < WAITING;
        PlacePrice price = (task, machine, end) ->
                careless ? random.nextDouble() : end + data.timing.duration(task, machine) * random.nextDouble(4);
        for (int order : waiting) {
            plan = Objects.requireNonNullElse(
                    place(new FixedTimesPlan(plan), order, price, () -> waits ? delay(random) : 0), plan);
        }
        return plan;
    }

    /** A step that waits leaves a gap, which a later one may need. */
    private double delay(SplittableRandom random) {
        return random.nextBoolean() ? 0 : random.nextDouble(LONGEST_DELAY * data.typicalDuration);
    }

    /** Takes out some orders from machines that the first of the waiting ones could use, and tells whether it could. */
    private boolean ruin(FixedTimesPlan plan, List<Integer> waiting, SplittableRandom random) {
        int[] wanted = steps[waiting.get(0)];
        for (int left = 1 + random.nextInt(MOST_REMOVED); left > 0; left--) {
            int[] choices = data.choices[wanted[random.nextInt(wanted.length)]];
            int machine =
                    random.nextInt(3) == 0 ? random.nextInt(data.machines) : choices[random.nextInt(choices.length)];
            int[] sequence = plan.sequences[machine];
            if (sequence.length > data.started[machine].length) {
                int task = sequence[random.nextInt(data.started[machine].length, sequence.length)];
                for (int order : precedence.from(task)) {
                    if (precedence.isLast(order) && plan.has(order)) {
                        waiting.add(order);
                        if (!remove(plan, order)) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    /** A step stays if it has started, or if another order needs it. */
    private boolean remove(FixedTimesPlan plan, int order) {
        for (int at = steps[order].length - 1; at >= 0; at--) {
            int task = steps[order][at];
            if (plan.has(task)
                    && !day.task(task).hasStarted()
                    && Arrays.stream(precedence.followers(task)).noneMatch(plan::has)
                    && !plan.remove(task)) {
                return false;
            }
        }
        return true;
    }

    /** The plan with the order's missing steps; null if one does not fit, and the plan is then spoilt. */
    private @Nullable FixedTimesPlan place(FixedTimesPlan plan, int order, PlacePrice price, DoubleSupplier delay) {
        for (int task : steps[order]) {
            if (!plan.has(task) && !placeStep(plan, task, price, delay.getAsDouble()) && !isOvertaken(task)) {
                return null;
            }
        }
        return plan;
    }

    /** Whether it is a first step whose followers have all started without it. */
    private boolean isOvertaken(int task) {
        return precedence.depth(task) == 0
                && !precedence.isLast(task)
                && Arrays.stream(precedence.followers(task))
                        .allMatch(other -> day.task(other).hasStarted());
    }

    private boolean placeStep(FixedTimesPlan plan, int task, PlacePrice price, double delay) {
        double ready = precedence.readyAt(task, other -> plan.end[other]);
        double earliest = delay + (ready > data.release[task] ? ready : data.release[task]);
        Placement best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int machine : data.choices[task]) {
            int last = plan.hasRoom(task, machine) ? plan.sequences[machine].length : -1;
            for (int place = data.started[machine].length; place <= last; place++) {
                double end = plan.endAt(task, machine, place, earliest);
                double cost = end < Day.NEVER ? price.of(task, machine, end) : Day.NEVER;
                if (cost < least) {
                    least = cost;
                    best = new Placement(task, machine, place);
                }
            }
        }
        if (best != null) {
            plan.insert(best, earliest);
        }
        return best != null;
    }

    private double leftOut(FixedTimesPlan plan) {
        double total = 0;
        for (int order : orders) {
            total += plan.has(order) ? 0 : worth[order];
        }
        return total;
    }
}
