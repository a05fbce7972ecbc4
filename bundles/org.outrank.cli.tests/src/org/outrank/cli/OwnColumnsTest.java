package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.storage.StudyFiles;

/** Ordinary files with planners' own headings and spellings, and their right results. All are synthetic. */
class OwnColumnsTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attribute-column-as-machine | lines.csv | 70 | ("penalty cost") was read as weights
            attribute-column-as-machine | steps.csv --role predecessor=ignore | 60 | matrix of time
            attribute-column-as-machine | steps.csv | 110 | the tasks that come first
            operations-as-alternatives | jobs.csv --role O1=data | 40 | matrix of time
            operations-as-alternatives | jobs.csv --role O1=step-time | 235 | are steps too
            setups-colour-not-linked | orders.csv --setups setups.csv | 110 | "Colour" decides which set-up
            setups-headings | jobs.csv --setups a.csv | 210 | minutes
            setups-headings | jobs.csv --setups b.csv | 130 | ''
            table-spellings | pairs.csv --tasks tasks.csv --setups setups.csv --objective late=tardiness(time) | 56 | ''
            table-spellings | pairs.csv --tasks value-case.csv --setups setups.csv --objective late=tardiness(time) | 56 | ''
            table-spellings | pairs.csv --tasks date-serial.csv --setups setups.csv --objective late=tardiness(time) | 56 | ''
            table-spellings | pairs.csv --tasks units-row.csv --setups setups.csv --objective late=tardiness(time) | 56 | was read as units
            triangle-matrix | visits.csv --setups travel.csv | 165 | both directions
            hidden-sheet | day.xlsx --hidden read | 720 | ''
            """)
    void theValueIsRightAndWhatWasAssumedIsTold(String folder, String arguments, double value, String notice)
            throws URISyntaxException {
        CommandResult result = solve(folder, arguments);
        JsonObject objectives = best(result).getAsJsonObject("objectives");
        assertEquals(value, objectives.asMap().values().iterator().next().getAsDouble(), 1e-9);
        assertTrue(result.err().contains(notice), result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            operations-as-alternatives | jobs.csv | --role O1=data
            operations-as-alternatives | route.csv | or steps
            """)
    void columnsThatMayBeNoMachinesGiveNoPlan(String folder, String file, String question) throws URISyntaxException {
        CommandResult result = solve(folder, file);
        assertEquals(2, result.status());
        assertTrue(result.err().contains(question), result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orders.csv | Rush | --role priority=rank
            orders.csv --role priority=rank | Stock | ''
            orders.csv --role orders:priority=rank | Stock | ''
            words.csv | Stock | High 3, Medium 2, Low 1
            times.csv --tasks tasks.csv | Rush | --role priority=rank
            times.csv --tasks tasks.csv --role priority=rank | Stock | ''
            times.csv --tasks tasks.csv --role tasks:priority=rank | Stock | ''
            times.csv --tasks tasks.csv --role machines:priority=rank | Rush | "machines:priority"
            """)
    void theDirectionOfPrioritiesIsToldAndCanBeTurned(String arguments, String leftOut, String notice)
            throws URISyntaxException {
        CommandResult result = solve("priority-one-is-highest", arguments + " --machines machines.csv");
        assertTrue(best(result).get("unassigned").toString().contains(leftOut), result.out());
        assertTrue(result.err().contains(notice), result.err());
    }

    @Test
    void aMatrixWithQuantitiesAndMinimaIsNoList() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("m.csv"), "task,Ada,Ben,Quantity,Min\nt1,4,6,100,4\nt2,8,3,200,3\n");
        assertEquals(
                4,
                best(solve("", "@m.csv"))
                        .getAsJsonObject("objectives")
                        .get("time")
                        .getAsDouble());
    }

    @Test
    void hiddenSheetsAreTold() throws URISyntaxException {
        String told = solve("hidden-sheet", "day.xlsx").err();
        assertTrue(told.contains("\"machines\", \"downtimes\". They can be read too (--hidden read)"), told);
    }

    @Test
    void aFamilyWithoutSetupsIsTold() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("t.csv"), "task,family\nCut,oak\nDrill,pine\nSand,oka\n");
        String told = solve("table-spellings", "pairs.csv --tasks @t.csv --setups setups.csv")
                .err();
        assertTrue(told.contains("No set-up names the family \"oka\""), told);
    }

    @Test
    void theColumnsOfPairsGiveFamiliesAndMinusOneForbidsAChangeover() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("p.csv"), "task,machine,time,Shade\nA,M,10,dark\nB,M,10,light\n");
        Files.writeString(scratch.resolve("s.csv"), ",dark,light\ndark,-1,-1\nlight,7,-1\n");
        assertEquals(
                27,
                best(solve("", "@p.csv --setups @s.csv"))
                        .getAsJsonObject("objectives")
                        .get("time")
                        .getAsDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "' --role Line=machine --role Product=task'",
        "' --role plan:Line=machine --role plan:Start=start'",
        "''"
    })
    void aPlanMayHaveItsOwnHeadings(String roles) throws URISyntaxException {
        CommandResult result =
                run("plan-headings", "replan jobs.csv --plan plan.csv --now 10 --down L2 --json" + roles);
        assertEquals(
                3,
                best(result).getAsJsonObject("timetable").getAsJsonArray("L1").size());
        assertFalse(result.err().contains("no effect"), result.err());
    }

    @Test
    void aCellBetweenTabsMayBeginWithAQuotation() throws URISyntaxException {
        String plan = solve("paste-quotes", "quotes.tsv").out();
        assertTrue(plan.contains("\\\"Big\\\" poster"), plan);
    }

    @ParameterizedTest
    @CsvSource({"in.csv", "stray.csv"})
    void rowsOfSymbolsAreNoSchedules(String file) throws URISyntaxException {
        CommandResult result = run("letter-rows", "import @s.outrank --table " + file);
        assertEquals(0, result.status(), result.err());
        assertEquals(
                3, StudyFiles.load(scratch.resolve("s.outrank")).getArchive().size());
    }

    private static JsonObject best(CommandResult result) {
        return result.json().getAsJsonArray("schedules").get(0).getAsJsonObject();
    }

    private CommandResult solve(String folder, String arguments) throws URISyntaxException {
        return run(folder, "solve " + arguments + " --evaluations 2000 --json");
    }

    /** A word with an extension is a file of the case, or behind "@" one of the test. */
    private CommandResult run(String folder, String arguments) throws URISyntaxException {
        Path files =
                Path.of(OwnColumnsTest.class.getResource("headings").toURI()).resolve(folder);
        return CommandResult.of(Arrays.stream(arguments.split(" "))
                .map(word -> word.startsWith("@")
                        ? scratch.resolve(word.substring(1))
                        : word.contains(".") ? files.resolve(word) : word)
                .toArray());
    }
}
