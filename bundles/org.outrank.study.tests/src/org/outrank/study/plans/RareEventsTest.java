package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.scheduling.replan.DispatchedPlan.Entry;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.editing.Additions;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.PendingRun;

/** Coincidences that random days meet only once in hundreds. Ana does a from 0 to 60, and then b, which Bo is slow at. */
class RareEventsTest {
    private static final SolverSettings BRIEF = SolverSettings.seeded(1).withEvaluations(400);
    private static final TaskRule PAUSES = TaskRule.NONE.withPauses(true);
    private static final Day OPEN =
            Day.open(2, 2).with(Clock.MINUTES).with(1, PAUSES.withWindow(75, Day.NEVER, Day.NEVER));
    private static final Day WITH_SETUP = OPEN.with(
            new Setups.Builder().add("a", "b", Setups.ALL_MACHINES, 15).build());

    private final Study study = StudyFiles.create("Shop");
    private ScheduleEntry plan;

    @Test
    void aSetUpThatWasToBeginAsTheMachineStoppedHasNotBegun() {
        solve(WITH_SETUP);
        replan(60, new Event.MachineOut("Ana", 60, 100));
        assertEquals(115, row("b").start());
    }

    @Test
    void aTaskThatWasToldToHaveEndedStaysDone() {
        solve(WITH_SETUP);
        replan(130, new Event.TaskEnds("b", 120), new Event.MachineOut("Ana", 75, 200));
        Entry done = row("b");
        replan(210);
        assertEquals(done, row("b"));
    }

    @Test
    void aPinInTheInstanceHoldsForATaskThatStartsOver() {
        solve(OPEN.with(0, TaskRule.NONE.pinnedTo(0)));
        replan(10);
        replan(20, new Event.MachineOut("Ana", 20, 5000));
        assertTrue(Instances.instance(plan.getInstance()).day().task(0).isPinned());
        assertEquals("Ana", row("a").machine());
    }

    @Test
    void aPinByHandGivesWayWhenItsTaskHasGrownTooLong() {
        solve(OPEN.with(WorkingHours.NONE.with(new Shift.Once(0, 0, 200)).with(new Shift.Once(0, 300, 500))));
        plan = new HandEdit(plan).togglePin(study, 0);
        replan(50, new Event.TaskEnds("a", 250), new Event.MachineOut("Ana", 50, 55));
        assertFalse(Instances.instance(plan.getInstance()).day().task(0).isPinned());
        assertEquals("Bo", row("a").machine());
    }

    private void solve(Day day) {
        InstanceEntry entry = Instances.add(
                study,
                "Monday",
                new Instance(
                        List.of("a", "b"), List.of("Ana", "Bo"), Map.of("time", new double[] {60, 900, 60, 900}), day),
                List.of(Objective.parse("time=makespan(time)")));
        PendingRun pending =
                new PendingRun(entry, Additions.parameterSet(study), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        plan = pending.store(study, pending.launch().execute(SolverProgress.SILENT))
                .getResults()
                .get(0);
    }

    private void replan(double now, Event... events) {
        Replanning replanning = Replanning.of(plan);
        Repair repair =
                Repair.of(replanning.disrupt(now, List.of(events)), replanning.preferences(), BRIEF, Progress.NONE);
        plan = replanning.store(study, repair, 0).getChosen();
    }

    private Entry row(String task) {
        return PlanChanges.plan(plan).byTask().get(task);
    }
}
