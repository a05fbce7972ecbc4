package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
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
        open(file);
        Screen.click("Finish");
        Screen.await("the archive", () -> !study.getArchive().isEmpty());
        assertEquals(List.of("=A1", "Friday"), Names.of(study.getArchive()));
        assertEquals(402.5, study.getArchive().get(1).getValues().get(0).getValue());
    }

    @Test
    void listsGoInByAFormulaAndNextWeekAsksOnlyOfAChangedHeading(@TempDir Path folder) throws IOException {
        Path machines = Files.writeString(
                folder.resolve("machines.csv"),
                "Machine,Speed factor,Materials,Days,Start,End\n"
                        + "New,1,Steel|Brass,Mon-Fri,08:00,16:00\nOld,0.8,Steel,Mon-Fri,08:00,16:00\n");
        Path first = Files.writeString(
                folder.resolve("first.csv"),
                "Order,Customer,Material,Qty,min/pc,Due Date\nA,R&D,Steel,20,15,2026-03-03\nB,Farm,Brass,100,6,2026-03-04\n");
        open(first + File.pathSeparator + machines);
        awaitReport("2 tasks on 2 machines");
        assertFalse(Screen.read(() -> Screen.button("Finish")).isPresent(), "the summary cannot be passed over");
        Screen.click("Next");
        Screen.awaitWords("A on Old: 20 x 15 / 0.8 = 375 min");
        Screen.type("Start", "2026-03-02");
        Screen.type("Cost", "[Qty]*2");
        Screen.awaitWords("cost = 20 x 2 = 40");
        assertFalse(Screen.read(() -> Screen.button("Next")).isPresent(), "pauses are still open");
        Screen.tick("Yes, a task stops", true);
        Screen.click("Next");
        awaitReport("15 h in 48 h");
        finish(1);
        assertFalse(Screen.read(() -> problem(0).instance().isAllowed(1, 1)));

        open(Files.writeString(
                folder.resolve("second.csv"),
                "Order,Customer,Material,Pieces,min/pc,Due Date\nC,Farm,Steel,200,4,2026-03-10\n"));
        follow("It is now \"Pieces\"");
        awaitReport("Read like first");
        finish(2);
        Problem second = Screen.read(() -> problem(1));
        assertEquals(Screen.read(() -> problem(0).objectives()), second.objectives());
        assertEquals(1000, second.instance().value("time", 0, 1));
        assertTrue(second.instance().day().task(0).pauses());
    }

    @Test
    void aRoleAboveAColumnChangesTheReading(@TempDir Path folder) throws IOException {
        open(Files.writeString(folder.resolve("shop.csv"), "job,press,time,fee (EUR)\nA,P1,3,4\nA,P2,5,6\n"));
        awaitReport("1 task on 2 machines");
        Screen.act(() -> {
            Combo role = Screen.visible(Screen.top(), Combo.class)
                    .filter(combo -> "What \"fee (EUR)\" holds".equals(combo.getToolTipText()))
                    .findFirst()
                    .orElseThrow();
            role.setText("Not used");
            role.notifyListeners(SWT.Selection, new Event());
        });
        Screen.click("Next");
        Screen.click("Next");
        finish(1);
        assertEquals(List.of("time"), Screen.read(() -> problem(0).instance().measureNames()));
    }

    @Test
    void theFileOptionsSettleAnAmbiguousRowAndAScale(@TempDir Path folder) throws IOException {
        open(Files.writeString(
                folder.resolve("offers.csv"),
                "offer,price,delay,finish\nNorth,200,7,good\nSouth,260,9,poor\nW,5,5,2\n"));
        awaitReport("is ambiguous");
        assertFalse(
                Screen.read(Screen::words).stream().anyMatch(text -> text.contains("--") || text.equals("Scales:")));
        Screen.tick("Show file options", true);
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
        open(template);
        Screen.click("Next");
        Screen.click("Next");
        finish(1);
        DoubleSupplier due = () -> problem(0).instance().day().task(0).due();
        assertEquals(720, Screen.read(due::getAsDouble));
        open(Files.writeString(folder.resolve("rush.csv"), "task,due\nTask 1,11:00\n"));
        Screen.click("Finish");
        Screen.await("the new due date", () -> due.getAsDouble() == 660);
    }

    @Test
    void theEmptyFirstPageOffersAListToTry() {
        Screen.command("import");
        Screen.click("Try an Example");
        awaitReport("A task goes only to machines that list its \"Material\"");
    }

    @Test
    void weeklyShiftsAskForTheStart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("time.csv"), "task,Press\nBig,10\n");
        Files.writeString(folder.resolve("shifts.csv"), "machine,days,from,until\n,Mon-Fri,08:00,16:00\n");
        open(folder);
        Screen.click("Next");
        Screen.type("Start", "2026-03-06 08:00");
        Screen.choose("hours");
        Screen.tick("Yes, a task stops", true);
        Screen.click("Next");
        finish(1);
        Problem problem = Screen.read(() -> problem(0));
        assertEquals("Mon 9 Mar 10:00", problem.instance().day().clock().format(problem.evaluate(new int[] {0})[0]));
        assertEquals("h", Screen.read(() -> study.getCriteria().get(0).getUnit()));
    }

    private Problem problem(int index) {
        return Instances.problem(study.getInstances().get(index));
    }

    private void finish(int instances) {
        Screen.tick("After Finish, go on to Decide", false);
        Screen.click("Finish");
        Screen.await("the instance", () -> study.getInstances().size() == instances);
        Screen.dismiss();
    }

    private static void open(Object files) {
        Screen.command("import");
        Screen.awaitWords("Your sheets");
        Screen.type("Files", files.toString());
    }

    private static void follow(String link) {
        String words = link.replace(' ', '\u00A0');
        StyledText box = awaitReport(words);
        Screen.act(() -> {
            Point at = box.getLocationAtOffset(box.getText().indexOf(words) + 1);
            Event click = new Event();
            click.x = at.x + 1;
            click.y = at.y + box.getLineHeight() / 2;
            box.notifyListeners(SWT.MouseUp, click);
        });
    }

    private static StyledText awaitReport(String part) {
        return Screen.find(
                part,
                () -> Screen.visible(Screen.top(), StyledText.class)
                        .filter(box -> box.getText().contains(part))
                        .findFirst());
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
