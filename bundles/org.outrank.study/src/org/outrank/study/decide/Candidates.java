package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.base.Tolerance;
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
    /**
     * How many evaluations a decision gets.
     *
     * @param survey before the first question
     * @param round between two questions
     * @param inAll after the last answer, the search goes on until it has made so many, and for at least a few rounds
     */
    private record Budget(long survey, long round, long closingRound, long polish, long inAll) {
        static final Budget OF_BOUNDS = new Budget(26_000, 14_000, 14_000, 8_000, 450_000);

        /** An annealing needs long runs, and longer ones for more tasks. The person's patience grows more slowly. */
        static Budget ofWeights(int tasks) {
            double size = Math.sqrt(tasks / 120.0);
            return new Budget(
                    (long) (130_000 * size), (long) (30_000 * size), (long) (40_000 * size), (long) (9_000 * size), 0);
        }
    }

    private static final int LEAST_CLOSING_ROUNDS = 4;

    private static final int FURTHER_SURVEYS = 2;

    /** Before so many answers, the favourite says little about where the choice will fall. */
    private static final int EARLY_QUESTIONS = 4;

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
    private final Budget budget;

    /** Those that the person wished for, which stay even where few would run them. */
    private final List<Schedule> wished = new ArrayList<>();

    private double[] targets = {};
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
        budget = search.isWeighted() ? Budget.ofWeights(problem.instance().taskCount()) : Budget.OF_BOUNDS;
        known.forEach(search::add);
        search.explore(budget.survey, stop(progress));
        progress.throwIfCancelled();
    }

    /** Takes a first look at the whole front. */
    public static Candidates survey(Terms terms, long seed, Progress progress) {
        return survey(terms, List.of(), seed, progress);
    }

    /** @param known schedules of the terms' problem from elsewhere, such as earlier runs */
    public static Candidates survey(Terms terms, List<Schedule> known, long seed, Progress progress) {
        List<Direction> directions =
                terms.criteria().stream().map(Criterion::direction).toList();
        return new Candidates(terms.problem(), directions, seed, known, progress);
    }

    /** These, or new ones that start from these if the terms have other limits. */
    public Candidates under(Terms terms, Progress progress) {
        return Set.copyOf(terms.problem().limits()).equals(Set.copyOf(problem.limits()))
                ? this
                : new Candidates(terms.problem(), directions, seed, schedules(), progress);
    }

    /** New ones that start from these, for terms with further objectives. They search longer while a limit is missed. */
    Candidates widenedTo(Terms terms, Progress progress) {
        List<Schedule> known = schedules().stream()
                .map(schedule -> terms.problem().schedule(schedule.sequences(), schedule.heldStarts()))
                .toList();
        Candidates wider = survey(terms, known, seed, progress);
        BooleanSupplier stop = wider.stop(progress);
        for (int round = 0;
                round < FURTHER_SURVEYS && terms.missesLimit(wider.schedules().get(0));
                round++) {
            wider.search.explore(wider.budget.survey, stop);
        }
        progress.throwIfCancelled();
        return wider;
    }

    /** Waits for the search in the background. */
    public List<Schedule> schedules() {
        awaited = true;
        background.join();
        return search.schedules();
    }

    /** Those of the {@link #schedules} that someone might run, or that the person wished for or aims at. */
    List<Schedule> worthShowing() {
        List<Schedule> all = schedules();
        List<Schedule> shown = new ArrayList<>(search.reasonableSchedules());
        for (int k = 0; k < targets.length; k++) {
            Predicate<double[]> isOnTarget = reaching(k, targets[k]);
            if (shown.stream().map(Schedule::values).noneMatch(isOnTarget)) {
                shown.addAll(search.reasonableSchedules(isOnTarget));
            }
        }
        for (Schedule wish : wished) {
            all.stream()
                    .filter(other -> isNowhereWorse(other, wish))
                    .findFirst()
                    .filter(heir -> !shown.contains(heir))
                    .ifPresent(shown::add);
        }
        return shown;
    }

    /** For each objective the best value that is known, and the worst among the schedules that are worth showing. */
    public List<Range> ranges(List<Criterion> criteria) {
        return ranges(criteria, List.of());
    }

    /** @param inView schedules that are shown, whatever has been found since */
    List<Range> ranges(List<Criterion> criteria, List<Schedule> inView) {
        List<Range> all = Range.of(criteria, schedules());
        List<Range> shown = Range.of(
                criteria,
                Stream.concat(worthShowing().stream(), inView.stream()).toList());
        return IntStream.range(0, all.size())
                .mapToObj(k -> new Range(all.get(k).best(), shown.get(k).worst()))
                .toList();
    }

    /** @param aimedAt for each objective the person's target, or NaN */
    void aimAt(double[] aimedAt) {
        targets = aimedAt;
    }

    void keepWished(Schedule schedule) {
        wished.add(schedule);
    }

    /** By how much a far longer search would probably better each value. */
    double[] likelyGains() {
        schedules();
        return search.likelyGains();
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
                        round(turn, unhurried ? Math.max(budget.round, thinkingRound()) : budget.round, stop);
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
        long count = Math.max(LEAST_CLOSING_ROUNDS, (budget.inAll - evaluations()) / budget.closingRound);
        for (int round = 0; round < count; round++) {
            progress.report((double) round / count, "Searching near the favourite");
            round(turn, budget.closingRound, stop);
        }
        search.polish(turn.favourite(), budget.polish, stop);
    }

    void searchNear(double[] values, Progress progress) {
        schedules();
        search.searchAround(values, radius(), budget.round, stop(progress));
    }

    /** The schedule itself, or one that is nowhere worse. */
    Schedule polish(Schedule schedule, Progress progress) {
        schedules();
        return search.polish(schedule, budget.polish, stop(progress));
    }

    void close() {
        closed = true;
    }

    /** The rounds take turns, since a goal needs most of one. Half of them look anywhere, lest a better region be missed. */
    private void round(Turn turn, long evaluations, BooleanSupplier stop) {
        int number = rounds++;
        if (search.isWeighted()) {
            annealingRound(turn, number, evaluations, stop);
        } else if (number % 2 == 0) {
            search.explore(evaluations, stop);
        } else if (number % 4 == 1 || turn.challengers().isEmpty()) {
            search.searchAround(turn.favourite().values(), radius(), evaluations, stop);
        } else {
            long polish = evaluations / 3;
            search.polish(turn.favourite(), polish, stop);
            Schedule rival =
                    turn.challengers().get(number / 4 % turn.challengers().size());
            search.searchAround(rival.values(), radius(), evaluations - polish, stop);
        }
    }

    /** An annealing is never done with a region, so its effort goes more and more to where the choice will fall. */
    private void annealingRound(Turn turn, int number, long evaluations, BooleanSupplier stop) {
        boolean isEarly = turn.asked() < EARLY_QUESTIONS && turn.question().isPresent();
        if (isEarly ? number % 2 == 0 : turn.question().isPresent() && number % 8 == 0) {
            search.explore(evaluations, stop);
        } else {
            boolean forRival = number % 4 == 2 && !turn.challengers().isEmpty();
            Schedule centre = forRival ? turn.challengers().get(0) : turn.favourite();
            search.searchAround(centre.values(), radius(), evaluations, stop);
        }
    }

    /** An annealing that has time gains more by one long run than by many short ones. */
    private long thinkingRound() {
        return search.isWeighted() ? Math.min(search.evaluations() / 8, 8 * budget.round) : 0;
    }

    /** No values reach a target that is NaN. */
    private Predicate<double[]> reaching(int objective, double target) {
        int sign = directions.get(objective).sign();
        return values -> !Double.isNaN(target) && !Tolerance.exceeds(sign * values[objective], sign * target);
    }

    private boolean isNowhereWorse(Schedule one, Schedule other) {
        return IntStream.range(0, directions.size())
                .allMatch(k -> directions.get(k).sign() * (one.values()[k] - other.values()[k]) <= 0);
    }

    private double[] radius() {
        List<Schedule> front = search.reasonableSchedules();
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
