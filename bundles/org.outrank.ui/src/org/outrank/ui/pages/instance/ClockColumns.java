package org.outrank.ui.pages.instance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notices;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.editing.ClockEdits;
import org.outrank.study.editing.TimeUnits;
import org.outrank.study.mapping.DayEntries;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;

/** The columns for an instance's unit of time, start and zone. */
final class ClockColumns {
    private static final List<Optional<DurationUnit>> UNITS = Stream.of(
                    DurationUnit.SECONDS, DurationUnit.MINUTES, DurationUnit.HOURS, DurationUnit.DAYS)
            .map(Optional::of)
            .toList();

    private ClockColumns() {}

    static List<EntryColumn<InstanceEntry>> of(EditingContext editing) {
        Function<InstanceEntry, ClockEdits> edits =
                instance -> new ClockEdits(instance, Notices.asPlainText(editing::tell));
        return List.of(
                EntryColumn.<InstanceEntry, Optional<DurationUnit>>chosen(
                                "Unit of time",
                                instance -> DayEntries.clock(instance).unit(),
                                () -> UNITS,
                                unit -> unit.map(DurationUnit::toString).orElse("not set"),
                                (instance, unit) -> edits.apply(instance).setUnit(unit.orElseThrow()))
                        .explained("What the durations and set-ups are counted in. Changing it converts none of their"
                                + " numbers; dates and clock times stay as they are.")
                        .checked(instance -> TimeUnits.contradicting(instance).stream()
                                .flatMap(criterion ->
                                        editing.finding(criterion, Literals.CRITERION_ENTRY__UNIT).stream())
                                .findFirst()),
                EntryColumn.<InstanceEntry>typed(
                                "Start",
                                instance -> ClockEdits.startText(DayEntries.clock(instance)),
                                (instance, text) -> edits.apply(instance).setStart(text))
                        .explained("When the plan begins, such as 21 Dec 07:00. Changing it keeps all other dates."
                                + " Empty: times are plain numbers."),
                EntryColumn.<InstanceEntry>typed(
                                "Time zone",
                                instance -> ClockEdits.zoneText(DayEntries.clock(instance)),
                                (instance, text) -> edits.apply(instance).setZone(text))
                        .explained("Such as Europe/Berlin. It matters when the clocks change for summer time."
                                + " Changing it keeps all dates and clock times."));
    }
}
