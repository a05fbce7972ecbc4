package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.InputException;
import org.outrank.io.InstanceFiles;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Relation;
import org.outrank.report.DispatchList;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.history.NewDelivery;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.solving.Runs;

class HistoryCommandTest {
    private final Path folder;

    HistoryCommandTest(@TempDir Path folder) {
        this.folder = folder;
        assertEquals(0, CommandResult.of("history", "--example", folder).status());
    }

    @Test
    void theExampleLeadsToARecommendationThatBeatsTheCurrentPolicy() {
        Path file = folder.resolve("day.outrank");
        Path preferences = folder.resolve("preferences.json");
        PreferenceFiles.write(
                preferences,
                ParameterSets.preferences(
                        ExampleStudy.create().getParameterSets().get(0)));

        JsonObject history =
                history("--past-days", 10, "--output", file, "--json").json();
        CommandResult.of("import", file, "--preferences", preferences, "--json").json();
        CommandResult.of("solve", file, "--evaluations", 20_000, "--save", "--json")
                .json();

        assertEquals(3, history.getAsJsonObject("unusable").get("no driver").getAsInt());
        assertEquals(24 * 7, history.getAsJsonArray("estimates").size());
        Study study = StudyFiles.load(file);
        assertEquals(10, study.getArchive().size());
        Run run = Runs.newest(study);
        Comparison pair = Comparison.of(run.getParameters(), List.of(Runs.recommended(run), run.getReference()));
        assertTrue(pair.outranking()
                .holds(
                        Relation.P,
                        pair.table().rows().get(0),
                        pair.table().rows().get(1)));
        assertTrue(DispatchList.of(run.getReference()).rows().stream().anyMatch(row -> row.contains("time, risk")));
    }

    @Test
    void aStudyEstimatesANewDeliveryWithoutTheHistory() {
        Path file = folder.resolve("day.outrank");
        history("-o", file);
        InstanceEntry day = StudyFiles.load(file).getInstances().get(0);
        NewDelivery form = NewDelivery.of(day).orElseThrow();

        Map<String, List<NewDelivery.Value>> likeTheFirst = form.estimate(
                Map.of("client", "Acme Foods", "truck_type", "Reefer", "volume_m3", "12,0", "distance_km", "50"));

        day.getMeasures().forEach(measure -> {
            for (int driver = 0; driver < day.getMachines().size(); driver++) {
                assertEquals(
                        new NewDelivery.Value(
                                InstanceEdits.value(measure, 0, driver), InstanceEdits.isEstimated(measure, 0, driver)),
                        likeTheFirst.get(measure.getName()).get(driver));
            }
        });
        assertTrue(form.estimate(Map.of()).get("time").get(0).isMarked());
        assertThrows(InputException.class, () -> form.estimate(Map.of("distance_km", "far")));
    }

