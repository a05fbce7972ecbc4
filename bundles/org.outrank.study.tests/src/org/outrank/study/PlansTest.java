package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.editing.Additions;
import org.outrank.study.example.ExampleDay;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.Plans;
import org.outrank.study.plans.Repair;
import org.outrank.study.plans.RepairText;
import org.outrank.study.plans.Replanning;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Validation;

class PlansTest {
    private static final SolverSettings BRIEF = SolverSettings.seeded(1).withEvaluations(5000);

    private final OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));
    private final Study study = open.study();
    private ScheduleEntry plan;

    @BeforeEach
    void solve() {
        Day day = Day.open(4, 2).with(Clock.MINUTES);
        for (int machine = 0; machine < 2; machine++) {
            day = day.with(machine, new MachineRule(480, 700, 9, Map.of(), List.of()));
        }
        double[] times = {60, 90, 60, 90, 90, 60, 90, 60};
        InstanceEntry entry = Instances.add(
                study,
                "Monday",
                new Instance(List.of("a", "b", "c", "d"), List.of("Ana", "Bo"), Map.of("time", times), day),
                List.of(Objective.parse("time=makespan(time)")));
        PendingRun pending =
                new PendingRun(entry, Additions.parameterSet(study), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        plan = pending.store(study, pending.launch().execute(SolverProgress.SILENT))
                .getResults()
                .get(0);
    }

    @Test
    void aSecondDisruptionStartsFromTheFirstRepair(@TempDir Path folder) {
        Run first = replan(plan, 545, new Event.MachineOut("Ana", 545, Day.NEVER));
        Event rush = new Event.NewTask(
                "rush", Map.of("Ana", Map.of("time", 5.0), "Bo", Map.of("time", 10.0)), TaskRule.NONE);
        Run second = replan(first.getChosen(), 610, rush);

        assertEquals(List.of("Re-plan at 09:05", "Re-plan at 10:10"), List.of(first.getName(), second.getName()));
        assertTrue(
                first.getEvents()
                        .contains(
                                "a was interrupted, and now ends at 11:30, 1 h 30 min later than planned. Moving 1 task to another machine and 1 to another time ends the day at 11:30; no gain was found in moving more."),
                first.getEvents().toString());
        assertEquals(List.of(first.getChosen(), plan), Plans.before(second.getChosen()));
        assertEquals(
                List.of(List.of("", "", "rush is new."), List.of("Bo", "rush", "Take on rush, starting at 11:30.")),
                Revision.of(second.getChosen()).orElseThrow().sheet().rows());
        assertEquals(4, study.getInstances().get(0).getTasks().size());
        open.saveAs(folder.resolve("day.outrank"));
        assertFalse(Runs.isOutOfDate(Runs.newest(StudyFiles.load(folder.resolve("day.outrank")))));
    }

    @Test
    void overtimeMakesRoomAndWhatIsLateIsNamed() {
        Event out = new Event.MachineOut("Ana", 480, Day.NEVER);
        assertTrue(String.join(" ", replan(plan, 480, out).getEvents()).contains(", without "));
        Event rush = new Event.NewTask(
                "rush", Map.of("Bo", Map.of("time", 10.0)), new TaskRule(0, 485, Day.NEVER, 1, "", -1, Double.NaN));
        List<String> events =
                replan(plan, 480, out, rush, new Event.ShiftEnds("Bo", 800)).getEvents();
        assertEquals(
                "rush ends at 10:10. rush is newly late, by 2 h 5 min. Moving 2 tasks to another machine and 2 to another time ends the day at 13:10; no gain was found in moving more.",
                events.get(events.size() - 1));
    }

    @Test
    void aRepairSaysWhenANewOrderEnds() {
        Event rush = new Event.NewTask(
                "rush", Map.of("Bo", Map.of("time", 10.0)), TaskRule.NONE.withWindow(0, 900, Day.NEVER));
        String events = String.join(" ", replan(plan, 480, rush).getEvents());
        assertTrue(events.matches(".* rush ends at \\d\\d:\\d\\d \\(on time\\)\\. .*"), events);
    }

    @Test
    void theFinishOfSomeTasksIsNotToldAsTheEndOfTheDay() {
        plan.getInstance().getObjectives().get(0).setWhere("task=a");
        PendingRun pending = new PendingRun(
                plan.getInstance(), Additions.parameterSet(study), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        ScheduleEntry first = pending.store(study, pending.launch().execute(SolverProgress.SILENT))
                .getResults()
                .get(0);

        String events = String.join(
                " ", replan(first, 480, new Event.MachineOut("Ana", 480, 500)).getEvents());

        assertTrue(events.contains(" gives "), events);
        assertFalse(events.contains("ends the day"), events);
    }

    @Test
    void aDragNamesWhatItMakesLate() {
        Instance instance = Instances.problem(plan.getInstance()).instance();
        Day day = instance.day().with(0, TaskRule.NONE.withWindow(0, 600, Day.NEVER));
        InstanceEntry entry =
                Instances.add(study, "Tuesday", instance.with(day), List.of(Objective.parse("time=makespan(time)")));
        PendingRun pending =
                new PendingRun(entry, Additions.parameterSet(study), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        HandEdit edit = new HandEdit(pending.store(study, pending.launch().execute(SolverProgress.SILENT))
                .getResults()
                .get(0));

        assertEquals(
                "Finish 11:30 (90 later). a becomes late. Clearly worse than before.",
                edit.describe(edit.preview(new Placement(0, 1, 2))));
    }

    @Test
    void changesByHandShareOneRunAndCanBeUndone() {
        HandEdit edit = new HandEdit(plan);
        HandEdit.Preview preview = edit.preview(new Placement(0, 1, 2));
        assertEquals("Finish 11:30 (90 later). Clearly worse than before.", edit.describe(preview));
        open.edit("Move", () -> edit.move(study, preview));
        HandEdit next = new HandEdit(Runs.newest(study).getChosen());
        HandEdit.Preview tooLate = next.preview(new Placement(1, 1, 3));
        assertEquals(List.of("b would end at 13:00, but Bo works until 11:40"), tooLate.broken());
        assertEquals(0, next.bestPlaces(0, Progress.NONE).get(0).placement().machine());
        open.edit("Move", () -> next.move(study, tooLate));

        assertEquals(
                List.of(2, 1),
                List.of(study.getRuns().size(), study.getInstanceVersions().size()));
        assertTrue(new HandEdit(Runs.newest(study).getChosen()).warning().isPresent());
        open.undo();
        Run improved = replan(Runs.newest(study).getChosen(), 0);
        assertEquals("Improved", improved.getName());
        improved.getResults()
                .forEach(rung -> assertEquals(1, rung.getAssignment().toInts()[0], "the pin holds"));
        open.undo();
        open.undo();
        assertEquals(
                List.of(1, 0),
                List.of(study.getRuns().size(), study.getInstanceVersions().size()));
    }

    @Test
    void keptStartsOutliveAHandEditAndEachRungHasItsOwnSummary() {
        int[] order = plan.getOrder().toInts();
        String first = plan.getInstance().getTasks().get(order[0]);
        Run run = replan(plan, 480, new Event.Cancelled(first));
        ScheduleEntry keeping = run.getResults().get(0);
        assertEquals(
                List.of(List.of("Ana", first, "Drop " + first + ".")),
                Change.sheet(PlanChanges.between(plan, keeping), Clock.MINUTES).rows());

        assertEquals(0, PlanChanges.retimed(plan, keeping));

        HandEdit edit = new HandEdit(keeping);
        int held = edit.schedule().sequences()[0][0];
        int other = edit.schedule().sequences()[1][1];
        assertTrue(edit.schedule().isHeld(held));
        assertFalse(edit.preview(new Placement(held, 0, 0)).schedule().isHeld(held));
        open.edit("Move", () -> edit.move(study, edit.preview(new Placement(other, 1, 0))));
        assertTrue(new HandEdit(Runs.newest(study).getChosen()).schedule().isHeld(held));

        assertTrue(RepairText.isSummaryOf("b is newly late, by 5. Moving no task ends", 0, 0));
        assertFalse(RepairText.isSummaryOf("Moving no task ends", 0, 2));
        assertTrue(RepairText.isSummaryOf(RepairText.opening(0, 2, Vocabulary.USUAL), 0, 2));
        assertFalse(RepairText.isSummaryOf(RepairText.opening(1, 2, Vocabulary.USUAL), 1, 3));
        assertTrue(RepairText.isSummaryOf("Moving 2 tasks to another time and none to another machine", 0, 2));
        assertTrue(RepairText.isSummaryOf("Moving 1 task ends the day", 1, 3), "as older studies have it");
    }

    @Test
    void aPinByHandGivesWayWhenItsMachineGoesOut() {
        open.edit("Pin", () -> new HandEdit(plan).togglePin(study, 0));
        Disruption day = Replanning.of(Runs.newest(study).getChosen())
                .disrupt(480, List.of(new Event.MachineOut("Ana", 480, Day.NEVER)));
        assertFalse(day.problem().instance().day().task(0).isPinned());
        assertTrue(String.join(" ", day.record()).endsWith(" is no longer pinned to Ana, which is out."));

        Disruption brief = Replanning.of(Runs.newest(study).getChosen())
                .disrupt(480, List.of(new Event.MachineOut("Ana", 480, 490)));
        assertTrue(brief.problem().instance().day().task(0).isPinned());
    }

    @Test
    void theExampleDayFits() {
        Study example = ExampleDay.addTo(ExampleStudy.create());
        PendingRun pending = new PendingRun(
                example.getInstances().get(3),
                example.getParameterSets().get(1),
                Solvers.named(Solvers.DEFAULT_ID),
                BRIEF.withEvaluations(20_000),
                1);
        Schedule best =
                pending.launch().execute(SolverProgress.SILENT).schedules().get(0);
        assertEquals(0, best.leftOut().length);
        assertEquals(List.of(), pending.launch().problem().missedLimits(best.values()));
        example.getArchive()
                .add(Schedules.entry("Asked about", ScheduleOrigin.SOLVED, example.getCriteria(), best.values()));
        assertEquals(List.of(), Validation.check(example));
    }

    private Run replan(ScheduleEntry from, double now, Event... events) {
        Replanning replanning = Replanning.of(from);
        Repair repair =
                Repair.of(replanning.disrupt(now, List.of(events)), replanning.preferences(), BRIEF, Progress.NONE);
        open.edit(
                "Re-plan", () -> replanning.store(study, repair, repair.ladder().recommended()));
        return Runs.newest(study);
    }
}
