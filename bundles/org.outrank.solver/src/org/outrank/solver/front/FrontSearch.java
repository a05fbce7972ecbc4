package org.outrank.solver.front;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.outrank.base.Tolerance;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.GoalSolvers;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

/**
 * Gathers the Pareto front of a problem by the epsilon-constraint method, and by weighted sums where the solver takes them, with no preferences and no leader. Each call
 * adds to what the earlier ones found. Only schedules of the least {@link Shortfall} so far are kept, so the hard
 * limits are met if any known schedule meets them.
 *
 * <p>The same seed and calls give the same front, unless a call is stopped. One thread makes the calls, which use the
 * other cores too; any thread may read {@link #schedules}. An evaluation takes about 10 microseconds.
 */
public final class FrontSearch {

    private final Costs costs;
    private final GoalSolver solver;
    private final SplittableRandom random;
    private final Archive archive = new Archive();
    private final Survey survey;
    private final WeightSurvey weights;

    /** Empty unless the solver takes weighted sums. */
    private final double[] naturalRates;

    /** The members at earlier ages, which tell how fast the search still gains. */
    private final NavigableMap<Long, List<Solution>> earlier = new TreeMap<>();
    /** The greedy schedules, from which a search can begin anew. */
    private final List<Solution> seeds = new ArrayList<>();

    private Nogoods nogoods = Nogoods.NONE;
    private long age;

    /** Makes a few greedy schedules, so the front is never empty. */
    public FrontSearch(Problem problem, List<Direction> directions, long seed) {
        costs = new Costs(problem, directions);
        solver = GoalSolvers.of(costs, false);
        random = new SplittableRandom(seed);
        survey = new Survey(costs, archive, random);
        naturalRates = solver.naturalRates();
        weights = new WeightSurvey(costs, naturalRates, random);
        for (int k = 0; k < costs.size(); k++) {
            seeds.add(solver.extreme(k));
        }
        seeds.forEach(archive::offer);
        double[] rates = new double[costs.size()];
        Arrays.setAll(rates, k -> 1 / unit(k));
        solver.greedy(isWeighted() ? naturalRates : rates).forEach(archive::offer);
        earlier.put(0L, archive.members());
    }

    /** The mutually non-dominated schedules so far, with distinct values. */
    public List<Schedule> schedules() {
        return archive.members().stream().map(Solution::schedule).toList();
    }

    /** Those of the {@link #schedules} that someone might run; at least one. */
    public List<Schedule> reasonableSchedules() {
        return reasonableSchedules(values -> true);
    }

    /** Those that someone might run who wants only such values; none if none are known. */
    public List<Schedule> reasonableSchedules(Predicate<double[]> isWanted) {
        List<Solution> wanted = archive.members().stream()
                .filter(member -> isWanted.test(member.values()))
                .toList();
        return (isWeighted() && !wanted.isEmpty() ? weighted(wanted).reasonable() : wanted)
                .stream().map(Solution::schedule).toList();
    }

    /** By how much a far longer search would probably better a schedule, in every objective at once; none negative. */
    public double[] likelyGains() {
        double[] gains = new double[costs.size()];
        if (isWeighted()) {
            WeightedFront present = weighted(archive.members());
            double lead = present.leadOver(weighted(earlier.floorEntry(age / 4).getValue()));
            Arrays.setAll(gains, k -> Tuning.Weights.STILL_TO_FIND * lead * present.scale(k));
        }
        return gains;
    }

    /** Whether it searches by weighted sums, whose runs are long, so that a call deserves many evaluations. */
    public boolean isWeighted() {
        return naturalRates.length > 0;
    }

    public long evaluations() {
        return age;
    }

    /** Offers a schedule of this problem from elsewhere, such as an earlier plan. One that breaks a rule is ignored. */
    public void add(Schedule schedule) {
        if (costs.problem().timetable(schedule).violations().isEmpty()) {
            archive.offer(costs.find(schedule));
        }
    }