    @Test
    void aLogInSecondsWithARatingIsReadAsTheOptionsSay() throws IOException {
        Files.writeString(
                folder.resolve("trips.csv"),
                "driver,distance_km,took,rating\nAna,4,720,4.9\nAna,6,1080,3.2\nAna,14,2520,4.5\n");
        Files.writeString(folder.resolve("deliveries.csv"), "id,distance_km\nD1,10\n");

        JsonObject alone = history("--duration", "took", "--duration-unit", "seconds", "--json")
                .json();
        JsonObject rated = history("--duration", "took", "--satisfactory", "rating>=4.5", "--json")
                .json();

        JsonObject timed = alone.getAsJsonArray("estimates").get(0).getAsJsonObject();
        assertEquals(30, timed.get("time").getAsDouble());
        assertFalse(timed.has("risk"));
        assertEquals("seconds", alone.get("durationUnit").getAsString());
        assertEquals("minutes", rated.get("durationUnit").getAsString());
        assertEquals(
                2,
                rated.getAsJsonArray("estimates")
                        .get(0)
                        .getAsJsonObject()
                        .get("reliability")
                        .getAsInt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration-unit.csv       | --duration=TripDurationSec | 6  | 30
            zones-control.csv       | --driver=driver            | 24 | 90
            zones-open-trip.csv     | --driver=driver            | 24 | 90
            zones-end-in-utc.csv    | --driver=driver            | 24 | 90
            clock-past-midnight.csv | --driver=driver            | 6  | 30
            clock-am-pm.csv         | --driver=driver            | 6  | 30
            epoch-times.csv         | --driver=driver            | 6  | 30
            log-without-outcome.csv | --driver=driver            | 6  | 30
            log-without-outcome.csv | --satisfactory=rating>=4.5 | 6  | 30
            moment-as-time.xlsx     | --to=2025-03-11            | 22 | 90
            """)
    void ordinaryLogsGiveTheRightTime(String name, String option, int timed, double minutes) throws IOException {
        Path trips = folder.resolve(name);
        try (InputStream sample = getClass().getResourceAsStream("histories/" + name)) {
            Files.copy(sample, trips);
        }
        Path delivery = Files.writeString(folder.resolve("one.csv"), "id,distance\nD1,10\n");

        JsonObject result = CommandResult.of(
                        "history",
                        trips,
                        option,
                        "--deliveries",
                        delivery,
                        "--drivers",
                        folder.resolve("drivers.csv"),
                        "--json")
                .json();

        assertEquals(timed, result.get("timedTrips").getAsInt());
        assertEquals(
                minutes,
                result.getAsJsonArray("estimates")
                        .get(0)
                        .getAsJsonObject()
                        .get("time")
                        .getAsDouble());
    }

    @Test
    void aSecondDayAddsAnInstanceButNoPastDayTwice() {
        Path file = folder.resolve("day.outrank");

        history("--past-days", 3, "-o", file);
        history("--past-days", 4, "-o", file);

        Study study = StudyFiles.load(file);
        assertEquals(List.of("Today", "Today (2)"), Names.of(study.getInstances()));
        assertEquals(List.of("2025-03-26", "2025-03-27", "2025-03-28", "2025-03-25"), Names.of(study.getArchive()));
    }

    @Test
    void theFilesItWritesAreReadByTheOtherReaders() {
        TableReader reader = new TableReader(notice -> {});
        Path instance = folder.resolve("instance.xlsx");
        Path archive = folder.resolve("archive.csv");
        Path unusable = folder.resolve("unusable.csv");

        JsonObject result = history("-o", instance, "--archive", archive, "--unusable", unusable, "--json")
                .json();

        assertEquals(
                result.getAsJsonArray("references")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("objectives")
                        .get("time")
                        .getAsDouble(),
                CurrentPolicy.schedule(InstanceFiles.read(instance, reader).problem(List.of()))
                        .values()[0],
                1e-9);
        assertEquals(
                10,
                PerformanceFiles.readAll(archive, List.of("reliability"), reader)
                        .size());
        assertEquals(7, reader.read(unusable).rowCount());
    }

    @Test
    void aStudyInOtherUnitsIsLeftAlone() throws IOException {
        Path file = folder.resolve("hours.outrank");
        Study study = ExampleStudy.create();
        study.getCriteria().get(0).setUnit("h");
        StudyFiles.save(study, file);
        byte[] before = Files.readAllBytes(file);

        assertRefused(history("-o", file), "criterion \"time\"");
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void badUsageNamesTheRemedy() {
        assertRefused(CommandResult.of("history"), "--example");
        assertRefused(CommandResult.of("history", folder.resolve("trips.csv")), "--deliveries");
        assertRefused(history("--day", "2025-03-28"), "not both");
        assertRefused(history("--from", "March"), "2024-01-31");
        assertRefused(history("--from", "2025-04-01"), "--from");
        assertRefused(history("--to", "2020-01-01"), "no trip from 2019-01-02 to 2020-01-01");
        assertRefused(history("--time-by", "weight"), "\"weight\"");
        assertRefused(history("--query", "SELECT 1"), "no SQLite database");
        assertRefused(history("--min-trips", 0), "1 or more");
        assertRefused(history("--unusable", folder.resolve("trips.csv")), "also reads");
        assertRefused(history("-o", folder.resolve("drivers.csv")), "also reads");
    }

    private CommandResult history(Object... options) {
        List<Object> words = new ArrayList<>(List.of("history", folder.resolve("trips.csv")));
        words.addAll(
                List.of("--deliveries", folder.resolve("deliveries.csv"), "--drivers", folder.resolve("drivers.csv")));
        words.addAll(List.of(options));
        return CommandResult.of(words.toArray());
    }

    private static void assertRefused(CommandResult outcome, String words) {
        assertEquals(2, outcome.status(), outcome.err());
        assertTrue(outcome.err().contains(words), outcome.err());
    }
}
