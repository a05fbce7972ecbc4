package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.graph.Notation;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.validation.DayFindings;

class ColumnsAndRatesTest {
    private final Study study = StudyFiles.create("Shop");
    private final InstanceEntry entry = Instances.add(
            study,
            "Week",
            new Instance(List.of("a", "b"), List.of("Lathe", "Mill"), Map.of("time", new double[] {2, 3, 4, 5}))
                    .with(TaskColumns.NONE.with("Customer", List.of(" Acme & <Co>", "007"))),
            List.of(Objective.parse("time=makespan(time)")));

    @Test
    void theColumnsFollowEditsAndAreSaved(@TempDir Path folder) {
        InstanceEdits.addTask(entry);
        TaskColumnEdits.add(entry, " Part ");
        InstanceEdits.removeTasks(entry, List.of(1));
        StudyFiles.save(study, folder.resolve("shop.outrank"));

        assertEquals(
                TaskColumns.NONE.with("Customer", List.of(" Acme & <Co>", "")).with("Part", List.of("", "")),
                Instances.instance(StudyFiles.load(folder.resolve("shop.outrank"))
                                .getInstances()
                                .get(0))
                        .columns());
        assertThrows(InputException.class, () -> TaskColumnEdits.add(entry, "Part"));
    }

    @Test
    void theColumnsFollowEvents() {
        List<Event> events = List.of(
                new Event.Cancelled("a"),
                new Event.NewMachine("Drill", "Mill", 0, Day.NEVER),
                new Event.NewTask(
                        "rush", Map.of("Mill", Map.of("time", 1.0)), TaskRule.NONE, Map.of("Customer", "Brook")));
        Problem after = new Disruption(Instances.problem(entry), new DispatchedPlan(List.of()), 0, events).problem();

        assertEquals(
                TaskColumns.NONE.with("Customer", List.of("007", "Brook")),
                Instances.instance(Instances.variant(entry, after)).columns());
    }

    @Test
    void onlyWhatAResultRestsOnChangesTheFingerprint() {
        String before = Fingerprint.of(entry);
        TaskColumnEdits.add(entry, "Part");
        entry.setReading("{}");
        DayEdits.machineRule(entry, 0).setHourlyRate(60);
        assertEquals(before, Fingerprint.of(entry));

        Additions.objective(study, entry);
        String withCost = Fingerprint.of(entry);
        DayEdits.machineRule(entry, 0).setHourlyRate(61);
        assertNotEquals(withCost, Fingerprint.of(entry));
    }

    @Test
    void theProposedCostIsMoneyForTheWorkAndSetupsButNotThePauses() {
        Day open = DayEntries.read(entry);
        DayEntries.write(
                entry,
                open.with(Clock.plain(DurationUnit.HOURS))
                        .with(1, TaskRule.NONE.withPauses(true))
                        .with(0, open.machine(0).withHourlyRate(80).with(new Downtime(4, 20)))
                        .with(new Setups.Builder()
                                .add("a", "b", Setups.ALL_MACHINES, 0.5)
                                .build()));

        ObjectiveEntry cost = Additions.objective(study, entry);

        assertEquals("cost=cost(time)", Instances.objective(cost).formula());
        assertEquals("", cost.getCriterion().getUnit());
        assertFalse(DayEdits.countsTime(cost));
        Notation money = Graphs.notations(List.of(cost.getCriterion()), entry).get(0);
        assertEquals(
                List.of("13474.40", "13474.40", "12.50"),
                List.of(money.value(13474.4), Sheet.shown(money.cell(13474.4)), money.difference(12.5)));
        assertEquals(
                List.of(22.5, 80 * 6.5),
                Arrays.stream(Instances.problem(entry)
                                .schedule(new int[][] {{0, 1}, {}})
                                .values())
                        .boxed()
                        .toList());
    }

    @Test
    void missingRatesAreNamed() {
        assertTrue(doubt().startsWith("No machine has an hourly rate"));
        DayEdits.machineRule(entry, 0).setHourlyRate(60);
        assertTrue(doubt().contains("takes them as minutes"));
        DayEntries.setClock(entry, Clock.MINUTES);
        assertTrue(doubt().contains("the work of Mill costs nothing"));
        DayEdits.machineRule(entry, 1).setHourlyRate(-1);
        assertThrows(InputException.class, () -> Instances.problem(entry));
    }

    private String doubt() {
        return DayFindings.doubtOfCost(entry.getMachines(), DayEntries.read(entry), Vocabulary.USUAL)
                .orElseThrow();
    }
}
