package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;
import org.outrank.io.day.DayTemplate;
import org.outrank.model.Study;
import org.outrank.scheduling.Problem;
import org.outrank.study.Names;
import org.outrank.study.mapping.Instances;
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
        open("importTable", "Import Schedules", file);
        Screen.click("Finish");
        Screen.await("the archive", () -> !study.getArchive().isEmpty());
        assertEquals(List.of("=A1", "Friday"), Names.of(study.getArchive()));
        assertEquals(402.5, study.getArchive().get(1).getValues().get(0).getValue());
    }

    @Test
    void anInstanceIsNotReadyWithoutAnObjectiveWhoseNameLeavesTheMeasureAlone(@TempDir Path folder) throws IOException {
        open(
                "importInstance",
                "Import Instance",
                Files.writeString(folder.resolve("shop.csv"), "job,press,fee (EUR)\nA,P1,4\nA,P2,6\n"));
        awaitReport("There is no objective yet");
        assertFalse(Screen.read(() -> Screen.button("Finish")).isPresent());
        Screen.act(() -> {
            Combo role = Screen.visible(Screen.top(), Combo.class)
                    .filter(combo -> combo.getText().equals("Measure, no objective"))
                    .findFirst()
                    .orElseThrow();
            role.setText("Objective: the total");
            role.notifyListeners(SWT.Selection, new Event());
        });
        Screen.type("fee", "bill");
        awaitReport("Ready: 1 task on 2 machines with bill=sum(fee)");
        Screen.click("Finish");
        Screen.await("the instance", () -> !study.getInstances().isEmpty());
        assertEquals("EUR", study.getCriteria().get(0).getUnit());
    }

    @Test
    void fieldsSettleAnAmbiguousRowAndAScale(@TempDir Path folder) throws IOException {
        open(
                "importTable",
                "Import Schedules",
                Files.writeString(
                        folder.resolve("offers.csv"),
                        "id,price,delay,finish\nNorth,200,7,good\nSouth,260,9,poor\nW,5,5,2\n"));
        awaitReport("is ambiguous");
        Screen.type("Roles", "W=weight");
        Screen.type("Scales", "finish=poor<good");
        awaitReport("finish (maximised), and a parameter set");
        Screen.click("Finish");
        Screen.await("the archive", () -> !study.getArchive().isEmpty());
        assertEquals(List.of("North", "South"), Names.of(study.getArchive()));
        assertEquals(List.of("poor", "good"), study.getCriteria().get(2).getScale());
    }

    @Test
    void theTemplateBringsItsDayAndAnotherTableChangesIt(@TempDir Path folder) throws IOException {
        Path template = folder.resolve("day.xlsx");
        DayTemplate.write(template);
        open("importInstance", "Import Instance", template);
        awaitReport("3 shifts, 1 downtime, 2 set-ups) with");
        Screen.click("Finish");
        Screen.await("the instance", () -> !study.getInstances().isEmpty());
        assertEquals(List.of("time", "lateness", "cost"), Screen.read(() -> Names.of(study.getCriteria())));
        DoubleSupplier due = () ->
                Instances.instance(study.getInstances().get(0)).day().task(0).due();
        assertEquals(720, Screen.read(due::getAsDouble));
        open(
                "importDay",
                "Import Times and Limits",
                Files.writeString(folder.resolve("rush.csv"), "task,due\nTask 1,11:00\n"));
        Screen.click("Finish");
        Screen.await("the new due date", () -> due.getAsDouble() == 660);
    }

    @Test
    void weeklyShiftsAskForTheStart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("time.csv"), "task,Press\nBig,10\n");
        Files.writeString(folder.resolve("shifts.csv"), "machine,days,from,until\n,Mon-Fri,08:00,16:00\n");
        open("importInstance", "Import Instance", folder);
        awaitReport("the field \"Start\" above");
        Screen.type("Start", "2026-03-06 08:00");
        awaitReport("read as minutes");
        Screen.choose("Hours");
        Screen.act(() -> Screen.button("Tasks may pause").orElseThrow().setSelection(true));
        Screen.click("Tasks may pause");
        Screen.click("Finish");
        Screen.await("the instance", () -> !study.getInstances().isEmpty());
        Problem problem =
                Screen.read(() -> Instances.problem(study.getInstances().get(0)));
        assertEquals("Mon 9 Mar 10:00", problem.instance().day().clock().format(problem.evaluate(new int[] {0})[0]));
        assertEquals("h", Screen.read(() -> study.getCriteria().get(0).getUnit()));
    }

    private static void open(String command, String title, Path file) {
        Screen.command(command);
        Screen.awaitWords(title);
        Screen.type("File", file.toString());
    }

    private static void awaitReport(String part) {
        Screen.await(
                part,
                () -> Screen.visible(Screen.top(), StyledText.class)
                        .anyMatch(box -> box.getText().contains(part)));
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
