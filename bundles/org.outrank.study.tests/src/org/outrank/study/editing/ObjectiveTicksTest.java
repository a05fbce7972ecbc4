package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.ObjectiveTicks.Tick;
import org.outrank.study.mapping.Instances;

class ObjectiveTicksTest {
    private final Study study = StudyFiles.create("Shop");
    private final OpenStudy open = new OpenStudy(study);

    @Test
    void offersWhatTheDataAllowsAndKnowsAnObjectiveByItsFormula() {
        InstanceEntry day = day("time", "end=makespan(time)", "risk=max(risk)");
        assertEquals(List.of("When the last task ends", "Total cost"), labels(day));

        DayEdits.taskRule(day, 0).setDue(3);
        assertEquals(
                List.of("When the last task ends", "Number of late tasks", "Total lateness", "Total cost"),
                labels(day));
        assertEquals(
                List.of(true, false, false, false),
                ObjectiveTicks.of(day).stream().map(Tick::ticked).toList());
    }

    @Test
    void aTickKeepsTheOtherObjectivesWithTheirLimitsAndCanBeUndone() {
        InstanceEntry day = day("time", "end=makespan(time)", "risk=max(risk)");
        DayEdits.taskRule(day, 0).setDue(3);
        day.getObjectives().get(1).setAtMost(2);
        Study before = StudyFiles.copy(study);

        click(day, 1);
        click(day, 0);
        assertEquals(List.of("risk=max(risk)", "late=late(time)"), formulas(day));
        assertEquals(2, day.getObjectives().get(0).getAtMost());

        open.undo();
        open.undo();
        assertTrue(EcoreUtil.equals(before, study));
    }

    @Test
    void anObjectiveOnSomeTasksIsNoTickAndStays() {
        InstanceEntry day = day("time", "time=makespan(time)", "acme=late(time) where Customer=Acme");
        DayEdits.taskRule(day, 0).setDue(3);
        click(day, 1);
        assertEquals(3, day.getObjectives().size());
        click(day, 1);
        assertEquals(List.of("time", "acme"), Names.of(Instances.criteria(day)));
    }

    @Test
    void takesTheCriterionThatAnotherDayHasForTheSame() {
        day("time", "time=makespan(time)", "money=sum(cost)");
        InstanceEntry day = day("time", "time=makespan(time)");
        click(day, 1);
        assertEquals(List.of("time=makespan(time)", "money=sum(cost)"), formulas(day));
    }

    @Test
    void keepsTheLastObjectiveAndTheOneThatNamesTheDurations() {
        InstanceEntry day = day("time", "time=makespan(time)");
        assertThrows(InputException.class, () -> click(day, 0));
        assertEquals(List.of("time=makespan(time)"), formulas(day));

        InstanceEntry other = day("work", "time=makespan(work)", "cost=sum(cost)");
        assertThrows(InputException.class, () -> click(other, 0));
        assertEquals(2, other.getObjectives().size());
    }

    private void click(InstanceEntry day, int place) {
        Tick tick = ObjectiveTicks.of(day).get(place);
        ObjectiveTicks.set(open, day, tick.objective(), !tick.ticked());
    }

    private InstanceEntry day(String durations, String... formulas) {
        double[] values = {1, 2, 3, 4};
        Instance instance = new Instance(
                List.of("A", "B"),
                List.of("Lathe", "Mill"),
                new TreeMap<>(Map.of(durations, values, "cost", values, "risk", values)));
        return Instances.add(
                study,
                "Day",
                instance,
                Stream.of(formulas).map(Objective::parse).toList());
    }

    private static List<String> labels(InstanceEntry day) {
        return ObjectiveTicks.of(day).stream().map(Tick::label).toList();
    }

    private static List<String> formulas(InstanceEntry day) {
        return Instances.problem(day).objectives().stream()
                .map(Objective::formula)
                .toList();
    }
}
