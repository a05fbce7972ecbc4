package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.editing.Deletion;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TaskColumnEdits;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.MachineLoads;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Validation;

class EditingTest {
    private Path file;
    private OpenStudy open;
    private Study study;
    private InstanceEntry monday;
    private Measure time;

    @BeforeEach
    void openSample(@TempDir Path folder) throws IOException {
        file = SampleStudy.copyTo(folder);
        open = OpenStudy.open(file);
        study = open.study();
        monday = study.getInstances().get(0);
        time = monday.getMeasures().get(0);
    }

    @Test
    void anyPartCanBeDeletedAndComesBackWithItsIds() throws IOException {
        List<EObject> parts = new ArrayList<>(study.eContents());
        Stream.of(monday, study.getActiveParameters()).forEach(part -> parts.addAll(part.eContents()));
        for (EObject part : parts) {
            open.edit("Delete", new Deletion(study, List.of(part))::apply);
            assertFalse(EcoreUtil.isAncestor(study, part));
            open.save();
            Validation.check(StudyFiles.load(file));
            open.undo();
            open.save();
            assertEquals(SampleStudy.migratedText(), Files.readString(file));
        }
    }

    @Test
    void aDeletionTellsWhatElseGoes() {
        assertEquals(List.of("3 judgements"), consequences(study.getArchive().get(0)));
        assertEquals(List.of("1 run", "1 assignment in the archive (the objective values stay)"), consequences(monday));
        assertEquals(List.of("1 objective"), consequences(time));
        assertEquals(List.of(), consequences(study.getActiveParameters()));
        assertEquals(
                List.of(
                        "1 run",
                        "2 objectives",
                        "4 values in the archive",
                        "1 row of weight and thresholds",
                        "1 record of what inference knew",
                        "4 limits on inference"),
                consequences(study.getCriteria().get(0)));
    }

    @Test
    void aTypedValueIsNoEstimateAndOutdatesTheRun() {
        open.edit("Type", () -> InstanceEdits.setValue(time, 0, 1, 21));
        assertFalse(InstanceEdits.isEstimated(time, 0, 1));
        assertTrue(Runs.isOutOfDate(study.getRuns().get(0)));
        assertEquals(
                NextStep.DECIDE_AGAIN,
                NextStep.of(
                        study,
                        Validation.check(study),
                        Optional.of(study.getRuns().get(0))));
        open.undo();
        assertEquals(
                NextStep.DISPATCH,
                NextStep.of(
                        study,
                        Validation.check(study),
                        Optional.of(study.getRuns().get(0))));
        assertThrows(InputException.class, () -> InstanceEdits.setValue(time, 0, 1, -1));
    }

    @Test
    void aRunKeepsTheInstanceThatItSolved() {
        Run run = study.getRuns().get(0);
        Sheet plan = MachineLoads.sheet(run.getChosen());
        open.edit("Forbid", () -> InstanceEdits.setValue(time, 0, 1, Double.NaN));
        open.edit("Add", () -> InstanceEdits.addTask(monday));
        open.edit("Remove", () -> InstanceEdits.removeMachines(monday, List.of(0)));
        assertEquals(plan, MachineLoads.sheet(run.getChosen()));
        assertEquals(List.of(run.getInstance()), study.getInstanceVersions());
        assertSame(run.getInstance(), study.getArchive().get(0).getInstance());
        assertSame(monday, InstanceVersions.original(run.getInstance()));
        assertTrue(Runs.isOutOfDate(run));
    }

    @Test
    void aVersionGoesWithTheLastThatRestsOnIt() {
        open.edit("Add", () -> InstanceEdits.addTask(monday));
        open.edit(
                "Delete",
                new Deletion(
                        study,
                        List.of(study.getRuns().get(0), study.getArchive().get(0)))::apply);
        assertEquals(List.of(), study.getInstanceVersions());
    }

    @Test
    void aNewNameIsNoNewVersion() {
        open.edit("Rename", () -> InstanceEdits.renameTask(monday, 0, "Milk"));
        assertSame(monday, study.getRuns().get(0).getInstance());
    }

    @Test
    void anObjectiveOnSomeTasksFollowsTheirNewNameAndHeading() {
        open.edit("Objectives", () -> {
            TaskColumnEdits.add(monday, "Customer");
            Instances.addObjective(study, monday, Objective.parse("one=late(time) where task=T1"));
            Instances.addObjective(study, monday, Objective.parse("key=late(time) where customer=Acme"));
        });
        open.edit("Rename", () -> {
            InstanceEdits.renameTask(monday, 0, "Milk");
            TaskColumnEdits.rename(monday.getTaskColumns().get(0), "Client");
        });

        assertEquals(
                List.of("task=Milk", "Client=Acme"),
                monday.getObjectives().stream()
                        .map(objective -> objective.getWhere())
                        .filter(where -> !where.isEmpty())
                        .toList());
    }

    @Test
    void pinsAndSetupsFollowTheirMachine() {
        Day day = Day.open(3, 2)
                .with(0, TaskRule.NONE.pinnedTo(1))
                .with(2, TaskRule.NONE.pinnedTo(0))
                .with(new Setups.Builder()
                        .add("T1", "T3", 0, 5)
                        .add("T1", "T3", 1, 7)
                        .build());
        open.edit("Day", () -> DayEntries.write(monday, day));
        assertEquals(day, DayEntries.read(monday));
        open.edit("Replace Ana", () -> {
            InstanceEdits.addMachine(monday);
            InstanceEdits.removeMachines(monday, List.of(0));
        });
        assertEquals(List.of("Bruno", "M3"), monday.getMachines());
        assertEquals("20.5 NaN NaN NaN 1.0E-4 NaN", time.getValues().toString());
        assertEquals(
                Day.open(3, 2)
                        .with(0, TaskRule.NONE.pinnedTo(0))
                        .with(new Setups.Builder().add("T1", "T3", 0, 7).build()),
                DayEntries.read(monday));
    }

    @Test
    void tasksComeAndGoWithTheirRows() {
        open.edit("Replace a task", () -> {
            InstanceEdits.addTask(monday);
            InstanceEdits.removeTasks(monday, List.of(1));
        });
        assertEquals(List.of("T1", "T3", "T4"), monday.getTasks());
        assertEquals("10 20.5 5 1.0E-4 NaN NaN", time.getValues().toString());
        assertEquals("0 1 0 0 0 0", time.getEstimated().toString());
        assertTrue(Validation.check(study).get(0).message().startsWith("No machine may take T4"));
        open.undo();
        assertEquals(List.of("T1", "T 2", "T3"), monday.getTasks());
    }

    @Test
    void objectivesFollowARenamedMeasure() {
        open.edit("Rename", () -> InstanceEdits.renameMeasure(time, "minutes"));
        assertEquals(List.of(), Validation.check(study));
    }

    private List<String> consequences(EObject part) {
        return new Deletion(study, List.of(part)).consequences();
    }
}
