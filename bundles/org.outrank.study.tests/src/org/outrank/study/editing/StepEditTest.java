package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Precedence.Step;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Fingerprint;

class StepEditTest {
    private final InstanceEntry day = InstanceEdits.addBlank(StudyFiles.create("Shop"));

    @BeforeEach
    void chainThreeTasks() {
        InstanceEdits.add(day, 2, 0);
        edit(steps -> {
            steps.setWait(2, 15);
            steps.setAfter(2, "t2");
            steps.setAfter(1, "T1");
        });
    }

    @Test
    void linksOutliveARenamingAndCloseOverADeletedTask() {
        InstanceEdits.renameTask(day, 0, "Saw, rough");
        edit(steps -> steps.setAfter(2, "Saw, rough; T2"));
        assertEquals("Saw, rough; T2", StepEdit.afterText(day.getTasks(), DayEntries.precedence(day), 2));

        edit(steps -> steps.setAfter(2, "T2"));
        InstanceEdits.removeTasks(day, List.of(1));
        assertEquals(
                List.of(new Step(1, List.of(0), 15)), DayEntries.precedence(day).steps());
    }

    @Test
    void anOrderThatLosesItsLastStepKeepsItsDueDateAndWeight() {
        TaskRule ofOrder = TaskRule.NONE.withWindow(0, 90, Day.NEVER).withWeight(3);
        DayEntries.write(day, DayEntries.read(day).with(2, ofOrder));

        InstanceEdits.removeTasks(day, List.of(2));

        assertEquals(List.of(TaskRule.NONE, ofOrder), DayEntries.read(day).tasks());
    }

    @Test
    void aLinkAndItsWaitArePartOfWhatARunRestsOn() {
        String before = Fingerprint.of(day);
        edit(steps -> steps.setWait(2, 20));
        assertNotEquals(before, Fingerprint.of(day));

        before = Fingerprint.of(day);
        edit(steps -> steps.setAfter(2, "T1"));
        assertNotEquals(before, Fingerprint.of(day));
    }

    @Test
    void whatCannotHoldIsRefusedButAChainMayBeTurnedAtOnce() {
        assertRefused("T1 after T3 after T2 after T1", steps -> steps.setAfter(0, "T3"));
        assertRefused("no task \"T9\"", steps -> steps.setAfter(0, "T9"));
        assertRefused("fill in After first", steps -> steps.setWait(0, 5));

        edit(steps -> {
            steps.setAfter(0, "T2");
            steps.setAfter(1, "T3");
            steps.setAfter(2, "");
        });
        assertEquals(
                List.of(new Step(0, List.of(1), 0), new Step(1, List.of(2), 0)),
                DayEntries.precedence(day).steps());
    }

    private void assertRefused(String words, Consumer<StepEdit> change) {
        String message = assertThrows(InputException.class, () -> edit(change)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private void edit(Consumer<StepEdit> change) {
        StepEdit steps = new StepEdit(day);
        change.accept(steps);
        steps.write();
    }
}
