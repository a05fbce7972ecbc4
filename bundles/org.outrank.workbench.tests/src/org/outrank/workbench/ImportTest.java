package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;
import org.outrank.model.Study;
import org.outrank.study.Names;
import org.outrank.ui.Focus;

/** Under OSGi, a library may miss a class or a service that it finds on a plain class path. */
class ImportTest extends LiveWorkbench {
    private Study study;

    @BeforeEach
    void startAnEmptyStudy() {
        Screen.command("newStudy");
        study = Screen.find("the study", () -> Focus.get().study()).study();
    }

    @Test
    void aWorkbookBecomesTheArchive(@TempDir Path folder) {
        Path file = folder.resolve("days.xlsx");
        SheetFiles.write(
                file, new Sheet("Days", List.of("id", "time"), List.of(List.of("=A1", 388), List.of("Friday", 402.5))));
        Screen.command("importTable");
        Screen.awaitWords("Import Schedules");
        Screen.type("File", file.toString());
        Screen.click("Finish");
        Screen.await("the archive", () -> !study.getArchive().isEmpty());
        assertEquals(List.of("=A1", "Friday"), Names.of(study.getArchive()));
        assertEquals(402.5, study.getArchive().get(1).getValues().get(0).getValue());
    }

    @Test
    void theExampleHistoryBecomesAnInstanceAndAnArchive() {
        Screen.command("history");
        Screen.click("Use the Example");
        for (int page = 0; page < 3; page++) {
            Screen.click("Next");
        }
        Screen.click("Finish");
        Screen.await("the instance", () -> !study.getInstances().isEmpty());
        assertEquals(List.of("time", "reliability", "risk"), Names.of(study.getCriteria()));
        assertFalse(study.getArchive().isEmpty());
    }
}
