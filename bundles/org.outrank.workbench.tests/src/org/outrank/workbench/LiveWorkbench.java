package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.outrank.ui.Focus;

/** Leaves the workbench as it was found, and holds every test to an empty error log. */
abstract class LiveWorkbench {
    private static final String TEST_HARNESS = "org.eclipse.tycho.";

    @AfterEach
    void theErrorLogIsEmpty() throws IOException {
        Screen.act(() -> {
            for (Shell dialog : window().getShells()) {
                dialog.close();
            }
        });
        Screen.act(() -> page().closeAllEditors(false));
        Screen.await("no study", () -> Focus.get().study().isEmpty());
        Path log = Platform.getLogFileLocation().toPath();
        String entries = Files.exists(log) ? Files.readString(log) : "";
        assertEquals(
                List.of(),
                Arrays.stream(entries.split("!ENTRY "))
                        .skip(1)
                        .filter(entry -> !entry.startsWith(TEST_HARNESS))
                        .toList());
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }
}
