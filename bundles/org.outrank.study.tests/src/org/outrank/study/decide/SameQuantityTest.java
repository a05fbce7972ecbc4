package org.outrank.study.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Setups;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.ClockEdits;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.Deletion;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.ObjectiveEdits;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.Replanning;
import org.outrank.study.solving.PendingRun;

class SameQuantityTest {
    private static final int ANSWERS = 2;

    private final OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));
    private final Study study = open.study();
    private InstanceEntry first;
    private Run decided;

    @BeforeEach
    void decideOnTheFirstWeek() {
        first = week("cost=sum(cost)");
        decided = decide(first);
    }

    @Test
    void answersFollowTheFormulaAndNotTheName() {
        assertEquals(ANSWERS, recalled(week("cost=sum(cost)")));
        assertEquals(ANSWERS, recalled(week("money=sum(cost)")));
        assertEquals(0, recalled(week("cost=sum(wear)")));
        InstanceEntry other = week("cost=max(cost)");
        assertEquals(0, recalled(other));
        assertEquals(
                Optional.of("2 earlier answers are set aside: \"cost\" was sum(cost) then, and is max(cost) now."
                        + " They stay in the study."),
                new StudyDecision(open, other).setAside());
        assertEquals(Optional.empty(), new StudyDecision(open, first).setAside());
    }

    @Test
    void anotherUnitIsAnotherQuantity() {
        InstanceEntry next = week("cost=sum(cost)");
        open.edit("Unit", () -> new ClockEdits(next, Notices.NONE).setUnit(DurationUnit.HOURS));
        assertEquals(List.of(ANSWERS, 0), List.of(recalled(first), recalled(next)));
    }

    @Test
    void theQuantityOutlivesItsInstanceAndASave(@TempDir Path folder) {
        week("cost=max(cost)");
        open.edit("Delete", () -> new Deletion(study, List.of(first)).apply());
        open.saveAs(folder.resolve("shop.outrank"));
        OpenStudy again = OpenStudy.open(folder.resolve("shop.outrank"));
        assertTrue(new StudyDecision(again, again.study().getInstances().get(0))
                .setAside()
                .isPresent());
        assertEquals(ANSWERS, again.study().getJudgements().size());
    }

    @Test
    void aRenamedMeasureKeepsItsAnswers() {
        open.edit(
                "Rename",
                () -> InstanceEdits.renameMeasure(
                        first.getMeasures().stream()
                                .filter(measure -> measure.getName().equals("cost"))
                                .findFirst()
                                .orElseThrow(),
                        "price"));
        assertEquals(ANSWERS, recalled(first));
        assertEquals(1, solve(first).launch().seeds());
    }

    @Test
    void anOlderStudyIsJudgedByItsRuns() {
        study.eAllContents()
                .forEachRemaining(part ->
                        List.of(Literals.CRITERION_VALUE__QUANTITY, Literals.CRITERION_PARAMETERS__QUANTITY).stream()
                                .filter(part.eClass().getEAllAttributes()::contains)
                                .forEach(part::eUnset));
        InstanceEntry other = week("cost=max(cost)");
        assertEquals(List.of(ANSWERS, 0), List.of(recalled(first), recalled(other)));
        assertThrows(InputException.class, () -> solve(other));
    }

    @Test
    void inferenceAndParametersNeverMixQuantities() {
        InstanceEntry other = week("cost=sum(wear)");
        assertTrue(assertThrows(InputException.class, () -> solve(other))
                .getMessage()
                .contains("sum(cost)"));
        Run second = decide(other);
        StudyInferenceInput sitting = StudyInferenceInput.of(study);
        assertEquals(study.getJudgements().subList(ANSWERS, 2 * ANSWERS), sitting.judgements());
        assertTrue(sitting.setAside().orElseThrow().startsWith("2 earlier answers are set aside"));
        assertEquals(Optional.of(decided.getParameterSource()), PendingRun.usualParameters(study, first));
        assertEquals(Optional.of(second.getParameterSource()), PendingRun.usualParameters(study, other));
    }

    @Test
    void aChangedFormulaDropsItsLimitsAndLeavesThePlanItsOwnObjectives() {
        ObjectiveEntry cost = first.getObjectives().get(1);
        List<String> told = new ArrayList<>();
        open.edit("Limit", () -> cost.setAtMost(900));
        open.edit(
                "Formula",
                () -> ObjectiveEdits.changeFormula(
                        cost, () -> DayEdits.setAggregate(cost, AggregateKind.MAX), Notices.asPlainText(told::add)));
        assertFalse(cost.isSetAtMost());
        assertEquals(2, told.size(), told.toString());
        Objective asDecided = Objective.parse("cost=sum(cost)");
        assertEquals(
                asDecided,
                Replanning.of(decided.getChosen()).problem().objectives().get(1));
        assertEquals(
                asDecided,
                new HandEdit(decided.getChosen()).problem().objectives().get(1));
    }

    @Test
    void aTypedWeightDoesNotCarryTheOtherValuesToAnotherQuantity() {
        ParameterSet set = decided.getParameterSource();
        ObjectiveEntry cost = first.getObjectives().get(1);
        DoubleConsumer type = weight -> open.edit(
                "Weight",
                () -> ParameterSets.setValue(
                        set, cost.getCriterion(), Literals.CRITERION_PARAMETERS__WEIGHT, OptionalDouble.of(weight)));
        type.accept(0.5);
        InstanceEntry other = week("cost=max(cost)");
        assertThrows(InputException.class, () -> solve(other));

        open.edit("Formula", () -> DayEdits.setAggregate(cost, AggregateKind.MAX));
        type.accept(0.4);
        assertEquals(1, solve(other).launch().seeds());
    }

    @Test
    void anAddedObjectiveThatGetsAnOldNameDoesNotGetItsAnswers() {
        InstanceEntry changed = weekWithAddedSetups();
        ObjectiveEntry setup = changed.getObjectives().get(2);
        open.edit(
                "Formula",
                () -> ObjectiveEdits.changeFormula(
                        setup, () -> DayEdits.setAggregate(setup, AggregateKind.LATE), Notices.NONE));
        decide(changed);

        InstanceEntry next = weekWithAddedSetups();
        assertEquals("setup", next.getObjectives().get(2).getCriterion().getName());
        assertTrue(new StudyDecision(open, next).setAside().orElseThrow().contains("\"setup\" was late(time) then"));
        assertEquals(recalled(changed) - ANSWERS, recalled(next));
    }

    private InstanceEntry weekWithAddedSetups() {
        InstanceEntry added =
                week("cost=sum(cost)", new Setups.Builder().add("a", "b", -1, 6).build());
        open.edit("Add Objective", () -> Additions.objective(study, added));
        return added;
    }

    private PendingRun solve(InstanceEntry instance) {
        return new PendingRun(
                instance,
                PendingRun.usualParameters(study, instance).orElseThrow(),
                Solvers.named(Solvers.DEFAULT_ID),
                SolverSettings.seeded(1),
                1);
    }

    private int recalled(InstanceEntry instance) {
        return new StudyDecision(open, instance).terms().earlier().judgements().size();
    }

    private InstanceEntry week(String second) {
        return week(second, Setups.NONE);
    }

    private InstanceEntry week(String second, Setups setups) {
        double[] time = {10, 30, 12, 35, 14, 31, 16, 38, 11, 29};
        double[] cost = {90, 20, 80, 25, 70, 15, 95, 30, 60, 10};
        double[] wear = {9, 1, 7, 2, 8, 3, 6, 1, 5, 2};
        Instance instance = new Instance(
                List.of("a", "b", "c", "d", "e"),
                List.of("Fast", "Cheap"),
                Map.of("time", time, "cost", cost, "wear", wear),
                Day.open(5, 2).with(Clock.MINUTES).with(setups));
        open.edit(
                "Import",
                () -> Instances.add(
                        study,
                        "Week",
                        instance,
                        List.of(Objective.parse("time=makespan(time)"), Objective.parse(second))));
        return study.getInstances().get(study.getInstances().size() - 1);
    }

    private Run decide(InstanceEntry instance) {
        StudyDecision kept = new StudyDecision(open, instance);
        Terms terms = kept.terms();
        try (DecideSession dialogue =
                new DecideSession(terms, Candidates.survey(terms, 1, Progress.NONE), ANSWERS, false, Progress.NONE)) {
            for (int asked = 0; asked < ANSWERS; asked++) {
                kept.record(dialogue.turn(), Answer.A_BETTER);
                dialogue.answer(Answer.A_BETTER, Progress.NONE);
            }
            return kept.store(dialogue.conclude(Progress.NONE));
        }
    }
}
