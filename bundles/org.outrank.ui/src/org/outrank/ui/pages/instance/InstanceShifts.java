package org.outrank.ui.pages.instance;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.Weekdays;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ShiftEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.Overtime;
import org.outrank.study.editing.ShiftEdit;
import org.outrank.study.editing.ShiftRow;
import org.outrank.study.editing.ShiftText;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.validation.Finding;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.ButtonRow;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.PageLayout;
import org.outrank.ui.table.WorkingCopy;

/** The working week: a row for each shift with its breaks, and below them the hours that each machine gets. */
final class InstanceShifts extends InstanceTab<Integer> {
    private static final String ADD = "Add Shift";

    private final WorkingCopy<ShiftEdit> draft = new WorkingCopy<>(this::read, ShiftEdit::write);
    private final Label week;
    private final Label overtime;
    private final Button count;
    private final Button copy;

    InstanceShifts(Composite parent, EditingContext editing) {
        super(parent, editing, "Shifts");
        table.buttons().add(ADD, this::add);
        table.onPasteBelow(rows -> draft.get().add(rows));
        table.onPasteTimes(texts -> clockEdits()
                .startBefore(texts.stream()
                        .filter(text -> Weekdays.parse(text).isEmpty())
                        .toList()));
        table.onDelete(
                () -> "Delete",
                rows -> editing.edit(
                        "Delete Shifts", () -> draft.during(() -> draft.get().remove(rows))));
        table.writeThrough(draft);
        new Label(table.buttons(), SWT.NONE)
                .setText("  Type days as Mon-Fri, Sat or a date, and a break as 12:00-12:30.");
        week = PageLayout.text(parent, "");
        overtime = PageLayout.text(parent, "");
        ButtonRow buttons = new ButtonRow(parent);
        buttons.add("Regular Until...", this::askForRegularHours);
        count = buttons.add(
                "Count Overtime",
                () -> editing.edit("Count Overtime", () -> Additions.overtime(editing.study(), instance())));
        count.setToolTipText("Add overtime to the objectives");
        copy = buttons.add(
                "Copy Without Overtime",
                () -> addInstance("Copy Without Overtime", () -> Overtime.addCopyWithout(editing.study(), instance())));
        copy.setToolTipText(
                "Add a copy of this instance whose shifts end with the regular hours, to decide on and compare");
    }

    @Override
    void refresh() {
        Vocabulary words = editing.words();
        ShiftEdit shifts = read();
        List<ShiftRow> rows = shifts.rows();
        Clock clock = clock();
        week.setText(rows.isEmpty() ? "" : WidgetText.literal(ShiftText.week(instance())));
        PageLayout.show(week, !rows.isEmpty());
        overtime.setText(WidgetText.literal(Overtime.state(instance(), words)));
        count.setEnabled(Overtime.isUncounted(instance()));
        copy.setEnabled(Overtime.isInShifts(DayEntries.read(instance())));
        overtime.requestLayout();
        table.setHintWhenEmpty(Vocabulary.capital(Texts.withArticle(words.machine()))
                + " that has shifts works only within them, week after week."
                + " Without any, it works day and night. Holidays are under Downtimes.");
        table.show(
                List.of(
                        // A row that a paste is just adding is not in the study yet.
                        machineOrAll(
                                row -> row < rows.size() ? rows.get(row).machine() : WorkingHours.ALL_MACHINES,
                                (row, machine) -> draft.get().setMachine(row, machine)),
                        time(
                                        "Days",
                                        row -> ShiftText.days(rows.get(row), clock),
                                        (row, text) -> draft.get().setDays(row, text))
                                .alsoCalled("day", "date")
                                .explained("The weekdays on which it begins, or the date of a single shift.")
                                .checked(row -> finding(shifts.entries(row), Literals.SHIFT_ENTRY__DAYS)),
                        EntryColumn.<Integer>typed(
                                        "From",
                                        row -> ShiftText.from(rows.get(row), clock),
                                        (row, text) -> draft.get().setFrom(row, text))
                                .alsoCalled("start"),
                        EntryColumn.<Integer>typed(
                                        "Until",
                                        row -> ShiftText.until(rows.get(row), clock),
                                        (row, text) -> draft.get().setUntil(row, text))
                                .alsoCalled("end")
                                .explained("On the next day, unless it is later than From.")
                                .checked(row -> finding(shifts.entries(row), Literals.SHIFT_ENTRY__UNTIL)),
                        EntryColumn.<Integer>typed(
                                        "Breaks",
                                        row -> ShiftText.breaks(rows.get(row), clock),
                                        (row, text) -> draft.get().setBreaks(row, text))
                                .alsoCalled("break", "lunch")
                                .explained("Such as 12:00-12:30. Put commas between several."),
                        EntryColumn.<Integer>shown("Hours a week", row -> ShiftText.hours(rows.get(row)))),
                indices(0, rows.size()));
    }

    private ShiftEdit read() {
        return new ShiftEdit(instance(), Notices.asPlainText(editing::tell));
    }

    private Optional<Finding> finding(List<ShiftEntry> entries, EAttribute field) {
        return entries.stream()
                .flatMap(entry -> editing.finding(entry, field).stream())
                .findFirst();
    }

    private void add() {
        if (clock().isDated()) {
            table.add(ADD, () -> draft.get().add(1).get(0));
            return;
        }
        String today = LocalDate.now(ZoneId.systemDefault()).toString();
        askForDate(ADD, "Shifts go by weekdays. On which date does the plan start?", today)
                .ifPresent(start -> table.add(ADD, () -> {
                    clockEdits().setStart(start);
                    return draft.get().add(1).get(0);
                }));
    }

    private void askForRegularHours() {
        editing.finishTyping();
        Vocabulary words = editing.words();
        InputDialog dialog = new InputDialog(
                table.getShell(),
                "Regular Until",
                WidgetText.literal("After what time of day, such as 15:00, is the work of all " + words.machines()
                        + " overtime? Leave it empty for none. A single " + words.machine()
                        + " can have its own time under " + Vocabulary.capital(words.machines()) + "."),
                Overtime.dailyTime(DayEntries.read(instance())).orElse(""),
                text -> text.isBlank() || TypedTimes.sinceMidnight(text.strip()).isPresent()
                        ? null
                        : "Enter a time of day, such as 15:00.");
        if (dialog.open() == Window.OK) {
            editing.edit("Regular Until", () -> Overtime.setForAll(instance(), cells(), dialog.getValue()));
        }
    }
}
