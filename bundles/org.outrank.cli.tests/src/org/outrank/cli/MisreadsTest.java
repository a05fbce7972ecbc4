package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Texts;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Schedules;

/** Ordinary files that are easily misread, with the right results. All are synthetic. */
class MisreadsTest {
    private Path study;

    @BeforeEach
    void start(@TempDir Path folder) {
        study = folder.resolve("s.outrank");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix-drivers-in-rows | in.csv | 9
            matrix-without-headings | in.csv | 20
            matrix-extra-column-or-row | in.csv | 80
            matrix-extra-column-or-row | row.csv | 8
            xlsx-merged | time.xlsx | 20
            forbidden-pair-marks | in.csv | 8
            pairs-worker-heading | in.csv | 4
            cost-matrix-name | cost.csv --objective cost=sum(cost) | 7
            braun-layout | in.0 | 8
            matrix-drivers-in-rows | in.csv --no-transpose | 4
            matrix-extra-column-or-row | in.csv --range A1:B3 | 120
            """)
    void solvingGivesTheTrueOptimum(String folder, String arguments, double value) throws URISyntaxException {
        JsonObject best = run(folder, "solve " + arguments + " --preferences p.json --evaluations 2000 --json")
                .json()
                .getAsJsonArray("schedules")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                value,
                best.getAsJsonObject("objectives")
                        .entrySet()
                        .iterator()
                        .next()
                        .getValue()
                        .getAsDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weight-row-wins | in.csv --preferences p.json | North
            weight-row-wins | in.csv --preferences p.json --role weight=data | weight
            weight-row-wins | in.csv | North
            word-scale | in.csv --preferences p.json --scale quality=poor<fair<good | North
            """)
    void relatingFindsTheBestSchedule(String folder, String arguments, String best) throws URISyntaxException {
        assertEquals(
                best,
                run(folder, "relate --json " + arguments).json().get("best").getAsString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table-turned | --table in.csv | price MIN, quality MIN; North 200 7, South 260 9, West 310 8
            table-without-ids | --table in.csv | price MIN, quality MIN; 1 200 7, 2 260 9, 3 310 8
            direction-row | --table in.csv | price MIN, quality MAX; North 200 7, South 260 9
            direction-row | --table above.csv | price MIN, quality MAX; North 200 7, South 260 9
            word-scale | --table in.csv --scale quality=poor,fair,good | price MIN, quality MAX; North 200 2, South 260 3, West 310 1
            xlsx-formats | --table builtin32.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xlsx-formats | --table dxf.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xlsx-formats | --table sections.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xlsx-formats | --table days-hours.xlsx | time MIN, risk MIN; Mon 1828 7, Tue 332 12
            xlsx-escapes | --table days.xlsx | time MIN, risk MIN; Mon 388 7, Tue/late 332 12, A_x0041_ 300 20
            xlsx-valid-refused | --table strict.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xlsx-valid-refused | --table iso-date.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xlsx-valid-refused | --table no-styles.xlsx | time MIN, risk MIN; Mon 388 7, Tue 332 12
            xmcda-direction-stuck | --xmcda in.xml --maximize quality | price MIN, quality MAX; North 200 7, South 260 9
            """)
    void importingFillsTheArchive(String folder, String arguments, String expected) throws URISyntaxException {
        Study saved = imported(folder, arguments);
        String criteria = Criteria.of(saved.getCriteria()).stream()
                .map(criterion -> criterion.name() + " " + criterion.direction())
                .collect(Collectors.joining(", "));
        String rows = saved.getArchive().stream()
                .map(entry -> entry.getName().replace('\n', '/')
                        + Arrays.stream(Schedules.values(entry, saved.getCriteria()))
                                .mapToObj(value -> " " + Texts.number(value))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
        assertEquals(expected, criteria + "; " + rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xmcda-fictive-wins | --xmcda in.xml | North
            xmcda-criteriaset-weights | --xmcda in.xml | South
            xmcda-inline-weights | --xmcda inline.xml | Cheap
            xmcda-inline-weights | --xmcda control.xml | Cheap
            xmcda-segments-as-weights | --xmcda in.xml segments.xml --role segments=weight | South
            weight-row-wins | --table in.csv --maximize quality | North
            """)
    void importedWeightsDecide(String folder, String arguments, String best) throws URISyntaxException {
        imported(folder, arguments);
        assertEquals(
                best,
                CommandResult.of("relate", study, "--json").json().get("best").getAsString());
    }

    @Test
    void countsOfSegmentsAreNoWeights() throws URISyntaxException {
        assertEquals(
                List.of(),
                imported("xmcda-segments-as-weights", "--xmcda in.xml segments.xml")
                        .getParameterSets());
    }

    @Test
    void hiddenCellsComeInOnlyWhenTheyAreWanted() throws URISyntaxException {
        assertTrue(run("xlsx-hidden-rows", "import STUDY --instance time.xlsx")
                .err()
                .contains("row 3, column D"));
        assertEquals(
                List.of("[T1, T3] [Ana, Bruno]", "[T1, Cancelled, T3] [Ana, Bruno, OnLeave]"),
                imported("xlsx-hidden-rows", "--instance time.xlsx --hidden read").getInstances().stream()
                        .map(instance -> instance.getTasks() + " " + instance.getMachines())
                        .toList());
    }

    @Test
    void wordsAreRefusedWithTheOptionAndThenShownAsWords() throws URISyntaxException {
        assertTrue(run("word-scale", "relate in.csv --preferences p.json").err().contains("--scale 'quality="));
        String scaled = " --scale quality=poor<fair<good --preferences p.json";
        assertTrue(run("word-scale", "explain in.csv" + scaled).out().contains("fair"));
        assertEquals(
                List.of("poor", "fair", "good"),
                imported("word-scale", "--table in.csv" + scaled)
                        .getCriteria()
                        .get(1)
                        .getScale());
        assertEquals(3, imported("word-scale", "--table in.csv").getArchive().size());
        assertTrue(run("word-scale", "import STUDY --table in.csv --scale quality=good<fair<poor")
                .err()
                .contains("poor < fair < good"));
    }

    private Study imported(String folder, String arguments) throws URISyntaxException {
        run(folder, "import STUDY --json " + arguments).json();
        return StudyFiles.load(study);
    }

    /** An argument with an extension is a file of the case. */
    private CommandResult run(String folder, String arguments) throws URISyntaxException {
        Path files = Path.of(MisreadsTest.class.getResource("misreads").toURI()).resolve(folder);
        return CommandResult.of(Arrays.stream(arguments.split(" "))
                .map(word -> word.equals("STUDY") ? study : word.contains(".") ? files.resolve(word) : word)
                .toArray());
    }
}
