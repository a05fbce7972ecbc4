package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Relation;
import org.outrank.study.elicitation.Certainty;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Judgements;

class InferAndAskTest {
    @TempDir
    private Path folder;

    private Path table;
    private Path answers;

    @BeforeEach
    void writeFiles() throws IOException {
        table = Files.writeString(
                folder.resolve("table.csv"), "id,time,quality\nfast,100,5\nfair,130,7\nfine,190,9\npoor,200,4\n");
        answers = Files.writeString(
                folder.resolve("answers.csv"), "a,relation,b\nfair,P,fast\nfast,R,fine\npoor,P,fair\n");
    }

    @Test
    void thePrintedPreferencesRestoreWhatIsReported() throws IOException {
        CommandResult outcome = run("infer", "--json");
        JsonObject document = outcome.json();
        assertEquals(2, document.get("restored").getAsInt());
        assertEquals(3, document.get("total").getAsInt());
        JsonObject conflict = document.getAsJsonArray("unrestored").get(0).getAsJsonObject();
        assertEquals("poor", conflict.get("a").getAsString());
        assertEquals("dominance", conflict.get("kind").getAsString());

        Path printed = Files.writeString(folder.resolve("inferred.json"), outcome.out());
        List<String> pairs = CommandResult.of("relate", table, "--preferences", printed, "--json")
                .json()
                .getAsJsonArray("pairs")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .map(pair -> pair.get("a").getAsString()
                        + pair.get("relation").getAsString()
                        + pair.get("b").getAsString())
                .toList();
        assertTrue(pairs.containsAll(List.of("fairPfast", "fastRfine")), pairs.toString());
    }

    @Test
    void limitsAreKept() {
        JsonObject preferences = run(
                        "infer",
                        "--json",
                        "--bound",
                        "lambda=0.55",
                        "--bound",
                        "veto(time)=70..80",
                        "--no-veto",
                        "quality",
                        "--weight-order",
                        "quality,time")
                .json()
                .getAsJsonObject("preferences");
        JsonObject time = preferences.getAsJsonArray("criteria").get(0).getAsJsonObject();
        JsonObject quality = preferences.getAsJsonArray("criteria").get(1).getAsJsonObject();
        assertEquals(0.55, preferences.get("lambda").getAsDouble());
        assertEquals(75, time.get("veto").getAsDouble(), 5);
        assertTrue(quality.get("veto").isJsonNull());
        assertTrue(quality.get("weight").getAsDouble() >= 0.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--bound|veto=3|veto(NAME)",
                "--bound|veto(cost)=3|choose from time, quality",
                "--bound|beta=much|no number or range",
                "--bound|lambda=0.2|from 0.5 to 1",
                "--weight-order|time|two or more",
                "--no-veto|cost|no criterion",
                "--insist|4|no judgement 4",
                "--save|Mine|needs a study"
            })
    void badOptionsAreExplained(String option, String value, String cause) {
        CommandResult outcome = run("infer", option, value);
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(cause), outcome.err());
    }

    @Test
    void theOutputNeverReplacesAnInput() throws IOException {
        assertEquals(2, run("infer", "--output", answers).status());
        assertTrue(Files.readString(answers).startsWith("a,relation,b"));
    }

    @Test
    void insistingDecidesBetweenTwoAnswersOnAPair() throws IOException {
        Files.writeString(answers, "a,relation,b\nfair,P,fast\nfair,P,fast\nfast,P,fair\n");
        assertEquals(2, run("infer", "--json").json().get("restored").getAsInt());
        assertEquals(
                1, run("infer", "--json", "--insist", 3).json().get("restored").getAsInt());
    }

    @Test
    void theRobustChoiceNeverFallsOnADominatedSchedule() {
        JsonArray choice = run("infer", "--json", "--results", table).json().getAsJsonArray("robustChoice");
        JsonObject last = choice.get(3).getAsJsonObject();
        assertEquals("poor", last.get("id").getAsString());
        assertEquals(0, last.get("best").getAsDouble());
        assertTrue(choice.get(0).getAsJsonObject().get("best").getAsDouble() > 0.3);
    }

    @Test
    void askGoesThroughAllPairsAndThenSaysNull() throws IOException {
        String given = "a,relation,b\n";
        Set<Set<String>> asked = new HashSet<>();
        for (int question = 0; question < 6; question++) {
            Files.writeString(answers, given);
            JsonObject pair = run("ask", "--json").json();
            String a = pair.get("a").getAsString();
            String b = pair.get("b").getAsString();
            assertTrue(asked.add(Set.of(a, b)));
            assertEquals(question >= 3, Set.of(a, b).contains("poor"));
            given += a + ",R," + b + "\n";
        }
        Files.writeString(answers, given);
        JsonObject none = run("ask", "--json").json();
        assertTrue(none.get("a").isJsonNull() && none.get("b").isJsonNull());
    }

    @Test
    void askLeavesOutASkippedPair() {
        assertTrue(run("ask", "--skip", "fine", "fair").out().contains("poor"));
    }

    @Test
    void bothWorkOnAStudyAndInferSavesIntoIt() {
        Study study = ExampleStudy.create();
        Judgements.add(
                study, study.getArchive().get(0), Relation.P, study.getArchive().get(2));
        Path file = folder.resolve("example.outrank");
        StudyFiles.save(study, file);
        assertEquals(
                44,
                CommandResult.of("ask", file, "--json").json().get("pairsLeft").getAsInt());
        JsonObject document = CommandResult.of("infer", file, "--no-veto", "risk", "--save", "Mine", "--json")
                .json();
        assertEquals(1, document.get("restored").getAsInt());

        Study saved = StudyFiles.load(file);
        assertEquals("Mine", saved.getActiveParameters().getName());
        assertTrue(saved.getCriteria().get(2).isVetoFree());
        assertFalse(Certainty.of(saved, saved.getActiveParameters()).outOfDate());
    }

    private CommandResult run(String command, Object... options) {
        return CommandResult.of(Stream.concat(
                        Stream.of(command, table, "--judgements", answers, "--maximize", "quality"), Stream.of(options))
                .toArray());
    }
}
