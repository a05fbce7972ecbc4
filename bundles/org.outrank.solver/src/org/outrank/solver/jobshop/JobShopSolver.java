package org.outrank.solver.jobshop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

/**
 * Lowers the last end of a day with steps by tabu search on the critical path, after Mastrolilli and Gambardella (2000),
 * "Effective neighbourhood functions for the flexible job shop problem". It proves nothing.
 *
 * <p>One evaluation is about one move among 300 tasks, with the estimates of all its rivals.
 */
public final class JobShopSolver implements GoalSolver {
    private final Costs costs;
    private final boolean audited;
    private final JobShop shop;
    private final TaskList first;

    /** @param audited whether to check the value of each find against a full evaluation */
    public JobShopSolver(Costs costs, boolean audited) {
        this.costs = costs;
        this.audited = audited;
        shop = new JobShop(costs.problem());
        first = Arrays.stream(JobShopTuning.START_DURATION_WEIGHTS)
                .mapToObj(weight -> TaskList.greedy(shop, weight))
                .min(Comparator.comparingDouble(TaskList::makespan))
                .orElseThrow();
    }

    /** Whether the day has steps, only the least last end is asked for, and every task fits wherever it is put. */
    public static boolean supports(Costs costs) {
        Problem problem = costs.problem();
        Day day = problem.instance().day();
        return !day.precedence().isEmpty()
                && costs.size() == 1
                && problem.isLastEnd(0)
                && costs.sign(0) > 0
                && costs.floor(0) == Double.NEGATIVE_INFINITY
                && day.tasks().stream().noneMatch(rule -> rule.hasStarted() || rule.deadline() < Day.NEVER)
                && IntStream.range(0, day.setups().size())
                        .noneMatch(row -> day.setups().time(row) == Setups.FORBIDDEN)
                && IntStream.range(0, day.machines().size()).allMatch(machine -> takesAll(problem, machine));
    }

    @Override
    public List<Solution> greedy(double[] rates) {
        return List.of(find(first));
    }

    @Override
    public Solution extreme(int objective) {
        return find(first);
    }

    @Override
    public long effort(Goal.Care care, long age) {
        return JobShopTuning.LEAST_EFFORT + (long) (JobShopTuning.SHARE_OF_AGE * age);
    }

    /** A search is as long as it can be, and each needs the other's result. */
    @Override
    public int parallelGoals() {
        return 2;
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        Schedule given = start.schedule();
        TaskList from = given.leftOut().length > 0 ? first : TaskList.of(shop, given.sequences(), given.machineOf());
        if (given.leftOut().length > 0 || Tolerance.exceeds(start.costs()[0], from.makespan())) {
            log.add(find(from));
        }
        new PairEvolution(shop, from, random, log.meter(), list -> log.add(find(list))).run(effort);
    }

    private static boolean takesAll(Problem problem, int machine) {
        MachineRule rule = problem.instance().day().machine(machine);
        return rule.maxTasks() == MachineRule.ANY_NUMBER
                && rule.caps().isEmpty()
                && problem.timing().calendar(machine).isUnbroken()
                && problem.timing().closing(machine) == Day.NEVER;
    }

    private Solution find(TaskList list) {
        Solution found = costs.find(costs.problem().schedule(list.sequences(shop.machines)));
        if (audited && !Tolerance.same(found.values()[0], list.makespan())) {
            throw new IllegalStateException("The last end is " + found.values()[0] + ", not " + list.makespan());
        }
        return found;
    }
}
