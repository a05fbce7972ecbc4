package org.outrank.study.editing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.day.Weekdays;
import org.outrank.io.table.Labels;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ShiftEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Periods;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.mapping.CalendarEntries;
import org.outrank.study.mapping.DayEntries;

/** A working copy of an instance's table of shifts. Only the rows that were changed are written. */
public final class ShiftEdit {
    private static final ShiftRow USUAL = new ShiftRow(
            WorkingHours.ALL_MACHINES,
            EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
            null,
            List.of(new Period(8 * 60, 16 * 60)));

    private final InstanceEntry instance;
    private final Notices notices;
    private final List<ShiftRow> rows = new ArrayList<>();
    private final List<List<ShiftEntry>> entries = new ArrayList<>();
    private final Set<Integer> changed = new TreeSet<>();

    /** @param notices is told what a change did beyond the obvious */
    public ShiftEdit(InstanceEntry instance, Notices notices) {
        this.instance = instance;
        this.notices = notices;
        for (ShiftEntry entry : instance.getShifts()) {
            ShiftRow row = ShiftRow.of(CalendarEntries.shift(entry), clock());
            int last = rows.size() - 1;
            Optional<ShiftRow> joined =
                    last < 0 ? Optional.empty() : rows.get(last).continuedBy(row);
            if (joined.isPresent()) {
                rows.set(last, joined.get());
                entries.get(last).add(entry);
            } else {
                rows.add(row);
                entries.add(new ArrayList<>(List.of(entry)));
            }
        }
    }

    public List<ShiftRow> rows() {
        return List.copyOf(rows);
    }

    /** What the study stores of a row: an entry for each stretch of work. */
    public List<ShiftEntry> entries(int index) {
        return List.copyOf(entries.get(index));
    }

    /** Adds shifts of all machines from Monday to Friday, 08:00 to 16:00, and returns their indices. */
    public List<Integer> add(int count) {
        new ClockEdits(instance, notices).showClock();
        List<Integer> added =
                IntStream.range(rows.size(), rows.size() + count).boxed().toList();
        for (int index : added) {
            rows.add(USUAL);
            entries.add(new ArrayList<>());
            changed.add(index);
        }
        return added;
    }

    /** The other rows keep their indices until the copy is written. */
    public void remove(Collection<Integer> indices) {
        indices.forEach(index -> instance.getShifts().removeAll(entries.get(index)));
        changed.removeAll(indices);
    }

    public void setMachine(int index, int machine) {
        ShiftRow row = rows.get(index);
        set(index, new ShiftRow(machine, row.days(), row.date(), row.stretches()));
    }

    /** Takes weekdays such as Mon-Fri, or a date. */
    public void setDays(int index, String typed) {
        ShiftRow row = rows.get(index);
        Set<DayOfWeek> days = Weekdays.parse(typed).orElse(Set.of());
        LocalDate date = null;
        if (typed.strip().equals(ShiftText.ONCE) && !clock().isDated()) {
            days = Set.of();
        } else if (days.isEmpty()) {
            new ClockEdits(instance, notices).startBefore(List.of(typed));
            date = TimeText.date(typed, clock())
                    .map(moment -> moment.local().toLocalDate())
                    .orElseThrow(() -> new InputException(Labels.quote(typed.strip())
                            + " names no days; enter weekdays such as Mon-Fri or Mon, Wed, or a date."));
        } else if (row.until() - row.from() > ShiftRow.MINUTES_PER_DAY) {
            throw new InputException("A weekly shift lasts 24 hours at most; shorten this one first.");
        }
        set(index, new ShiftRow(row.machine(), days, date, row.stretches()));
    }

    public void setFrom(int index, String typed) {
        ShiftRow row = rows.get(index);
        double from = minutes(row, typed);
        if (row.isOnADay()) {
            from %= ShiftRow.MINUTES_PER_DAY;
        }
        boolean withinADay = row.isOnADay() && row.until() - row.from() <= ShiftRow.MINUTES_PER_DAY;
        setEnds(index, from, withinADay ? ShiftRow.next(row.until(), from) : row.until());
    }

