package org.outrank.ui.pages.instance;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.DayEdits;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;

/** The stretches in which a machine is out. */
final class InstanceDowntimes extends InstanceTab<DowntimeEntry> {
    InstanceDowntimes(Composite parent, EditingContext editing) {
        super(parent, editing, "Downtimes");
        table.onAdd("Add Downtime", () -> DayEdits.addDowntime(instance()));
        table.onDelete(row -> row);
    }

    @Override
    void refresh() {
        table.setHintWhenEmpty("A downtime is a stretch in which a "
                + editing.words().machine() + " does nothing, such as a break or a repair.");
        table.show(
                List.of(
                        machineChoice(
                                Vocabulary.capital(editing.words().machine()),
                                false,
                                DowntimeEntry::getMachine,
                                DowntimeEntry::setMachine),
                        EntryColumn.typed(
                                "From",
                                row -> shownTime(OptionalDouble.of(row.getFrom())),
                                (row, text) -> row.setFrom(
                                        DayEdits.time(instance(), text).orElse(0))),
                        time("Until", Literals.DOWNTIME_ENTRY__UNTIL, row -> row, row -> row)
                                .explained("Empty: it is out for good.")
                                .checked(row -> editing.finding(row, Literals.DOWNTIME_ENTRY__UNTIL))),
                instance().getDowntimes());
    }
}
