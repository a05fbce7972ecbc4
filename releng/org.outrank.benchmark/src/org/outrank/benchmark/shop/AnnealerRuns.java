package org.outrank.benchmark.shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import org.outrank.scheduling.Schedule;

/**
 * The plain annealer on all cores for a given time, which is cut into equal runs. Their prices are spread evenly, from
 * the middle on, which serves a few runs better than a draw does.
 *
 * @param stepsPerRun on average
 */
record AnnealerRuns(Points front, int runs, long stepsPerRun) {
    /** A good length of a run: 3 million steps at 120 tasks. */
    private static final long STEPS_PER_TASK = 25_000;

    /** With shifts a run can stick on the far side of a weekend, so more and shorter ones do better. */
    private static final long STEPS_PER_TASK_WITH_SHIFTS = 8_000;

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final double TRIAL_SECONDS = 0.1;

    /** Multiples of these, modulo 1, fill a square evenly (Roberts' sequence). */
    private static final double TIME_STRIDE = 0.7548776662466927;

    private static final double LATENESS_STRIDE = 0.5698402909980532;

    /** With runs of a good length. */
    static AnnealerRuns of(ShopDay day, double seconds, long seed) {
        return of(day, seconds, Math.max(1, (int) Math.round(goodRunsPerCore(day, seconds))), seed);
    }

    /** For a reference: runs of twice that length if the time allows, but enough of them to cover the prices. */
    static AnnealerRuns thorough(ShopDay day, double seconds, long seed) {
        return of(day, seconds, Math.max(4, (int) (goodRunsPerCore(day, seconds) / 2)), seed);
    }

    /** One run of a good length at the middle prices. It is counted in steps, so it is the same on every computer. */
    static Schedule goodPlan(ShopDay day, long seed) {
        PlainAnnealer annealer = new PlainAnnealer(day, new SplittableRandom(seed));
        Prices prices = day.middlePrices();
        annealer.run(prices, steps -> (double) steps / STEPS_PER_TASK / day.tasks());
        return Collections.min(annealer.schedules(), Comparator.comparingDouble(plan -> prices.sum(plan.values())));
    }

    private static double goodRunsPerCore(ShopDay day, double seconds) {
        long steps = of(day, TRIAL_SECONDS, 1, 0).stepsPerRun();
        long good = day.tasks() * (day.hasShifts() ? STEPS_PER_TASK_WITH_SHIFTS : STEPS_PER_TASK);
        return steps * seconds / TRIAL_SECONDS / good;
    }

    private static AnnealerRuns of(ShopDay day, double seconds, int runsPerCore, long seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        double nanosPerRun = 1e9 * seconds / runsPerCore;
        LongAdder steps = new LongAdder();
        List<CompletableFuture<PlainAnnealer>> cores = new ArrayList<>();
        for (int core = 0; core < CORES; core++) {
            int first = core;
            long ownSeed = seeds.nextLong();
            cores.add(CompletableFuture.supplyAsync(
                    () -> {
                        // Made by its own thread, so that two cores never write to one cache line.
                        PlainAnnealer annealer = new PlainAnnealer(day, new SplittableRandom(ownSeed));
                        for (int run = first; run < runsPerCore * CORES; run += CORES) {
                            long start = System.nanoTime();
                            Prices prices =
                                    day.prices((0.5 + run * TIME_STRIDE) % 1, (0.5 + run * LATENESS_STRIDE) % 1);
                            steps.add(annealer.run(prices, any -> (System.nanoTime() - start) / nanosPerRun));
                        }
                        return annealer;
                    },
                    work -> new Thread(work).start()));
        }
        List<PlainAnnealer> annealers =
                cores.stream().map(CompletableFuture::join).toList();
        List<Schedule> finds = annealers.stream()
                .flatMap(annealer -> annealer.schedules().stream())
                .toList();
        return new AnnealerRuns(Points.of(finds), runsPerCore * CORES, steps.sum() / runsPerCore / CORES);
    }
}
