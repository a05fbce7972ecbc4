package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Setups;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.WordScales;
import org.outrank.study.validation.Finding;
import org.outrank.study.validation.Validation;

class DayEditsTest {
    private final Study study = StudyFiles.create("Shop");
    private final InstanceEntry day = InstanceEdits.addBlank(study);
    private final ObjectiveEntry finish = Additions.objective(study, day);

    @Test
    void dueTimesAndSetUpsGetTheirObjectives() {
        DayEdits.taskRule(day, 0).setDue(30);
        SetupEdit setups = new SetupEdit(day);
        setups.add(1, Setups.ALL_MACHINES);
        setups.write();
        assertEquals(List.of(Literals.TASK_RULE_ENTRY__DUE), faultyFields());

        assertEquals(
                "tardiness=tardiness(time)",
                Instances.objective(Additions.objective(study, day)).formula());
        assertEquals(
                "setup=setup(time)",
                Instances.objective(Additions.objective(study, day)).formula());
        assertEquals(List.of(), faultyFields());
    }

    @Test
    void regularHoursGetTheirObjectiveWhichMissesThemWhenTheyGo() {
        DayEdits.machineRule(day, 0).setRegularUntil(30);
        assertEquals(
                "overtime=overtime(time)",
                Instances.objective(Additions.objective(study, day)).formula());
        assertEquals(List.of(), faultyFields());

        DayEdits.machineRule(day, 0).unsetRegularUntil();
        assertEquals(List.of(Literals.OBJECTIVE_ENTRY__AGGREGATE), faultyFields());
    }

    @Test
    void eachContradictionIsFoundAtItsField() {
        DayEdits.machineRule(day, 0).setFrom(9);
        DayEdits.machineRule(day, 0).setUntil(8);
        DayEdits.addDowntime(day).setFrom(5);
        finish.setAtLeast(3);
        finish.setAtMost(2);
        SetupEdit setups = new SetupEdit(day);
        setups.change(setups.add(1, 0).get(0), old -> new SetupEdit.Row("red", "T1", 0, 4));
        setups.write();

        assertEquals(
                List.of(
                        Literals.MACHINE_RULE_ENTRY__MACHINE,
                        Literals.DOWNTIME_ENTRY__UNTIL,
                        Literals.OBJECTIVE_ENTRY__AT_LEAST,
                        Literals.INSTANCE_ENTRY__SETUP_KEYS),
                faultyFields());
    }

    @Test
    void valuesAndLimitsKeepTheirWordsWhenAScaleGrows() {
        Measure measure = day.getMeasures().get(0);
        WordScales.set(finish.getCriterion(), "fair, good");
        InstanceEdits.setValue(
                measure, 0, 0, WordScales.value(WordScales.of(measure), "Good").orElseThrow());
        finish.setAtLeast(1);
        WordScales.set(finish.getCriterion(), "poor < fair < good");

        assertEquals("good", WordScales.cell(WordScales.of(measure), InstanceEdits.value(measure, 0, 0)));
        assertEquals(2, finish.getAtLeast());
        assertThrows(InputException.class, () -> WordScales.set(finish.getCriterion(), "low, Low"));
    }

    private List<EStructuralFeature> faultyFields() {
        return Validation.check(study).stream().map(Finding::feature).toList();
    }
}
