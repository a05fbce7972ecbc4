package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.outrank.ui.Focus;

class SittingTest {
    @Test
    void theExampleLeadsToResults() {
        Screen.command("openExample");
        Screen.await("the study", () -> Focus.get().study().isPresent());
        Screen.command("solve");
        Screen.click("Solve");
        assertFalse(Screen.find("a run", () -> Focus.get().run()).getResults().isEmpty());
    }
}
