package org.outrank.history;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.history.source.HistorySource;
import org.outrank.history.trips.Mapping;
import org.outrank.history.trips.TimeColumns;
import org.outrank.history.trips.TripLog;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** Reads histories for the tests, and keeps the notices. */
public final class Haulier {
    private static final List<String> NONE = List.of();

    public final List<String> notices = new ArrayList<>();
    public final TableReader reader = new TableReader(Notices.asText(notices::add));
    private final Path folder;

    public Haulier(Path folder) {
        this.folder = folder;
    }

    public String file(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name).toString();
    }

    public Table table(String text) {
        return reader.read(Path.of(file("trips.csv", text)));
    }

    public TripLog log(String text) {
        return log(text, "", "");
    }

    public TripLog log(String text, String satisfactory, String unsatisfactory) {
        Table table = table(text);
        Mapping outcomes = new Mapping("", "", TimeColumns.OPEN, satisfactory, unsatisfactory, NONE, NONE, NONE);
        return new TripLog(table, outcomes.or(Mapping.suggestedBy(table)), Progress.NONE);
    }

    /** Each trip's minutes, with NaN for one that is not timed. */
    public static List<Double> minutes(Table table, TimeColumns times) {
        Mapping given = new Mapping("", "", times, "", "", NONE, NONE, NONE);
        return new TripLog(table, given.or(Mapping.suggestedBy(table)), Progress.NONE)
                .kept().stream().map(row -> row.trip().minutes()).toList();
    }

    public Estimation estimate(HistorySource source, String query, String deliveries, String drivers) {
        Table table = source.trips(query, reader);
        return new DayRequest(deliveries, drivers, Optional.empty(), Optional.empty(), Optional.empty(), 1)
                .estimate(source, new TripLog(table, Mapping.suggestedBy(table), Progress.NONE), reader);
    }

    Estimation estimate(String trips, String deliveries, String drivers) {
        return estimate(
                new HistorySource(file("trips.csv", trips), "", ""),
                "",
                file("deliveries.csv", deliveries),
                file("drivers.csv", drivers));
    }

    public static void assertRefused(Executable work, String... words) {
        String message = assertThrows(InputException.class, work).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