    /** Searches all over the front: its ends first, then between and beyond the known schedules. */
    public void explore(long evaluations, BooleanSupplier stop) {
        run(
                evaluations,
                stop,
                most -> surveying(
                        takesWeights(Tuning.Weights.BOUNDED_ANYWHERE) ? weights.anywhere() : survey.anywhere(), most));
    }

    /**
     * Searches the trade-offs near some objective values.
     *
     * @param radius how far to look, in each objective's unit
     */
    public void searchAround(double[] values, double[] radius, long evaluations, BooleanSupplier stop) {
        double[] centre = costs.signed(values);
        Goal there = new Goal(0, centre, Care.BRIEF, unit(0));
        run(
                evaluations,
                stop,
                most -> surveying(
                        takesWeights(Tuning.Weights.BOUNDED_NEAR)
                                ? weights.near(nearest(there))
                                : survey.within(centre, radius),
                        most));
    }

    /** The schedule itself, or one that is nowhere worse, or one that falls less short. */
    public Schedule polish(Schedule schedule, long evaluations, BooleanSupplier stop) {
        add(schedule);
        Solution[] best = {costs.find(schedule)};
        run(evaluations, stop, most -> {
            best[0] = archive.covering(best[0]);
            return polishing(best[0], most);
        });
        Solution polished = archive.covering(best[0]);
        return costs.find(schedule).covers(polished) ? schedule : polished.schedule();
    }

    /** Work for another thread. What it needs of this search is fixed when it is made. */
    private interface Job {
        void run(SplittableRandom random, SearchLog log);

        /** Called by the search's own thread once the whole job's finds are in the archive. */
        default void handedIn() {}
    }

    private record Running(Job job, CompletableFuture<SearchLog> log) {}

    /** Bounds alone serve while few schedules are known, as on a day that only just fits. */
    private boolean takesWeights(double boundedShare) {
        if (!isWeighted()) {
            return false;
        }
        if (solver.lacksRoom(archive.members().get(0))) {
            return random.nextDouble() < Tuning.Weights.LACKING_ROOM;
        }
        int few = age == 0 ? 0 : Tuning.Front.FEW;
        return random.nextInt(archive.members().size() + few) >= few
                && (age == 0 || random.nextDouble() >= boundedShare);
    }

    private WeightedFront weighted(List<Solution> members) {
        return new WeightedFront(costs, naturalRates, members);
    }

    private Job surveying(Goal goal, long most) {
        long effort = Math.min(most, solver.effort(goal.care(), age));
        if (goal.rates().length > 0) {
            Solution start = Rates.best(Rates.near(goal.rates(), Tuning.Weights.START, random), archive.members());
            return (own, log) -> solver.solve(goal, start, effort, own, log);
        }
        Solution start = afresh().orElseGet(() -> nearest(goal));
        return new Job() {
            @Override
            public void run(SplittableRandom own, SearchLog log) {
                solver.solve(goal, start, effort, own, log);
            }

            @Override
            public void handedIn() {
                survey.answered(goal);
            }
        };
    }

    /**
     * On a day that only just fits, the schedules with room for every task lie far apart, and a search from one seldom
     * reaches another. So while few are known, some searches begin with tasks left out.
     */
    private Optional<Solution> afresh() {
        List<Solution> members = archive.members();
        List<Solution> partial = seeds.stream()
                .filter(seed -> Tolerance.exceeds(
                        seed.shortfall().leftOut(), members.get(0).shortfall().leftOut()))
                .toList();
        return costs.size() > 1
                        && !partial.isEmpty()
                        && random.nextInt(members.size() + Tuning.Front.FEW) < Tuning.Front.FEW
                ? Optional.of(partial.get(random.nextInt(partial.size())))
                : Optional.empty();
    }

