package org.outrank.study.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Relation;
import org.outrank.study.NextStep;
import org.outrank.study.editing.Deletion;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;

class ValidationTest {
    private static final List<EAttribute> PARAMETERS = List.of(
            Literals.CRITERION_PARAMETERS__WEIGHT,
            Literals.CRITERION_PARAMETERS__INDIFFERENCE,
            Literals.CRITERION_PARAMETERS__PRE_VETO,
            Literals.CRITERION_PARAMETERS__VETO,
            Literals.PARAMETER_SET__LAMBDA,
            Literals.PARAMETER_SET__BETA,
            Literals.PARAMETER_SET__EPSILON);

    @Test
    void theExampleIsValidAndReadyToSolve() {
        Study study = ExampleStudy.create();
        assertEquals(List.of(), Validation.check(study));
        assertEquals(NextStep.DECIDE, NextStep.of(study, List.of(), Optional.empty()));
        study.getInstances().forEach(Instances::problem);
    }

    @Test
    void theNextStepFollowsTheWork() {
        assertEquals(NextStep.BRING_DATA, NextStep.of(StudyFiles.create("Empty"), List.of(), Optional.empty()));
        Study study = ExampleStudy.create();
        new Deletion(study, study.getParameterSets()).apply();
        assertEquals(NextStep.DECIDE, NextStep.of(study, List.of(), Optional.empty()));
        new Deletion(study, study.getInstances()).apply();
        assertEquals(NextStep.ASK, NextStep.of(study, List.of(), Optional.empty()));
        Judgements.add(
                study, study.getArchive().get(0), Relation.P, study.getArchive().get(0));

        assertEquals(NextStep.MEND, NextStep.of(study, Validation.check(study), Optional.empty()));
    }

    @Test
    void eachFaultIsFoundAtItsFieldWithErrorsFirst() {
        Study study = ExampleStudy.create();
        InstanceEntry monday = study.getInstances().get(0);
        study.getArchive().get(0).getValues().remove(0);
        study.getArchive().get(2).setName("Day 2");
        monday.getObjectives().get(0).setMeasure("speed");
        monday.getObjectives().get(1).setAggregate(AggregateKind.CONTAINERS);
        study.getActiveParameters().getCriteria().get(0).setPreVeto(5);

        assertEquals(
                List.of(
                        "ERROR Day 2 name",
                        "ERROR Monday measure",
                        "ERROR Monday containerSize",
                        "ERROR Published coordinator preVeto",
                        "WARNING Day 1 values"),
                Validation.check(study).stream()
                        .map(f -> f.severity() + " " + f.place() + " "
                                + f.feature().getName())
                        .toList());
    }

    @Test
    void weightsThatWillBeScaledGetANotice() {
        Study study = ExampleStudy.create();
        study.getActiveParameters().getCriteria().forEach(entry -> entry.setWeight(2));
        assertTrue(Validation.check(study).get(0).message().contains("sum to 6"));
    }

    @Property(seed = "1", tries = 400)
    void aSetHasErrorsExactlyWhenTheEngineRefusesIt(
            @ForAll @IntRange(max = 6) int first,
            @ForAll("figures") double firstValue,
            @ForAll @IntRange(max = 6) int second,
            @ForAll("figures") double secondValue) {
        Study study = ExampleStudy.create();
        ParameterSet set = study.getActiveParameters();
        change(set, PARAMETERS.get(first), firstValue);
        change(set, PARAMETERS.get(second), secondValue);
        assertEquals(isRefused(set), Validation.check(study).stream().anyMatch(Finding::isError));
    }

    /** Values on and around the example's own; NaN stands for an empty field. */
    @Provide
    Arbitrary<Double> figures() {
        return Arbitraries.of(-1.0, 0.0, 0.08, 0.13, 0.5, 0.67, 1.0, 11.0, 95.0, 145.0, 200.0, Double.NaN);
    }

    private static void change(ParameterSet set, EAttribute parameter, double value) {
        EObject owner = parameter.getEContainingClass().isInstance(set)
                ? set
                : set.getCriteria().get(0);
        if (Double.isNaN(value)) {
            owner.eUnset(parameter);
        } else {
            owner.eSet(parameter, value);
        }
    }

    private static boolean isRefused(ParameterSet set) {
        try {
            ParameterSets.preferences(set);
            return false;
        } catch (InputException e) {
            return true;
        }
    }
}
