package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.InstanceEntry;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Instances;
import org.outrank.ui.Clipboards;
import org.outrank.ui.pages.StudyPages;

/** The editor's tables behave as a spreadsheet's do. */
class CellEditingTest extends LiveWorkbench {
    private static final List<String> AT_FIRST = List.of("Flyer | 10 | 20", "Poster | 30 | 40", "Menu | 50 | 60");

    private OpenStudy open;
    private Table values;

    @BeforeEach
    void showTheValues() {
        open = open(PrintShop.create());
        showPage(StudyPages.Tab.INSTANCES);
        values = Screen.table("Offset");
    }

    @Test
    void tabGoesOnToTheNextRowAndEnterGoesDown() {
        Keys.goTo(values, 2, 0);
        Keys.type("21,5");
        Keys.press("TAB");
        Keys.type("Banner");
        Keys.press("TAB");
        Keys.type("31");
        Keys.press("CR");
        Keys.type("51");
        Keys.press("M2+TAB", "M2+TAB");
        Keys.type("41");
        Keys.press("ESC");

        assertEquals(List.of("Flyer | 10 | 21.5", "Banner | 31 | 40", "Menu | 51 | 60"), Screen.rows(values));
    }

    @Test
    void refusedTextStaysInItsField() {
        Keys.goTo(values, 1, 0);
        Keys.type("soon");
        Keys.press("CR");

        Screen.awaitWords("\"soon\" is no length of time");
        assertEquals("soon", Screen.read(() -> ((Text) Display.getCurrent().getFocusControl()).getText()));
        Keys.press("ESC");
        assertEquals(AT_FIRST, Screen.rows(values));
        assertFalse(Screen.read(open::isDirty));
    }

    @Test
    void deleteClearsTheRangeAndKeepsItsRows() {
        Keys.goTo(values, 0, 0);
        Keys.press("M2+ARROW_DOWN", "M2+ARROW_RIGHT", "DEL");
        assertEquals(List.of("Flyer |  | 20", "Poster |  | 40", "Menu | 50 | 60"), Screen.rows(values));

        Keys.press("M1+Z");
        assertEquals(AT_FIRST, Screen.rows(values));
    }

    @Test
    void aRangeIsCopiedAndOneValueFillsARange() {
        Keys.goTo(values, 1, 1);
        Keys.press("M2+ARROW_DOWN", "M2+ARROW_RIGHT", "M1+C");
        assertEquals(
                List.of("30\t40", "50\t60"),
                Screen.read(Clipboards::text).lines().toList());

        Keys.paste("7\r\n");
        assertEquals(List.of("Flyer | 10 | 20", "Poster | 7 | 7", "Menu | 7 | 7"), Screen.rows(values));
    }

    @Test
    void aBlockAddsRowsAndColumnsInOneStep() {
        Keys.goTo(values, 2, 2);
        Keys.paste("1.200,5\tx\r\n2,5\t4\r\n");
        assertEquals(
                List.of("Flyer | 10 | 20", "Poster | 30 | 40", "Menu | 50 | 1200.5", "T4 |  | 2.5 | 4"),
                Screen.rows(values));

        Keys.press("M1+Z");
        assertEquals(AT_FIRST, Screen.rows(values));
    }

    @Test
    void aBlockWithHeadingsGoesByNames() {
        Keys.goTo(values, 1, 1);
        Keys.paste("order\tdigital\tWide\nMenu\t61\t1\nCard\t5\t2\nFlyer\t21\t\n");

        assertEquals(
                List.of("Flyer | 10 | 21", "Poster | 30 | 40", "Menu | 50 | 61 | 1", "Card |  | 5 | 2"),
                Screen.rows(values));
        assertEquals(
                List.of("Offset", "Digital", "Wide"),
                open.study().getInstances().get(0).getMachines());
    }

    @Test
    void aLargeBlockIsPastedAndCleared() {
        Keys.goTo(values, 1, 0);
        Keys.paste(("1:30\t".repeat(99) + "7\n").repeat(2000));
        InstanceEntry monday = open.study().getInstances().get(0);
        assertEquals(
                2000 * (99 * 90 + 7),
                Screen.read(() -> Arrays.stream(
                                monday.getMeasures().get(0).getValues().array())
                        .sum()));

        Keys.press("M1+A", "DEL");
        assertEquals(
                2000,
                Screen.read(() -> Instances.instance(monday).strandedTasks().size()));
    }

    @Test
    void pastedNamesMayChangePlaces() {
        Keys.goTo(values, 0, 0);
        Keys.paste("Poster\nFlyer\n");
        assertEquals(List.of("Poster | 10 | 20", "Flyer | 30 | 40", "Menu | 50 | 60"), Screen.rows(values));
    }

    @Test
    void aBlockWithOneBadCellChangesNothing() {
        Keys.goTo(values, 1, 2);
        Keys.paste("1\t2\n3\t-4\n");

        Screen.awaitWords("Row 2 of the block, under Digital");
        assertEquals(AT_FIRST, Screen.rows(values));
        assertFalse(Screen.read(open::isDirty));
    }

    @Test
    void aPastedBlockStartsAnInstanceOrAnArchive() {
        Keys.focus(Screen.table("Instance"));
        Keys.paste("job\tOffset\tDigital\nBook\t90\t140\nCard\t15\t5\n");
        Screen.click("Next");
        Screen.awaitWords("How the work is done");
        Screen.click("Next");
        Screen.tick("After Finish, go on to Decide", false);
        Screen.click("Finish");
        Screen.await("the instance", () -> open.study().getInstances().size() == 2);
        Screen.dismiss();
        assertEquals(List.of("Book | 90 | 140", "Card | 15 | 5"), Screen.rows(values));

        showPage(StudyPages.Tab.ARCHIVE);
        Keys.focus(Screen.table("Origin"));
        Keys.paste("day\ttime\tcost\nMay 2\t480\t1200\nMay 3\t455\t1350\n");
        Screen.click("Finish");
        Screen.await("the archive", () -> !open.study().getArchive().isEmpty());
        assertEquals(List.of("May 2", "May 3"), Names.of(open.study().getArchive()));
    }

    @Test
    void aScaleShowsAndTakesWordsWhichSurviveANewOrder() {
        Screen.act(() -> open.edit("Add", () -> {
            Additions.criterion(open.study());
            Additions.schedule(open.study());
        }));
        setScale("fair, good");
        showPage(StudyPages.Tab.ARCHIVE);
        Table archive = Screen.table("Origin");
        Keys.goTo(archive, 2, 0);
        Keys.type("GOOD");
        Keys.press("CR");
        setScale("poor, fair, good");

        showPage(StudyPages.Tab.ARCHIVE);
        assertEquals(List.of("Schedule 1 |  | good | typed"), Screen.rows(archive));
        assertEquals(3, open.study().getArchive().get(0).getValues().get(0).getValue());
    }

    private static void setScale(String words) {
        showPage(StudyPages.Tab.CRITERIA);
        Keys.goTo(Screen.table("Scale of words"), 3, 1);
        Keys.type(words);
        Keys.press("CR");
    }
}
