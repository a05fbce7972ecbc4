package org.outrank.benchmark.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.outrank.base.InputException;
import org.outrank.scheduling.Schedule;

/**
 * The baseline. A run anneals one weighted sum from a random start. It moves or swaps single tasks, and evaluates both
 * machines anew. What improves in the last part of a run is offered to the front. For one thread.
 */
final class PlainAnnealer {
    private static final int STEPS_PER_TEMPERATURE = 1024;
    private static final double LAST_SHARE_OF_HEAT = 0.02;
    private static final double OFFERS_FROM = 0.7;

    private record Find(long[] values, int[][] sequences) {}

    private final ShopDay day;
    private final SequenceMeasure measure;
    private final SplittableRandom random;
    private final int machines;
    private final boolean[][] allowed;
    private final int[][] line;
    private final int[] length;
    private final long[][] part;
    private final int[] keptA;
    private final int[] keptB;
    private final long[] total = new long[ShopDay.OBJECTIVES];
    private final List<Find> front = new ArrayList<>();
    private double present;

    PlainAnnealer(ShopDay day, SplittableRandom random) {
        this.day = day;
        this.random = random;
        measure = day.measure();
        machines = day.machines();
        allowed = new boolean[day.tasks()][machines];
        for (int task = 0; task < allowed.length; task++) {
            for (int machine : day.problem().instance().allowedMachines(task)) {
                allowed[task][machine] = true;
            }
        }
        line = new int[machines][day.tasks()];
        length = new int[machines];
        part = new long[machines][ShopDay.OBJECTIVES];
        keptA = new int[day.tasks()];
        keptB = new int[day.tasks()];
    }

    /**
     * Tells how many steps it took.
     *
     * @param shareDone from the steps so far, how much of the run is over
     */
    long run(Prices prices, LongToDoubleFunction shareDone) {
        scatter();
        long steps = 0;
        for (double done = 0; done < 1; done = shareDone.applyAsDouble(steps)) {
            double heat = prices.heat() * Math.pow(LAST_SHARE_OF_HEAT, done);
            for (int step = 0; step < STEPS_PER_TEMPERATURE; step++) {
                step(prices, heat, done > OFFERS_FROM);
            }
            steps += STEPS_PER_TEMPERATURE;
        }
        SequenceMeasure.addUp(part, total);
        offer();
        return steps;
    }

    /** The finds of all runs, evaluated by the product. A day that the annealer measures otherwise is refused. */
    List<Schedule> schedules() {
        List<Schedule> schedules = new ArrayList<>();
        for (Find find : front) {
            Schedule schedule = day.problem().schedule(find.sequences());
            double[] values = schedule.values();
            long[] own = find.values();
            // Each machine's cost is rounded.
            if (values[0] != own[0] || values[1] != own[1] || Math.abs(values[2] - own[2]) > machines / 2.0) {
                throw new InputException(day.name() + " does not fit the annealer, which has " + Arrays.toString(own)
                        + " for " + schedule + "; use whole numbers, set-ups by family and one downtime a machine.");
            }
            schedules.add(schedule);
        }
        return schedules;
    }

    private void scatter() {
        Arrays.fill(length, 0);
        for (int task = 0; task < allowed.length; task++) {
            int[] choice = day.problem().instance().allowedMachines(task);
            int machine = choice[random.nextInt(choice.length)];
            line[machine][length[machine]++] = task;
        }
        for (int machine = 0; machine < machines; machine++) {
            measure.measure(machine, line[machine], length[machine], part[machine]);
        }
        present = Double.MAX_VALUE;
    }

    private void step(Prices prices, double heat, boolean offering) {
        int a = random.nextInt(machines);
        int b = random.nextInt(machines);
        int lengthA = length[a];
        int lengthB = length[b];
        if (lengthA == 0) {
            return;
        }
        int i = random.nextInt(lengthA);
        int task = line[a][i];
        if (!allowed[task][b]) {
            return;
        }
        System.arraycopy(line[a], 0, keptA, 0, lengthA);
        System.arraycopy(line[b], 0, keptB, 0, lengthB);
        if (lengthB > 0 && random.nextBoolean()) {
            int j = random.nextInt(lengthB);
            if (!allowed[line[b][j]][a]) {
                return;
            }
            line[a][i] = line[b][j];
            line[b][j] = task;
        } else {
            System.arraycopy(line[a], i + 1, line[a], i, --length[a] - i);
            int j = random.nextInt(length[b] + 1);
            System.arraycopy(line[b], j, line[b], j + 1, length[b]++ - j);
            line[b][j] = task;
        }
        long endA = part[a][0];
        long lateA = part[a][1];
        long costA = part[a][2];
        long endB = part[b][0];
        long lateB = part[b][1];
        long costB = part[b][2];
        measure.measure(a, line[a], length[a], part[a]);
        measure.measure(b, line[b], length[b], part[b]);
        SequenceMeasure.addUp(part, total);
        double next = prices.sum(total);
        if (next - present <= -heat * Math.log(random.nextDouble())) {
            if (next < present && offering) {
                offer();
            }
            present = next;
        } else {
            restore(a, keptA, lengthA, endA, lateA, costA);
            restore(b, keptB, lengthB, endB, lateB, costB);
        }
    }

    private void restore(int machine, int[] kept, int keptLength, long end, long late, long cost) {
        System.arraycopy(kept, 0, line[machine], 0, keptLength);
        length[machine] = keptLength;
        part[machine][0] = end;
        part[machine][1] = late;
        part[machine][2] = cost;
    }

    private void offer() {
        for (int i = front.size() - 1; i >= 0; i--) {
            if (covers(front.get(i).values(), total)) {
                return;
            }
        }
        front.removeIf(find -> covers(total, find.values()));
        int[][] sequences = new int[machines][];
        Arrays.setAll(sequences, machine -> Arrays.copyOf(line[machine], length[machine]));
        front.add(new Find(total.clone(), sequences));
    }

    private static boolean covers(long[] one, long[] other) {
        return one[0] <= other[0] && one[1] <= other[1] && one[2] <= other[2];
    }
}