    /** A time that is not later than the shift's start lies on the next day. A dated shift also takes a date. */
    public void setUntil(int index, String typed) {
        ShiftRow row = rows.get(index);
        String text = typed.replace(ShiftText.NEXT_DAY, "");
        double until;
        if (row.date() != null && TimeText.date(text, clock()).isPresent()) {
            double time = TimeText.time(text, clock(), Edge.END, row.time(0, clock()));
            until = ShiftRow.minutesSince(row.date(), time, clock());
        } else {
            until = row.isOnADay() ? ShiftRow.next(minutes(row, text), row.from()) : minutes(row, text);
        }
        setEnds(index, row.from(), until);
    }

    /** Takes breaks such as "9:00-9:15, 12:00-12:30". */
    public void setBreaks(int index, String typed) {
        ShiftRow row = rows.get(index);
        List<Period> breaks = new ArrayList<>();
        for (String one : typed.isBlank() ? new String[0] : typed.split("[,;]")) {
            String[] ends = one.split("[-–—]|\\bto\\b");
            if (ends.length != 2) {
                throw new InputException(
                        Labels.quote(one.strip()) + " is no break; enter its start and end, as in 12:00-12:30.");
            }
            Period gap = placed(new Period(minutes(row, ends[0]), minutes(row, ends[1])), row, row.from());
            if (gap.from() <= row.from() || gap.until() <= gap.from() || gap.until() >= row.until()) {
                throw new InputException(
                        "The break " + one.strip() + " does not lie within the shift; correct either.");
            }
            breaks.add(gap);
        }
        set(index, row.between(row.from(), row.until(), Periods.joined(breaks)));
    }

    /** Changes the entries in place, so that a merge sees which shift was changed. */
    public void write() {
        for (int index : changed) {
            List<ShiftEntry> own = entries.get(index);
            List<Shift> shifts = rows.get(index).shifts(clock());
            for (int at = 0; at < shifts.size(); at++) {
                if (at < own.size()) {
                    CalendarEntries.set(own.get(at), shifts.get(at));
                } else {
                    List<ShiftEntry> all = instance.getShifts();
                    own.add(CalendarEntries.row(shifts.get(at)));
                    all.add(at == 0 ? all.size() : all.indexOf(own.get(at - 1)) + 1, own.get(at));
                }
            }
            instance.getShifts().removeAll(own.subList(shifts.size(), own.size()));
        }
    }

    private void setEnds(int index, double from, double until) {
        ShiftRow row = rows.get(index);
        List<Period> kept = row.breaks().stream()
                .map(gap -> placed(gap, row, from))
                .filter(gap -> gap.from() > from && gap.until() < until)
                .toList();
        if (kept.size() < row.breaks().size()) {
            notices.tell("A break that no longer lies within its shift was removed.");
        }
        set(index, row.between(from, until, Periods.joined(kept)));
    }

    /** The break when it first comes in a shift that starts then. */
    private static Period placed(Period gap, ShiftRow row, double shiftStart) {
        double from = ShiftRow.next(gap.from(), shiftStart);
        return row.isOnADay() ? new Period(from, ShiftRow.next(gap.until(), from)) : gap;
    }

    /** In a shift on a day, a whole number is an hour. */
    private double minutes(ShiftRow row, String typed) {
        String text = Labels.clean(typed);
        if (!row.isOnADay() && !text.isEmpty()) {
            return clock().minutes(TimeText.time(text, clock(), Edge.START, 0));
        }
        return TypedTimes.sinceMidnight(text.matches("\\d\\d?") ? text + ":00" : text)
                .map(ShiftRow::minutes)
                .filter(minutes -> minutes <= 2 * ShiftRow.MINUTES_PER_DAY)
                .orElseThrow(
                        () -> new InputException(Labels.quote(text) + " is no time of day; enter one such as 07:30."));
    }

    private void set(int index, ShiftRow row) {
        if (!row.equals(rows.set(index, row))) {
            changed.add(index);
        }
    }

    private Clock clock() {
        return DayEntries.clock(instance);
    }
}
