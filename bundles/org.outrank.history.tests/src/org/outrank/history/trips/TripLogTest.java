package org.outrank.history.trips;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.history.Haulier.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Progress;
import org.outrank.history.Haulier;
import org.outrank.history.trips.Trip.Outcome;
import org.outrank.io.table.Table;

class TripLogTest {
    private static final String FLAGS = """
            driver,minutes,punctual,delay
            Ana,10,G,
            Ana,10,,R
            Ana,10,G,R
            Ana,10,,
            """;

    private static final String RATINGS = "driver,minutes,rating\nAna,9,5\nAna,9,3.2\nAna,9,4.5\nAna,9,NULL\n";

    private final Haulier haulier;

    TripLogTest(@TempDir Path folder) {
        haulier = new Haulier(folder);
    }

    @Test
    void countsAndListsEveryReasonOfEveryRow() {
        TripLog log = haulier.log("""
                trip,driver,client,distance,start,end,satisfactory
                T1,Ana,A,10,2024-05-01 08:00,2024-05-01 09:00,yes
                T1,Ana,A,10,2024-05-01 08:00,2024-05-01 09:00,yes
                T2,NULL,A,10,2024-05-01 08:00,,no
                T3,Ana,,far,2024-05-01 08:00,2024-05-01 07:00,yes
                T4,Ana,A,10,1899-12-30 00:00,2024-05-01 09:00,yes
                T5,Ana,A,10,soon,2024-05-01 09:00,perhaps
                T6,Ana,A,10,2999-05-01 08:00,2999-05-01 08:00,yes
                T7,Ana,A,10,2024-05-01 08:00,2024-05-01 09:00,yes,stray
                T8,,A,10,2024-05-01 08:00,2024-05-01 09:00,yes
                """);

        assertEquals(
                List.of(
                        "no driver 2",
                        "repeats an earlier row 1",
                        "no end 1",
                        "distance is not a number 1",
                        "no client 1",
                        "ends before it starts 1",
                        "start is before 1971 1",
                        "start is not a date 1",
                        "no outcome 1",
                        "start is in the future 1",
                        "takes no time 1",
                        "more cells than headings 1"),
                log.reasonSheet().rows().stream()
                        .map(row -> row.get(0) + " " + row.get(1))
                        .toList());
        assertEquals(List.of("T1", "T3"), trips(log).map(Trip::id).toList());
        assertEquals(8, log.unusableSheet().rows().size());
        assertEquals(
                List.of(4, "no driver; no end", "left out", "T2"),
                log.unusableSheet().rows().get(1).subList(0, 4));
    }

    @Test
    void aRowOfTotalsIsNoTrip() {
        assertEquals(1, trips(haulier.log("driver,minutes\nAna,10\nTotal,10\n")).count());
    }

    @Test
    void twoSignsLeaveARowWithBothOrNeitherUnknown() {
        assertEquals(
                List.of(Outcome.SATISFACTORY, Outcome.UNSATISFACTORY, Outcome.UNKNOWN, Outcome.UNKNOWN),
                trips(haulier.log(FLAGS, "punctual=g", "delay=R"))
                        .map(Trip::outcome)
                        .toList());
    }

    @Test
    void aFlagAloneIsAmbiguousUntilTheEmptyCellIsExplained() {
        assertRefused(() -> haulier.log(FLAGS, "punctual=G", ""), "only one outcome", "--unsatisfactory");
        assertEquals(
                List.of(Outcome.SATISFACTORY, Outcome.UNSATISFACTORY, Outcome.SATISFACTORY, Outcome.UNSATISFACTORY),
                trips(haulier.log(FLAGS, "punctual=G", "punctual="))
                        .map(Trip::outcome)
                        .toList());
    }

    @Test
    void aMistypedValueOrAMissingColumnIsRefused() {
        assertRefused(() -> haulier.log(FLAGS, "punctual=green", ""), "never says green", "\"G\"");
        assertRefused(() -> haulier.log("who,minutes,ok\nAna,5,yes\n"), "--driver");
        assertRefused(() -> haulier.log("driver,start,ok\nAna,2024-05-01,yes\n"), "--duration");
        assertRefused(() -> haulier.log("driver,minutes,ok\n"), "no trips");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rating>=4.5||SUS?",
                "rating > 4,5||SUU?",
                "rating≥4.5||SUS?",
                "|rating<4.5|SUS?",
                "|rating<=4.5|SUU?",
                "rating at least 4.5||SUS?",
                "|rating At Most 4.5|SUU?",
                "rating>4.8|rating<4|SU??",
                "rating=5.0||SUU?",
                "rating!=3.2||SUS?",
                "rating>0||SSS?",
                "||????"
            })
    void anOutcomeMayBeAThresholdOrLeftOut(String good, String bad, String outcomes) {
        TripLog log = haulier.log(RATINGS, Objects.toString(good, ""), Objects.toString(bad, ""));

        assertEquals(
                outcomes,
                trips(log)
                        .map(trip -> trip.isRated() ? trip.outcome().name().substring(0, 1) : "?")
                        .collect(Collectors.joining()));
    }

    @Test
    void aThresholdNeedsNumbers() {
        assertRefused(() -> haulier.log(RATINGS, "rating>=good", ""), "not a number");
        assertRefused(() -> haulier.log(RATINGS, "driver>4", ""), "never says a number > 4");
    }

    @Test
    void datesThatCanBeReadTwoWaysAreNotGuessed() {
        assertRefused(() -> haulier.log("driver,date,minutes,ok\nAna,01/02/2024,5,yes\n"), "ambiguous", "--dates");
    }

    @Test
    void numbersAreAmountsUnlessTheyAreCalledCodes() {
        Table table = haulier.table("driver,truck_type,minutes,ok\nAna,2,5,yes\n");
        Mapping coded = new Mapping("", "", TimeColumns.OPEN, "", "", List.of(), List.of("truck_type"), List.of());

        Load amount = trips(new TripLog(table, Mapping.suggestedBy(table), Progress.NONE))
                .toList()
                .get(0)
                .load();
        Load code = trips(new TripLog(table, coded.or(Mapping.suggestedBy(table)), Progress.NONE))
                .toList()
                .get(0)
                .load();

        assertRefused(() -> haulier.log("driver,distance,minutes,ok\nAna,50 km,5,yes\n"), "row 2", "--codes");
        assertEquals(new Load(List.of(2.0), List.of(), List.of("2")), amount);
        assertEquals(new Load(List.of(), List.of("2"), List.of("2")), code);
    }

    private static Stream<Trip> trips(TripLog log) {
        return log.kept().stream().map(TripLog.Row::trip);
    }
}
