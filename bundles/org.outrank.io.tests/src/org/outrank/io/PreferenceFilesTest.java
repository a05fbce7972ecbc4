package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.outrank.io.FileSamples.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;

class PreferenceFilesTest {
    private static final String JSON = """
            {"criteria": [
              {"name": "time", "direction": "min", "weight": 2, "indifference": 11, "preVeto": 95, "veto": 145},
              {"name": "trust", "direction": "MAX", "weight": 1, "indifference": 0.1, "veto": null}],
             "lambda": 0.67, "beta": 0.13, "epsilon": 0.08}""";
    private static final String INI = """
            # A day at the plant
            m = 12
            M = 0.4  # inertia
            sizeP = 80
            MAX_ITERATIONS = 30
            W = 0.3,0.7
            u = 1, 2
            S = 3, 4
            Veto = 5, 6
            lambdaE = 0.8
            B = 0.2
            e = 0.05
            """;

    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new FileSamples(folder);
    }

    @Test
    void whatIsWrittenReadsBackExactlyAlsoWithinTheOutputOfInference() {
        Preferences preferences = read(JSON).preferences();
        files.assertNoticed("scaled");
        assertEquals(2.0 / 3, preferences.get(0).weight());
        assertEquals(Direction.MAX, preferences.get(1).direction());
        assertFalse(preferences.get(1).hasVeto());
        assertEquals(
                preferences,
                read("{\"restored\": 3, \"preferences\": " + PreferenceFiles.json(preferences) + "}")
                        .preferences());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"weight\": 2,|\"weight\": 2|line 2",
                "\"weight\": 2|\"weight\": \"NaN\"|criterion 1",
                "\"weight\": 2|\"weight\": 2, \"weight\": 3|twice",
                "\"MAX\"|\"up\"|criterion 2",
                "\"beta\": 0.13,| |beta",
                "95|195|out of order",
                "0.08}|0.08} {}|line 4"
            })
    void faultsNameTheirPlace(String good, String bad, String place) {
        assertRefused(() -> read(JSON.replace(good, Objects.toString(bad, ""))), "p.txt", place);
    }

    @Test
    void aMisspeltKeyIsReported() {
        read(JSON.replace("\"veto\": null", "\"vetoo\": 5"));
        files.assertNoticed("\"vetoo\" was left out");
    }

    @Test
    void readsOpsoIniInTheOrderMaterialTime() {
        PreferenceData data = read(INI);
        assertEquals(
                new Preferences(
                        List.of(
                                new CriterionPreference(new Criterion("containers", Direction.MIN), 0.3, 1, 3, 5),
                                new CriterionPreference(new Criterion("time", Direction.MIN), 0.7, 2, 4, 6)),
                        0.8,
                        0.2,
                        0.05),
                data.preferences());
        assertEquals(Map.of("mu", 0.4, "particles", 80.0, "iterations", 30.0), data.solverOptions());
        files.assertNoticed("other objectives", "here: m.");
        assertRefused(() -> read(INI.replace("3, 4", "3")), "line 8, S", "two numbers");
        assertRefused(() -> read(INI.replace("B = 0.2", "")), "B is missing");
    }

    private PreferenceData read(String text) {
        return PreferenceFiles.read(files.write("p.txt", text), files.reader());
    }
}
