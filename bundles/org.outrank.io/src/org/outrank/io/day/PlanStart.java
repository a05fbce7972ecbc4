package org.outrank.io.day;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.outrank.base.Notices;
import org.outrank.base.Remedy;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;

/** The one moment from which all of an instance's tables count. */
final class PlanStart {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);

    private PlanStart() {}

    /** The settled start, else the instance's own, else the midnight before the earliest date; nothing without any. */
    static Optional<ZonedDateTime> of(Clock clock, TimeSettings settings, List<Moment> dates, Notices notices) {
        Moment settled = settings.start();
        ZonedDateTime own = clock.start();
        if (settled == null && own == null && dates.isEmpty()) {
            if (settings.zone() != null) {
                notices.tell(
                        "The time zone has no effect, as the plan has no dates; give its start.", ReadRemedies.START);
            }
            return Optional.empty();
        }
        ZoneId zone = Optional.ofNullable(settings.zone())
                .or(() -> Optional.ofNullable(own).map(ZonedDateTime::getZone))
                .or(() -> Optional.ofNullable(settled).map(Moment::zone))
                .orElseGet(() -> zoneOf(dates, notices));
        if (settled != null) {
            return Optional.of(settled.assuming(zone).withZoneSameInstant(zone));
        }
        Optional<LocalDate> earliest = dates.stream()
                .map(date -> date.assuming(zone).withZoneSameInstant(zone).toLocalDate())
                .min(Comparator.naturalOrder());
        if (own != null) {
            earliest.filter(own.toLocalDate()::isAfter)
                    .ifPresent(date -> notices.tell(
                            "The plan keeps its start on " + DATE.format(own)
                                    + ", though the tables go back to " + DATE.format(date)
                                    + ". To plan from then, move the start.",
                            ReadRemedies.START));
            return Optional.of(own.withZoneSameLocal(zone));
        }
        LocalDate first = earliest.orElseThrow();
        notices.tell(
                "The plan starts at midnight on " + DATE.format(first)
                        + ", the earliest date in the tables. If it starts at another time, say when.",
                ReadRemedies.START);
        return Optional.of(first.atStartOfDay(zone));
    }

    /** That of the earliest date that names one, where a place goes before an offset; else one without summer time. */
    private static ZoneId zoneOf(List<Moment> dates, Notices notices) {
        Optional<ZoneId> named = dates.stream()
                .filter(date -> date.zone() != null)
                .min(Comparator.comparing((Moment date) -> date.zone() instanceof ZoneOffset)
                        .thenComparing(date -> date.assuming(ZoneOffset.UTC).toInstant()))
                .map(date -> Objects.requireNonNull(date.zone()));
        named.ifPresent(zone -> notices.tell(
                "Times are shown in the zone "
                        + (zone instanceof ZoneOffset ? ZoneId.ofOffset("UTC", (ZoneOffset) zone) : zone)
                        + ", which the tables name. For another, or for summer time, name the place.",
                Remedy.toFillIn("choose the time zone", "zone", "")));
        return named.orElse(ZoneOffset.UTC);
    }
}
