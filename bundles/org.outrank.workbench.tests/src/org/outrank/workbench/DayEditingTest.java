package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.ui.pages.StudyPages;

/** An instance's times and limits, in the study's own words. */
class DayEditingTest extends LiveWorkbench {
    private OpenStudy open;
    private InstanceEntry monday;

    @BeforeEach
    void showTheInstance() {
        open = open(PrintShop.create());
        monday = open.study().getInstances().get(0);
        showPage(StudyPages.Tab.INSTANCES);
    }

    @Test
    void aWholeDayIsPastedUnderTheHeadingsOfItsFiles() {
        paste(
                "Jobs",
                "Deadline",
                "task\tdue\tweight\tfamily\tmachine\nMenu\t12:00\t2\tred\tDigital\nFlyer\t\t\tblue\t\n");
        assertEquals(
                List.of("Flyer |  |  |  |  | blue", "Poster", "Menu |  | ▲ 12:00 |  | 2 | red | Digital"),
                Screen.rows(Screen.table("Deadline")));
        paste("Presses", "Max jobs", "machine\tfrom\tuntil\tmax_tasks\tmax_time\nOffset\t8:00\t4 pm\t2\t300\n");
        paste("Downtimes", "Until", "machine\tfrom\tuntil\nDigital\t10:00\t10:30\n");
        paste("Set-ups", "Only on", "from\tto\ttime\nred\tblue\t15\nblue\tred\t5\n");

        Day day = Screen.read(() -> DayEntries.read(monday));
        assertEquals(Clock.MINUTES, day.clock());
        assertEquals(new TaskRule(0, 720, Day.NEVER, 2, "red", 1, Double.NaN), day.task(2));
        assertEquals(new MachineRule(480, 960, 2, Map.of("time", 300.0), List.of()), day.machine(0));
        assertEquals(List.of(new Downtime(600, 630)), day.machine(1).downtimes());
        assertEquals(List.of("red | blue | 15", "blue | red | 5"), Screen.rows(Screen.table("Only on")));
    }

    @Test
    void pastedDatesGiveTheStartAndNumbersReadAlikeInAllColumns() {
        paste("Jobs", "Deadline", "Task\tDue\tWeight\nFlyer\t1.250\t1,5\n");
        assertEquals(1250, Screen.read(() -> DayEntries.read(monday).task(0).due()));

        paste(
                "Jobs",
                "Deadline",
                "job\tdeadline\trelease\tpause\nPoster\t24.12.2026\t\tyes\nMenu\t2026-12-23 14:30\t2026-12-21\t\n");
        Screen.awaitWords("now starts on Mon 21 Dec 2026 00:00");
        assertEquals(
                List.of("Poster |  |  | Thu 24 Dec |  |  |  | yes", "Menu | Mon 21 Dec |  | Wed 23 Dec 14:30"),
                Screen.rows(Screen.table("Deadline")).subList(1, 3));
    }

    @Test
    void aWeekIsTypedAsOneShiftAndAHoliday() {
        Screen.tab("Shifts");
        Screen.click("Add Shift");
        Screen.type("Shifts go by weekdays", "2026-12-21");
        Screen.click("OK");
        Table shifts = Screen.table("Breaks");
        Screen.awaitWords("40 hours a week: all presses.");
        Keys.goTo(shifts, 4, 0);
        Keys.type("12:00-12:30");
        Keys.press("CR");
        assertEquals(List.of("All presses | Mon-Fri | 08:00 | 16:00 | 12:00-12:30 | 37.5"), Screen.rows(shifts));

        paste("Downtimes", "Until", "machine\tfrom\tuntil\n\t25 Dec\t25 Dec\nOffset\tWed 7:00\t11:00\n");
        assertEquals(
                List.of("All presses | Fri 25 Dec | Fri 25 Dec", "Offset | Wed 23 Dec 07:00 | Wed 23 Dec 11:00"),
                Screen.rows(Screen.table("Until")));
        paste("Set-ups", "Only on", "from\tto\ttime\nFlyer\tMenu\tx\nMenu\tFlyer\t1.5 h\n");
        assertEquals(List.of("Flyer | Menu | forbidden", "Menu | Flyer | 90"), Screen.rows(Screen.table("Only on")));
    }

    @Test
    void aContradictionIsMarkedAtItsRowUntilItIsCleared() {
        paste("Jobs", "Deadline", "job\trelease\tdeadline\nPoster\t14:00\t9:00\n");
        showPage(StudyPages.Tab.OVERVIEW);
        Table findings = Screen.table("What to do");
        Screen.selectRows(findings, 0);
        Screen.act(() -> findings.notifyListeners(SWT.DefaultSelection, new Event()));

        Table jobs = Screen.table("Deadline");
        assertEquals("✖ Poster | 14:00 |  | 09:00", Screen.rows(jobs).get(1));
        Screen.awaitWords("lies before its release");
        Keys.goTo(jobs, 1, 1);
        Keys.press("M2+END", "DEL");
        assertTrue(Screen.read(() -> DayEntries.read(monday).task(1).equals(TaskRule.NONE)
                && monday.getTaskRules().isEmpty()));
    }

    @Test
    void aBlockWithAnUnknownHeadingIsRefusedByName() {
        paste("Jobs", "Deadline", "job\tdue\tcustomer\nPoster\t14:00\tTown hall\n");
        Screen.awaitWords("no column \"customer\"");
        assertFalse(Screen.read(open::isDirty));
    }

    @Test
    void anObjectiveIsRenamedAndLimitedAndItsMeasureStays() {
        Screen.tab("Objectives");
        Table objectives = Screen.table("At most");
        Keys.goTo(objectives, 0, 0);
        Keys.type("finish");
        Keys.press("TAB", "TAB", "TAB");
        Keys.type("16:00");
        Keys.press("CR");

        assertEquals(List.of("finish | last end, or greatest press total | time | 16:00"), Screen.rows(objectives));
        assertEquals(List.of("time"), InstanceEdits.measureNames(monday));
        assertEquals(List.of(new ObjectiveLimit("finish", true, 960)), Instances.limits(monday));
    }

    @Test
    void theOverviewSetsTheWordsAndThePolicy() {
        showPage(StudyPages.Tab.OVERVIEW);
        Screen.type("Call tasks", "delivery");
        Button policy = Screen.find(
                "the tick", () -> Screen.button("Our current policy: each delivery goes to the first press"));
        Screen.act(() -> policy.setSelection(true));
        Screen.click("Our current policy");
        assertTrue(Screen.read(open.study()::isOwnPolicy));

        showPage(StudyPages.Tab.INSTANCES);
        Screen.table("Deliveries");
        Screen.find("the button", () -> Screen.button("Add Delivery"));
    }

    private static void paste(String tab, String heading, String cells) {
        Screen.tab(tab);
        Keys.focus(Screen.table(heading));
        Keys.paste(cells);
    }
}
