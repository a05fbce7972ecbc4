package org.outrank.study.editing;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.table.Labels;
import org.outrank.io.text.Moment;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;

/** Changes an instance's unit of time, start and zone, within an {@link org.outrank.study.OpenStudy#edit}. */
public final class ClockEdits {
    /** How the start of an instance with clock times but no dates is shown. */
    private static final String UNDATED = "00:00, no date";

    private static final String NO_ZONE = "none";
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH);

    private final InstanceEntry instance;
    private final Notices notices;

    /** @param notices is told what a change did beyond the obvious */
    public ClockEdits(InstanceEntry instance, Notices notices) {
        this.instance = instance;
        this.notices = notices;
    }

    /** Empty where times are plain numbers. */
    public static String startText(Clock clock) {
        return clock.isDated() ? START.format(clock.moment(0)) : clock.isSet() ? UNDATED : "";
    }

    /** Empty without dates. */
    public static String zoneText(Clock clock) {
        if (!clock.isDated()) {
            return "";
        }
        ZoneId zone = clock.moment(0).getZone();
        return zone.equals(ZoneOffset.UTC) ? NO_ZONE : zone.getId();
    }

    /** The lengths keep their numbers, and so mean another time. Dates and clock times stay what they were. */
    public void setUnit(DurationUnit unit) {
        Clock old = clock();
        if (old.unit().equals(Optional.of(unit))) {
            return;
        }
        Day day = DayEntries.read(instance);
        retime(day.countingIn(unit), day.recounting(unit));
        TimeUnits.passToCriteria(instance);
        notices.tell("The numbers are not converted: a duration or set-up of 2 now means 2 " + unit + "."
                + (old.isSet() ? " Dates and clock times stay as they were." : ""));
    }

    /** Takes a date, or a time on the start's day. An empty text takes away the dates, or else the clock. */
    public void setStart(String typed) {
        Clock old = clock();
        String text = Labels.clean(typed);
        Optional<Duration> timeOfDay =
                text.equals(UNDATED) ? Optional.of(Duration.ZERO) : TypedTimes.sinceMidnight(text);
        if (old.isDated() && (text.isEmpty() || text.equals(UNDATED))) {
            startAt(old.moment(0).toLocalDate().atStartOfDay(ZoneOffset.UTC));
            DayEntries.setClock(instance, new Clock(old.minutesPerUnit()));
            notices.tell("The instance has no dates now. Its times count the hours from midnight of its first day.");
        } else if (text.isEmpty()) {
            DayEntries.setClock(instance, new Clock(old.minutesPerUnit(), false, null));
        } else if (old.isDated() && timeOfDay.isPresent()) {
            startAt(old.moment(old.timeOfDay(0, timeOfDay.get())));
        } else if (timeOfDay.filter(Duration::isZero).isPresent()) {
            showClock();
        } else {
            startAt(start(text, old));
        }
    }

    /** The start that a typed date means for an instance with this clock. */
    public static ZonedDateTime start(String typed, Clock clock) {
        Moment moment = TimeText.date(typed, clock)
                .orElseThrow(() -> new InputException(
                        Labels.quote(typed.strip()) + " is no date; enter one such as 2026-03-04 08:00."));
        if (!clock.isDated()) {
            return moment.assuming(ZoneOffset.UTC);
        }
        ZoneId zone = clock.moment(0).getZone();
        return moment.assuming(zone).withZoneSameInstant(zone);
    }

    /** Every time keeps its date and its time of day. */
    public void setZone(String typed) {
        boolean none = typed.isBlank() || typed.strip().equalsIgnoreCase(NO_ZONE);
        if (clock().isDated()) {
            startAt(clock().moment(0).withZoneSameLocal(none ? ZoneOffset.UTC : TypedTimes.zone(typed)));
        } else if (!none) {
            throw new InputException("A time zone needs dates; enter the start first.");
        }
    }

    /** Gives an instance without dates a start, if any of the texts is a date. No number changes. */
    public void startBefore(List<String> texts) {
        if (clock().isDated()) {
            return;
        }
        Clock old = clock();
        texts.stream()
                .flatMap(text -> TimeText.date(text, old).stream())
                .min(Comparator.comparing(Moment::local))
                .ifPresent(first -> {
                    requireUnit();
                    DayEntries.setClock(
                            instance,
                            clock().startingAt(first.assuming(ZoneOffset.UTC).truncatedTo(ChronoUnit.DAYS)));
                    notices.tell("The plan now starts on " + startText(clock())
                            + ", the earliest date entered. If it starts at another time, change Start above.");
                });
    }

    /** Shows the times as on a clock from now on. */
    void showClock() {
        requireUnit();
        DayEntries.setClock(instance, clock().shown());
    }

    /** Takes a unit that nothing has named to be the minute, and says so. */
    void requireUnit() {
        if (clock().minutesPerUnit() == 0) {
            DayEntries.setClock(instance, Clock.plain(DurationUnit.MINUTES));
            notices.tell("Durations are taken to be minutes; if they are not, undo and choose the Unit of time first.");
        }
    }

    /** Every time keeps its date and its time of day. */
    public void startAt(ZonedDateTime start) {
        requireUnit();
        Day day = DayEntries.read(instance);
        retime(day.startingAt(start), day.retiming(start));
    }

    private void retime(Day changed, DoubleUnaryOperator change) {
        DayEntries.write(instance, changed);
        instance.getObjectives().stream()
                .filter(DayEdits::isLastEnd)
                .forEach(objective -> Instances.changeLimitsAndTarget(objective, change));
    }

    private Clock clock() {
        return DayEntries.clock(instance);
    }
}
