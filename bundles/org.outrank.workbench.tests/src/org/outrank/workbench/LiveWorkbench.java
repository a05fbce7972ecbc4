package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.outrank.model.Study;
import org.outrank.study.OpenStudy;
import org.outrank.study.example.ExampleStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;
import org.outrank.ui.editor.StudyEditor;
import org.outrank.ui.editor.StudyEditors;
import org.outrank.ui.pages.StudyPages;

/**
 * The base of every live test. It leaves the workbench as it was found, and holds the test to an empty error log. A test
 * opens a study with {@link #open} or {@link #openExample}, and then works the window through {@link Screen}.
 */
abstract class LiveWorkbench {
    private static final String TEST_HARNESS = "org.eclipse.tycho.";

    /** So that one test's fault does not fail those after it. */
    private static int logRead;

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
        String all = Files.exists(log) ? Files.readString(log) : "";
        String entries = all.substring(Math.min(logRead, all.length()));
        logRead = all.length();
        assertEquals(
                List.of(),
                Arrays.stream(entries.split("!ENTRY "))
                        .skip(1)
                        .filter(entry -> !entry.startsWith(TEST_HARNESS))
                        .toList());
    }

    static OpenStudy openExample() {
        return open(ExampleStudy.create());
    }

    /** Read the study within {@link Screen#read}, and change it within {@link Screen#act}. */
    static OpenStudy open(Study study) {
        OpenStudy open = new OpenStudy(study);
        Screen.act(() -> StudyEditors.open(open));
        Screen.await("the study", () -> Focus.get().study().equals(Optional.of(open)));
        return open;
    }

    /** Brings one of the {@link Views} to the front. */
    static void showView(String id) {
        Screen.act(() -> Views.show(id));
        Screen.await(id, () -> page().isPartVisible(page().findView(id)));
    }

    /** Brings a page of the focused study's editor to the front. */
    static void showPage(StudyPages.Tab tab) {
        Screen.command("showStudy");
        Screen.act(() -> ((StudyEditor) page().getActivePart()).showPage(tab));
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }
}