    /** Improves each objective in turn, the sums last, since they take up whatever room is left. */
    private Job polishing(Solution find, long most) {
        Care care = Care.THOROUGH;
        double[] units = new double[costs.size()];
        Arrays.setAll(units, this::unit);
        long effort = Math.min(most / units.length, solver.effort(care, age));
        return (own, log) -> {
            Solution best = find;
            for (int i = 0; i < 2 * units.length; i++) {
                int k = i % units.length;
                if (costs.isSum(k) == i >= units.length) {
                    Goal goal = new Goal(k, best.costs(), care, units[k]);
                    solver.solve(goal, best, effort, own, log);
                    best = Objects.requireNonNullElse(log.incumbent(goal), best);
                }
            }
        };
    }

    /**
     * Jobs run side by side but hand in their finds in turn. An annealing that is cut short finds nothing, so those share
     * out the evaluations beforehand, in pairs of the same length.
     *
     * @param jobs makes a job of at most so many evaluations
     */
    private void run(long evaluations, BooleanSupplier stop, LongFunction<Job> jobs) {
        long end = age + Math.min(evaluations, Long.MAX_VALUE - age);
        long unshared = end - age;
        long share = Long.MAX_VALUE;
        int launched = 0;
        long firstRun = Tuning.Weights.FIRST_RUN
                + (long) Tuning.Weights.FIRST_RUN_PER_TASK
                        * costs.problem().instance().taskCount();
        AtomicBoolean over = new AtomicBoolean();
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(Tuning.Front.PARALLEL_GOALS, Runtime.getRuntime().availableProcessors()));
        Queue<Running> underWay = new ArrayDeque<>();
        try {
            for (boolean whole = true; whole && age < end; ) {
                while (underWay.size() < Tuning.Front.PARALLEL_GOALS && unshared > 1) {
                    if (isWeighted() && launched++ % 2 == 0) {
                        long wanted =
                                Math.min(solver.effort(Care.BRIEF, age), firstRun + age / Tuning.Weights.AGE_PER_RUN);
                        share = unshared < 3 * wanted ? unshared / 2 : wanted;
                    }
                    unshared -= isWeighted() ? share : 0;
                    Job job = jobs.apply(share - 1);
                    SplittableRandom own = random.split();
                    EvaluationCounter meter = new EvaluationCounter(end - age, () -> over.get() || stop.getAsBoolean());
                    SearchLog log = new SearchLog(costs, meter, archive.members(), nogoods);
                    underWay.add(new Running(
                            job,
                            CompletableFuture.supplyAsync(
                                    () -> {
                                        if (meter.getAsBoolean()) {
                                            job.run(own, log);
                                        }
                                        return log;
                                    },
                                    threads)));
                }
                Running first = underWay.poll();
                if (first == null) {
                    break;
                }
                SearchLog log = first.log().join();
                long counted = Math.min(log.meter().used(), end - age);
                log.finds(counted).forEach(archive::offer);
                nogoods = log.addedTo(nogoods);
                age += Math.min(Math.max(counted, Tuning.Front.LEAST_CHARGE), end - age);
                if (isWeighted() && age > 1.2 * earlier.lastKey()) {
                    earlier.put(age, archive.members());
                }
                whole = !log.meter().isStopped();

                if (whole) {
                    first.job().handedIn();
                }
            }
        } finally {
            over.set(true);
            threads.shutdownNow();
        }
    }

    /** The member that misses the goal by least, and of those the best in the focus. */
    private Solution nearest(Goal goal) {
        Solution nearest = archive.members().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Solution member : archive.members()) {
            double miss = 0;
            for (int k = 0; k < costs.size(); k++) {
                double cost = member.costs()[k];
                miss += costs.meets(k, cost, goal.greatest()[k]) ? 0 : (cost - goal.greatest()[k]) / unit(k);
            }
            if (miss < least || (miss == least && member.costs()[goal.focus()] < nearest.costs()[goal.focus()])) {
                least = miss;
                nearest = member;
            }
        }
        return nearest;
    }

    private double unit(int k) {
        return survey.unit(k);
    }
}
