package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.io.table.TableReader;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.example.ExampleStudy;

class ReportCommandTest {
    private final Path folder;
    private final Path study;

    ReportCommandTest(@TempDir Path folder) {
        this.folder = folder;
        study = folder.resolve("example.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
    }

    @Test
    void writesTheReportAndTheDispatchList() throws IOException {
        Path page = folder.resolve("report.html");
        CommandResult.of("solve", study, "--evaluations", 3000, "--save", "--json")
                .json();

        JsonObject result = CommandResult.of(
                        "report", study, "-o", page, "--dispatch", folder.resolve("list.xlsx"), "--json")
                .json();
        CommandResult.of("report", study, "--dispatch", folder.resolve("list.csv"), "--schedule", "S1", "--json")
                .json();

        assertEquals("S1", result.get("schedule").getAsString());
        assertEquals(
                Files.readAllLines(page),
                CommandResult.of("report", study).out().lines().toList());
        for (String list : List.of("list.xlsx", "list.csv")) {
            assertEquals(
                    30,
                    new TableReader(notice -> {})
                            .read(folder.resolve(list), "machine", "task")
                            .column("task")
                            .distinctIds()
                            .size());
        }
    }

    @Test
    void leavesOutTheAppendixOnRequest() {
        CommandResult.of("solve", study, "--evaluations", 3000, "--save", "--json")
                .json();
        String whole = CommandResult.of("report", study).out();
        String plan = CommandResult.of("report", study, "--no-appendix").out();

        assertTrue(plan.contains("Who does what"));
        for (String words : List.of("Appendix for the analyst", "re-veto", "λ", "How to reproduce it")) {
            assertTrue(whole.contains(words) && !plan.contains(words), words);
        }
    }

    @Test
    void aStudyWithoutARunHasAReportButNoDispatchList() {
        CommandResult report = CommandResult.of("report", study);

        assertTrue(report.out().contains("no recommendation") && report.out().contains("Published coordinator"));
        assertEquals(
                2,
                CommandResult.of("report", study, "--dispatch", folder.resolve("list.csv"))
                        .status());
        assertEquals(2, CommandResult.of("report", study, "--run", "Run 7").status());
    }

    @Test
    void neverWritesOverAStudy() {
        assertEquals(2, CommandResult.of("report", study, "-o", study).status());
        assertEquals(3, StudyFiles.load(study).getInstances().size());
    }
}
