package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Focus;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The archived schedules and their values. Its selection is linked with the views. */
final class ArchivePage implements Page {
    private final EditingContext editing;
    private final EntryTable<ScheduleEntry> table;

    ArchivePage(Composite parent, EditingContext editing) {
        this.editing = editing;
        Study study = editing.study();
        PageLayout.text(parent, "The schedules that the decision maker compares. Select two to see how they relate.");
        table = PageLayout.filling(new EntryTable<>(parent, editing, "Archive"));
        table.buttons().addCommand("Import Table...", "importTable");
        table.buttons().addCommand("Paste Table...", "pasteTable");
        table.pasteWith("pasteTable");
        table.onAdd("Add Schedule", () -> Additions.schedule(study));
        table.onDuplicate(schedule -> Additions.duplicate(study.getArchive(), schedule));
        table.onDelete(row -> row);
        table.setHintWhenEmpty("The archive is empty. Import a table of past schedules, or add them one by one.");
        table.onSelect(() -> Focus.get().select(table.selection()));
        Consumer<Focus.Change> follower = change -> {
            if (change == Focus.Change.SELECTION
                    && !table.selection().equals(Focus.get().selection())) {
                table.select(Focus.get().selection());
            }
        };
        Focus.get().addListener(follower);
        parent.addDisposeListener(event -> Focus.get().removeListener(follower));
    }

    @Override
    public void refresh() {
        Study study = editing.study();
        List<EntryColumn<ScheduleEntry>> columns = new ArrayList<>();
        columns.add(EntryColumn.name("Schedule", study.getArchive(), editing));
        study.getCriteria().forEach(criterion -> columns.add(values(criterion)));
        columns.add(EntryColumn.shown("Origin", this::origin));
        columns.add(EntryColumn.<ScheduleEntry>shown(
                        "Assignment",
                        row -> row.getInstance() == null || row.getAssignment() == null
                                ? ""
                                : row.getInstance().getName())
                .explained("The instance whose " + editing.words().tasks()
                        + " the schedule assigns; empty if it has values only."));
        columns.add(EntryColumn.notes());
        table.show(columns, study.getArchive());
    }

    @Override
    public void reveal(Finding finding) {
        table.reveal(finding);
    }

    private EntryColumn<ScheduleEntry> values(CriterionEntry criterion) {
        boolean used = editing.study().getArchive().stream()
                .anyMatch(row -> Schedules.value(row.getValues(), criterion).isPresent());
        return EntryColumn.<ScheduleEntry>graded(
                        heading(criterion),
                        criterion.getScale(),
                        row -> Schedules.value(row.getValues(), criterion),
                        (row, typed) -> typed.ifPresentOrElse(
                                value -> Schedules.setValue(row.getValues(), criterion, value),
                                () -> row.getValues().removeIf(old -> old.getCriterion() == criterion)))
                .checked(row -> editing.finding(row, Literals.SCHEDULE_ENTRY__VALUES)
                        .filter(finding ->
                                Schedules.value(row.getValues(), criterion).isEmpty()
                                        && (row.getValues().isEmpty() || used)));
    }

    private static String heading(CriterionEntry criterion) {
        return criterion.getName() + (criterion.getUnit().isEmpty() ? "" : " (" + criterion.getUnit() + ")");
    }

    private String origin(ScheduleEntry schedule) {
        return switch (schedule.getOrigin()) {
            case ENTERED -> "typed";
            case IMPORTED -> "imported";
            case EDITED -> "moved by hand";
            case SOLVED -> "solver";
            case GENERATED -> "synthetic";
            case HISTORY -> "trip history";
            case POLICY ->
                editing.study().isOwnPolicy()
                        ? "current policy"
                        : "first free " + editing.words().machine();
        };
    }
}
