package org.outrank.history.trips;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.history.Haulier.assertRefused;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.DurationUnit;
import org.outrank.base.Progress;
import org.outrank.history.Haulier;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableBuilder;
import org.outrank.io.table.TableReader;

class TripTimingTest {
    private static final double UNTIMED = Double.NaN;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minutes|90",
                "duration|1:30",
                "duration|01:30:00.000",
                "Duration (h)|1.5",
                "duration_sec|5400",
                "TripDurationSec|5400",
                "tripdurationsec|5400",
                "DURATION_IN_SECONDS|5400",
                "durationMs|5400000",
                "elapsed_millis|5400000",
                "Duration [days]|0.0625",
                "hours|1.5",
                "duration_hours_total|1.5",
                "Driver's duration|90",
                "duration second leg|90",
                "Duration (mm:ss)|90:00",
                "Duration (hh:mm:ss)|1:30:00",
                "duration_h|1:30",
                "duration|1h 30m",
                "duration|1h30",
                "duration|1 hour and 30 minutes",
                "duration|1.5 hrs",
                "duration|5400s",
                "duration|PT1H30M",
                "duration|0 days 01:30:00",
                "duration|0.01:30:00"
            })
    void aDurationIsReadInItsOwnUnit(String heading, String cell) {
        assertEquals(List.of(90.0), minutes(heading + "\n" + cell, TimeColumns.OPEN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,end\n2025-03-28T08:00:00+01:00,2025-03-28T08:30:00Z",
                "start,end\n2025-03-30T01:00:00+01:00,2025-03-30T03:30:00+02:00",
                "start,end\n2025-10-26 02:00 CEST,2025-10-26 02:30 CET",
                "start,end\n2025-03-28 08:00:00.75,2025-03-28 09:30:00.75",
                "start,end\n30.04.2024 23:15,01.05.2024 00:45",
                "start,end\n2025-03-28 23:00,00:30",
                "start,end\n2025-03-28 22:30,2025-03-28 24:00",
                "start,end\n2025-03-28T00:15+01:00,00:45Z",
                "start,end\n1710236400,1710241800",
                "start_ms,end_ms\n1710236400000,1710241800000",
                "start,end\n1710236400,2024-03-12T12:10:00+01:00",
                "start,end_utc\n2025-03-28T08:00+01:00,2025-03-28 08:30",
                "start,end\n23:00,0:30",
                "start,stop,arrived,starttime,stoptime\nDepot,12,1,2024-03-11 08:00,2024-03-11 09:30",
                "date,start,end\n2024-05-01,8:15,9:45",
                "date,start,end\n2024-03-11,11:45:00 AM,1:15:00 PM",
                "date,start,end\n2024-03-11,11 pm,12:30 am",
                "date,start,end\n2024-03-11,24:10,25:40",
                "date,start,end\n2024-03-11,22:30,00:00",
                "date,start,end\n2024-03-11,08:00:00.25,09:30:00.25",
                "date,start,end\n2024-03-11,23:00,2024-03-12 00:30",
                "date,start,end\n20240311,0.3333333,0.3958333",
                "date,start,end\n2025-03-01,1097216:00:00,1097217:30:00",
                "Start Date,Start Time,End Date,End Time\n2024-03-11,23:00,2024-03-12,00:30",
                "start,end,duration\n2025-03-28 08:00,2025-03-28 09:31,5400"
            })
    void aTripLastsFromInstantToInstant(String trips) {
        assertEquals(List.of(90.0), minutes(trips, TimeColumns.OPEN));
    }

    @Property(tries = 200, seed = "1")
    void theZonesInWhichATripIsWrittenDoNotMatter(
            @ForAll @IntRange(min = -24, max = 28) int startHalfHours,
            @ForAll @IntRange(min = -24, max = 28) int endHalfHours,
            @ForAll @IntRange(min = 1, max = 5000) int taken) {
        Instant start = Instant.parse("2025-03-29T23:00:00Z");
        TableBuilder trips = new TableBuilder("trips", List.of("driver", "start", "end"), new TableReader(text -> {}));
        trips.add(List.of("Ana", "2025-03-31T08:00+02:00", ""));
        trips.add(List.of(
                "Ana",
                start.atOffset(ZoneOffset.ofTotalSeconds(1800 * startHalfHours)),
                start.plusSeconds(60L * taken).atOffset(ZoneOffset.ofTotalSeconds(1800 * endHalfHours))));

        assertEquals(List.of(UNTIMED, (double) taken), Haulier.minutes(trips.build(), TimeColumns.OPEN));
    }

    @Test
    void fractionsOfASecondCount() {
        assertEquals(
                List.of(0.025), minutes("start,end\n2025-03-28 08:00:00.25,2025-03-28 08:00:01.75", TimeColumns.OPEN));
    }

    @Test
    void anEndBeforeTheStartIsTheNextDaysUnlessThatIsFarLongerThanTripsAre() {
        assertEquals(
                List.of(12.0, 24.0, 30.0, UNTIMED),
                minutes("start,end\n23:40,23:52\n23:40,00:04\n23:40,00:10\n09:00,08:55", TimeColumns.OPEN));
        assertEquals(List.of(840.0, 900.0), minutes("start,end\n18:00,08:00\n17:00,08:00", TimeColumns.OPEN));
        assertEquals(
                List.of(2940.0),
                minutes("start_date,start_time,end_date,end_time\n2024-03-11,8:00,2024-03-13,9:00", TimeColumns.OPEN));
    }

    @Test
    void aNamedZoneSettlesLocalTimesAndDays() {
        TimeColumns berlin = new TimeColumns("", "", "", "", "", Optional.empty(), TimeColumns.zone("europe/berlin"));
        Table late = new Haulier(folder).table("driver,start,end\nAna,2025-03-27T23:30Z,2025-03-28 02:00\n");
        Mapping mapping = new Mapping("", "", berlin, "", "", List.of(), List.of(), List.of());

        assertEquals(
                List.of(90.0, 20.0),
                minutes("start,end\n2025-03-30 01:00,2025-03-30 03:30\n2025-10-26 02:50,2025-10-26 02:10", berlin));
        assertEquals(List.of(300.0), minutes("date,start,end\n2025-03-29,23:00,05:00", berlin));
        assertEquals(List.of(90.0), Haulier.minutes(late, berlin));
        assertEquals(
                List.of(LocalDate.of(2025, 3, 28)),
                new TripLog(late, mapping.or(Mapping.suggestedBy(late)), Progress.NONE).days());
        assertRefused(() -> TimeColumns.zone("Mars/Olympus"), "Europe/Berlin");
    }

    @Test
    void aGivenUnitOutweighsTheHeadingButNotACellsOwn() {
        TimeColumns seconds = new TimeColumns("", "", "", "", "", Optional.of(DurationUnit.SECONDS), Optional.empty());

        assertEquals(List.of(30.0, 30.0), minutes("duration_min\n1800\n0:30:00", seconds));
        assertRefused(() -> minutes("start,end\n8:00,9:00", seconds), "--duration");
    }

    @Test
    void theResultSaysWhichUnitItTook() {
        Haulier haulier = new Haulier(folder);

        assertTrue(haulier.log("driver,duration_s\nAna,1800\n")
                .description()
                .get(0)
                .contains("in seconds, by its heading"));
        assertTrue(
                haulier.log("driver,duration\nAna,1:30\n").description().get(0).contains("as hours:minutes"));
        assertTrue(haulier.log("driver,duration\nAna,1800\n")
                .description()
                .get(0)
                .contains("in minutes, which is assumed"));
        assertTrue(haulier.notices.toString().contains("lasts 30 hours. If that is wrong"), haulier.notices.toString());
    }

    private List<Double> minutes(String withoutDriver, TimeColumns times) {
        return Haulier.minutes(new Haulier(folder).table("driver," + withoutDriver.replace("\n", "\nAna,")), times);
    }
}
