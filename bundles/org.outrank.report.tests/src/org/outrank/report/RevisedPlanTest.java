package org.outrank.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Handout;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.storage.StudyFiles;
import org.outrank.report.gantt.GanttChart;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.HandedOutPlans;
import org.outrank.study.plans.Repair;
import org.outrank.study.plans.Replanning;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.DayPlans;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;

/** Ana is best at a, b and c, Bo at d, and Cy at nothing. */
class RevisedPlanTest {
    private static final SolverSettings BRIEF = SolverSettings.seeded(1).withEvaluations(3000);
    private static final Event BREAKDOWN = new Event.MachineOut("Ana", 10, Day.NEVER);
    private static final Event RUSH = new Event.NewTask("rush", Map.of("Bo", Map.of("time", 5.0)), TaskRule.NONE);

    private OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));

    @BeforeEach
    void solve() {
        double[] times = {30, 100, 900, 30, 100, 900, 30, 100, 900, 900, 60, 900};
        Day day = Day.open(4, 3).with(Clock.MINUTES);
        day = day.withTasks(
                day.tasks().stream().map(rule -> rule.withPauses(true)).toList());
        InstanceEntry entry = Instances.add(
                open.study(),
                "Monday",
                new Instance(List.of("a", "b", "c", "d"), List.of("Ana", "Bo", "Cy"), Map.of("time", times), day),
                List.of(Objective.parse("time=makespan(time)")));
        PendingRun pending = new PendingRun(
                entry, Additions.parameterSet(open.study()), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        pending.store(open.study(), pending.launch().execute(SolverProgress.SILENT));
    }

    @Test
    void dragsAfterARepairAreToldWithItsEventsAndMoves(@TempDir Path folder) {
        replan(10, BREAKDOWN, RUSH);
        drag("a", 2);
        drag("b", 2);
        open.undo();
        open.saveAs(folder.resolve("day.outrank"));
        open = OpenStudy.open(folder.resolve("day.outrank"));

        String report = report();
        for (String told : List.of(
                "Revised plan for", "Ana is out from 00:10 on.", "rush is new.", "3 tasks go to another machine")) {
            assertTrue(report.contains(told), told);
        }
        List<Handout.Part> parts = DispatchList.handout(plan()).parts();
        String changes = parts.get(parts.size() - 1).table().rows().toString();
        assertTrue(
                changes.contains("rush is new.")
                        && changes.contains("a over from Ana")
                        && changes.contains("c over from Ana"),
                changes);
    }

    @Test
    void anExportedPlanIsTheNewBaseAndKeepsItsOwnChanges() {
        replan(10, BREAKDOWN, RUSH);
        drag("a", 2);
        ScheduleEntry exported = handOut();
        assertEquals(3, Revision.of(exported).orElseThrow().moves());
        drag("b", 2);
        Revision next = Revision.of(plan()).orElseThrow();
        assertEquals(List.of(exported, 1, List.of()), List.of(next.known(), next.moves(), next.events()));
    }

    @Test
    void aDragIsComparedWithThePlanThatWasHandedOut() {
        handOut();
        assertTrue(DayPlans.isHandedOut(Runs.newest(open.study())));
        replan(
                10,
                new Event.TaskEnds("d", 75),
                new Event.NewTask(
                        "rush", Map.of("Bo", Map.of("time", 5.0)), TaskRule.NONE.withWindow(0, 20, Day.NEVER)));
        drag("b", 2);
        assertFalse(DayPlans.isHandedOut(Runs.newest(open.study())));
        String report = report();
        for (String told : List.of(
                "d ends at 01:15, 15 min later than planned.",
                "rush is newly late, by 1 h.",
                "Against that plan: ",
                "The plan that was handed out",
                "The changes, machine by machine")) {
            assertTrue(report.contains(told), told);
        }
    }

    @Test
    void anotherRungCountsFromTheRungThatWasHandedOut() {
        replan(
                10,
                new Event.Cancelled("d"),
                new Event.TaskEnds(
                        Timeline.of("", plan())
                                .task(Timeline.of("", plan()).slots("Ana").get(0)),
                        200));
        ScheduleEntry exported = handOut();
        Run run = Runs.newest(open.study());
        open.edit(
                "Choose",
                () -> run.setChosen(run.getResults().get(run.getResults().size() - 1)));
        assertEquals(exported, Revision.of(plan()).orElseThrow().known());
        assertEquals("0 moves", Recommendation.of(run).character(exported));
    }

    @Test
    void aForgottenEventJoinsTheFirst() {
        ScheduleEntry morning = plan();
        replan(10, BREAKDOWN);
        replan(10, RUSH);
        Revision revision = Revision.of(plan()).orElseThrow();
        assertEquals(List.of(morning, 3), List.of(revision.known(), revision.moves()));
        assertTrue(revision.events().containsAll(List.of("Ana is out from 00:10 on.", "rush is new.")));
    }

    @Test
    void onlyAPlanThatWasHandedOutCanBeRevised() {
        drag("a", 2);
        replan(0);
        assertFalse(report().contains("Revised plan") || report().contains("What has changed"));
        handOut();
        assertFalse(report().contains("Revised plan"));
        drag("b", 2);
        assertTrue(report().contains("Revised plan") && report().contains("1 task goes"));
    }

    @Test
    void aRestIsToldInOneWayAndItsDonePartIsKept() {
        replan(10, BREAKDOWN);
        drag("a", 2);
        String lists = DispatchList.handout(plan()).toString();
        assertTrue(lists.contains("the last 67% of the task") && lists.contains("33% of it is done"), lists);
        assertEquals(
                List.of(List.of(0, 0.0, 10.0)),
                Timeline.of("", plan()).doneParts().stream()
                        .map(part -> List.of(part.machine(), part.start(), part.end()))
                        .toList());
    }

    @Test
    void anIdleMachineGetsAListOnlyWhileAnOutageMatters() {
        replan(10, new Event.MachineOut("Cy", 10, 20));
        assertTrue(DispatchList.handout(plan()).toString().contains("Cy: no work"));
        replan(25);
        assertFalse(DispatchList.handout(plan()).toString().contains("Cy: no work"));
    }

    @Test
    void aMachineWithOnlyADonePartIsNotIdle() {
        replan(10, BREAKDOWN);
        List<String> texts = new Drawn(new GanttChart(List.of(Timeline.of("", plan()))), 700, 300).texts();
        assertEquals(1, texts.stream().filter("idle"::equals).count(), texts.toString());
    }

    @Test
    void aTaskWaitsForItsStartAgainOnceADragHasMadeRoom() {
        Timeline morning = Timeline.of("", plan());
        replan(
                10,
                new Event.Cancelled(morning.task(morning.slots("Ana").get(1))),
                new Event.NewTask(
                        "long", Map.of("Ana", Map.of("time", 50.0), "Cy", Map.of("time", 50.0)), TaskRule.NONE));
        drag("long", 0, 1);
        assertEquals(110, Timeline.of("", plan()).end("Ana").orElseThrow());
        drag("long", 2);
        assertEquals(90, Timeline.of("", plan()).end("Ana").orElseThrow());
    }

    private ScheduleEntry plan() {
        return Recommendation.of(Runs.newest(open.study())).taken();
    }

    private String report() {
        return Report.html(open.study(), Optional.of(Runs.newest(open.study())), Progress.NONE);
    }

    private ScheduleEntry handOut() {
        open.edit("Hand Out", () -> HandedOutPlans.record(plan()));
        return plan();
    }

    private void drag(String task, int machine) {
        drag(task, machine, 0);
    }

    private void drag(String task, int machine, int place) {
        HandEdit edit = new HandEdit(plan());
        Placement to = new Placement(edit.problem().instance().tasks().indexOf(task), machine, place);
        open.edit("Move", () -> edit.move(open.study(), edit.preview(to)));
    }

    private void replan(double now, Event... events) {
        Replanning replanning = Replanning.of(plan());
        Repair repair =
                Repair.of(replanning.disrupt(now, List.of(events)), replanning.preferences(), BRIEF, Progress.NONE);
        open.edit("Re-plan", () -> replanning.store(open.study(), repair, 0));
    }
}
