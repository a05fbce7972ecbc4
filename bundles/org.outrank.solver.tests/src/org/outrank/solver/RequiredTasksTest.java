package org.outrank.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Unassigned;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.front.FrontSearch;
import org.outrank.solver.plus.OpsoPlus;
import org.outrank.solver.replan.LadderSearch;
import org.outrank.solver.sequence.RandomDays;

/** A van works for 300 minutes. Three heavy visits fill it, and the last task, of 200, has the least weight. */
class RequiredTasksTest {
    private static final int PROMISED = 3;
    private static final TaskRule REQUIRED = TaskRule.NONE.withWeight(0).withRequired(true);
    private static final double NONE = CriterionPreference.NO_VETO;
    private static final Preferences PREFERENCES = new Preferences(
            List.of(new CriterionPreference(new Criterion("time", Direction.MIN), 1, 0, NONE, NONE)), 0.7, 0.2, 0.1);
    private static final SolverSettings SETTINGS = SolverSettings.seeded(1).withEvaluations(2000);

    @Test
    void everySearchAndTheCurrentPolicyLeaveOutOthersSooner() {
        Problem problem = van(REQUIRED);
        FrontSearch front = new FrontSearch(problem, List.of(Direction.MIN), 1);
        front.explore(2000, () -> false);

        for (Schedule schedule : List.of(solve(problem), front.schedules().get(0), CurrentPolicy.schedule(problem))) {
            assertEquals(0, schedule.machineOf()[PROMISED]);
            assertEquals(2, schedule.leftOut().length);
        }
    }

    @Test
    void theCurrentPolicyFillsTheTimeBeforeARequiredTask() {
        Problem problem = van(REQUIRED.withWindow(100, Day.NEVER, Day.NEVER));

        assertArrayEquals(
                new int[] {0, PROMISED}, CurrentPolicy.schedule(problem).sequences()[0]);
    }

    @Test
    void aRepairDropsPlannedTasksSooner() {
        Problem problem = van(REQUIRED);
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, PROMISED}}));
        Disruption day = new Disruption(problem, plan, 10, List.of(new Event.MachineOut("Van", 10, 50)));

        new LadderSearch(day, PREFERENCES, SETTINGS, Progress.NONE)
                .run(first -> {})
                .rungs()
                .forEach(rung ->
                        assertArrayEquals(new int[] {PROMISED}, rung.schedule().sequences()[0]));
    }

    @Test
    void aPinnedTaskThatFindsNoRoomIsToldHowToSecureIt() {
        Problem problem = van(TaskRule.NONE.pinnedTo(0));
        List<Unassigned> leftOut = Unassigned.of(problem, solve(problem));

        assertEquals(List.of(PROMISED), leftOut.stream().map(Unassigned::task).toList());
        assertTrue(leftOut.get(0).reason().contains("column \"required\""));
    }

    @Test
    void aRequiredTaskThatCannotFitIsToldAndKeepsNoOtherOut() {
        Problem problem = van(REQUIRED.withWindow(0, Day.NEVER, 150).pinnedTo(0));
        List<Unassigned> leftOut = Unassigned.of(problem, solve(problem));

        assertEquals(List.of(PROMISED), leftOut.stream().map(Unassigned::task).toList());
        assertTrue(leftOut.get(0).reason().startsWith("It is required"));
        assertFalse(leftOut.get(0).reason().contains("column"));
    }

    @Property(tries = 300, seed = "1")
    void theCurrentPolicyBreaksNoRuleAndPlacesWhatHasStarted(@ForAll long seed) {
        Problem problem = RandomDays.of(seed, 12, 3).problem();
        Schedule queue = CurrentPolicy.schedule(problem);

        assertEquals(List.of(), problem.timetable(queue).violations());
        assertTrue(Arrays.stream(queue.leftOut())
                .noneMatch(task -> problem.instance().day().task(task).hasStarted()));
    }

    private static Schedule solve(Problem problem) {
        return new SampleProblem(problem, PREFERENCES)
                .solve(new OpsoPlus(), SETTINGS)
                .schedules()
                .get(0);
    }

    private static Problem van(TaskRule promised) {
        Day day = Day.open(4, 1)
                .with(0, MachineRule.NONE.between(0, 300))
                .withTasks(IntStream.range(0, 4)
                        .mapToObj(task -> task == PROMISED ? promised : TaskRule.NONE.withWeight(1000))
                        .toList());
        return new Problem(
                new Instance(
                        List.of("S1", "S2", "S3", "Promised"),
                        List.of("Van"),
                        Map.of("time", new double[] {100, 100, 100, 200}),
                        day),
                List.of(Objective.parse("time=makespan(time)")));
    }
}
