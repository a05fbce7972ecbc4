package org.outrank.study.decide;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.front.FrontSearch;

/**
 * The schedules that a decision chooses from: the Pareto front as far as it is known, which is searched further in the
 * background while the person thinks. Effort is counted in evaluations, so that a seed repeats. For one thread at a
 * time, but any may {@link #close} it.
 */
public final class Candidates {
    /** Evaluations before the first question, between two questions, and to polish the choice. */
    private static final long SURVEY = 26_000;

    private static final long ROUND = 14_000;
    private static final long POLISH = 8_000;

    /** After the last answer the search goes on for at least a few rounds, and until it has made so many evaluations. */
    private static final long IN_ALL = 450_000;

    private static final int LEAST_CLOSING_ROUNDS = 4;

    /** At most so many rounds pass while a person thinks about one question. */
    private static final int THINKING_ROUNDS = 20;

    /** How far "nearby" reaches, as a share of each objective's range. */
    private static final double REACH = 0.12;

    /** On a very large day the clock ends a search first. */
    private static final long MOST_NANOS = 15_000_000_000L;

    private final Problem problem;
    private final List<Direction> directions;
    private final long seed;
    private final FrontSearch search;
    private CompletableFuture<Void> background = CompletableFuture.completedFuture(null);
    private int rounds;
    private volatile boolean awaited;
    private volatile boolean closed;

    private Candidates(
            Problem problem, List<Direction> directions, long seed, List<Schedule> known, Progress progress) {
        this.problem = problem;
        this.directions = directions;
        this.seed = seed;
        progress.report(0, "Finding what is possible");
        search = new FrontSearch(problem, directions, seed);
        known.forEach(search::add);
        search.explore(SURVEY, stop(progress));
        progress.throwIfCancelled();
    }

    /** Takes a first look at the whole front. */
    public static Candidates survey(Terms terms, long seed, Progress progress) {
        List<Direction> directions =
                terms.criteria().stream().map(Criterion::direction).toList();
        return new Candidates(terms.problem(), directions, seed, List.of(), progress);
    }

    /** These, or new ones that start from these if the terms have other limits. */
    public Candidates under(Terms terms, Progress progress) {
        return Set.copyOf(terms.problem().limits()).equals(Set.copyOf(problem.limits()))
                ? this
                : new Candidates(terms.problem(), directions, seed, schedules(), progress);
    }

    /** Waits for the search in the background. */
    public List<Schedule> schedules() {
        awaited = true;
        background.join();
        return search.schedules();
    }

    long seed() {
        return seed;
    }

    long evaluations() {
        return search.evaluations();
    }

    /**
     * Starts a round of search, guided by the favourite and its challengers.
     *
     * @param unhurried whether to search for just as long as the person thinks, which no seed repeats
     */
    void searchMeanwhile(Turn turn, boolean unhurried) {
        schedules();
        awaited = false;
        background = CompletableFuture.runAsync(
                () -> {
                    BooleanSupplier stop = unhurried ? () -> awaited || closed : stop(Progress.NONE);
                    for (int left = unhurried ? THINKING_ROUNDS : 1; left > 0 && !stop.getAsBoolean(); left--) {
                        round(turn, stop);
                    }
                },
                work -> {
                    Thread thread = new Thread(work, "Searching the front");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    /** Searches long before a choice is made. If cancelled, it keeps what it has found. */
    void searchThoroughly(Turn turn, Progress progress) {
        schedules();
        BooleanSupplier stop = stop(progress);
        long count = Math.max(LEAST_CLOSING_ROUNDS, (IN_ALL - evaluations()) / ROUND);
        for (int round = 0; round < count; round++) {
            progress.report((double) round / count, "Searching near the favourite");
            round(turn, stop);
        }
        search.polish(turn.favourite(), POLISH, stop);
    }

    void searchNear(double[] values, Progress progress) {
        schedules();
        search.searchAround(values, radius(), ROUND, stop(progress));
    }

    /** The schedule itself, or one that is nowhere worse. */
    Schedule polish(Schedule schedule, Progress progress) {
        schedules();
        return search.polish(schedule, POLISH, stop(progress));
    }

    void close() {
        closed = true;
    }

    /** The rounds take turns, since a goal needs most of one. Half of them look anywhere, lest a better region be missed. */
    private void round(Turn turn, BooleanSupplier stop) {
        int number = rounds++;
        if (number % 2 == 0) {
            search.explore(ROUND, stop);
        } else if (number % 4 == 1 || turn.challengers().isEmpty()) {
            search.searchAround(turn.favourite().values(), radius(), ROUND, stop);
        } else {
            search.polish(turn.favourite(), ROUND / 3, stop);
            Schedule rival =
                    turn.challengers().get(number / 4 % turn.challengers().size());
            search.searchAround(rival.values(), radius(), ROUND - ROUND / 3, stop);
        }
    }

    private double[] radius() {
        List<Schedule> front = search.schedules();
        return IntStream.range(0, directions.size())
                .mapToObj(k -> front.stream()
                        .mapToDouble(schedule -> schedule.values()[k])
                        .summaryStatistics())
                .mapToDouble(range -> REACH * (range.getMax() - range.getMin()))
                .toArray();
    }

    private BooleanSupplier stop(Progress progress) {
        long start = System.nanoTime();
        return () -> closed || progress.isCancelled() || System.nanoTime() - start > MOST_NANOS;
    }
}
