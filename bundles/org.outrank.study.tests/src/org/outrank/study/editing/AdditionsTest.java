package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.Names;
import org.outrank.study.NextStep;
import org.outrank.study.OpenStudy;
import org.outrank.study.SampleStudy;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.validation.Validation;

class AdditionsTest {
    @Test
    void aStudyMadeOfAdditionsAloneIsValidAndReadyToSolve() {
        Study study = StudyFiles.create("By hand");
        InstanceEntry instance = InstanceEdits.addBlank(study);
        Additions.objective(study, instance);
        InstanceEdits.addMeasure(instance, "cost");
        Additions.objective(study, instance);
        Additions.parameterSet(study);

        assertEquals(List.of("time", "cost"), Names.of(study.getCriteria()));
        assertEquals(List.of(), Validation.check(study));
        assertEquals(NextStep.DECIDE, NextStep.of(study, List.of(), Optional.empty()));
        assertEquals(
                List.of("time=makespan(time)", "cost=sum(cost)"),
                instance.getObjectives().stream()
                        .map(objective -> Instances.objective(objective).formula())
                        .toList());
    }

    @Test
    void newJudgementsCoverEachPairOnce() {
        Study study = ExampleStudy.create();
        for (int pair = 0; pair < 45; pair++) {
            Additions.judgement(study);
        }
        assertEquals(List.of(), Validation.check(study));

        assertThrows(InputException.class, () -> Additions.judgement(study));
    }

    @Test
    void aCriterionJoinsAndLeavesASetByItsWeight(@TempDir Path folder) throws IOException {
        Study study = StudyFiles.load(SampleStudy.copyTo(folder));
        ParameterSet set = study.getParameterSets().get(0);
        CriterionEntry added = Additions.criterion(study);

        ParameterSets.setValue(set, added, Literals.CRITERION_PARAMETERS__WEIGHT, OptionalDouble.of(1));
        assertEquals(0.5, ParameterSets.preferences(set).get(3).weight(), 1e-12);
        assertNull(set.getEvidence());

        ParameterSets.setValue(set, added, Literals.CRITERION_PARAMETERS__WEIGHT, OptionalDouble.empty());
        assertEquals(List.of("time", "boxes", "skill"), Names.of(ParameterSets.criteria(set)));
    }

    @Test
    void aDuplicateIsSavedUnderItsOwnNameAndCanBeUndone(@TempDir Path folder) throws IOException {
        Path file = SampleStudy.copyTo(folder);
        OpenStudy open = OpenStudy.open(file);
        List<InstanceEntry> instances = open.study().getInstances();
        open.edit("Duplicate", () -> Additions.duplicate(instances, instances.get(0)));
        open.save();
        assertEquals(
                List.of("Monday", "Tuesday", "Monday (2)"),
                Names.of(StudyFiles.load(file).getInstances()));

        open.undo();
        open.save();
        assertEquals(SampleStudy.migratedText(), Files.readString(file));
    }
}
