package org.outrank.ui.pages.instance;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.editing.DayEdits;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;

/** The stretches in which a machine is out, or on a holiday all of them. */
final class InstanceDowntimes extends InstanceTab<DowntimeEntry> {
    InstanceDowntimes(Composite parent, EditingContext editing) {
        super(parent, editing, "Downtimes");
        table.onAdd("Add Downtime", () -> DayEdits.addDowntime(instance()));
        table.buttons().add("Add Holiday...", this::addHoliday);
        table.onDelete(row -> row);
    }

    @Override
    void refresh() {
        table.setHintWhenEmpty("A downtime is a stretch in which "
                + Texts.withArticle(editing.words().machine())
                + " does nothing, such as a repair. A holiday is a downtime of all "
                + editing.words().machines() + ".");
        table.show(
                List.of(
                        machineOrAll(DowntimeEntry::getMachine, DowntimeEntry::setMachine),
                        time(
                                        "From",
                                        this::from,
                                        (row, text) -> row.setFrom(
                                                cells().time(text, Edge.START).orElse(0)))
                                .explained("A date alone is the start of that day."),
                        time(
                                        "Until",
                                        this::until,
                                        (row, text) -> EntryColumn.setNumber(
                                                row,
                                                Literals.DOWNTIME_ENTRY__UNTIL,
                                                cells().time(text, Edge.END, row.getFrom())))
                                .explained("A date alone is the end of that day. Empty: it is out for good.")
                                .checked(row -> editing.finding(row, Literals.DOWNTIME_ENTRY__UNTIL))),
                instance().getDowntimes());
    }

    private Object from(DowntimeEntry row) {
        return shownTime(OptionalDouble.of(row.getFrom()), Edge.START);
    }

    /** As a date alone, the end of a new downtime without length would seem to lie a day before its start. */
    private Object until(DowntimeEntry row) {
        return row.isSetUntil() && row.getUntil() <= row.getFrom() && clock().isDated()
                ? clock().format(row.getUntil())
                : shownTime(EntryColumn.numberIn(row, Literals.DOWNTIME_ENTRY__UNTIL), Edge.END);
    }

    private void addHoliday() {
        askForDate("Add Holiday", "On which date do all " + editing.words().machines() + " stand still?", "")
                .ifPresent(date -> table.add("Add Holiday", () -> DayEdits.addHoliday(instance(), cells(), date)));
    }
}
