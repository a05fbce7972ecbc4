package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.io.InstanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.model.RelationKind;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Objective;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.Runs;

class DecideCommandTest {
    private static final String SHOP = """
            task,machine,time,cost
            Cards,Offset,20,90
            Cards,Digital,45,40
            Flyers,Offset,35,120
            Flyers,Digital,80,70
            Menus,Offset,30,95
            Menus,Digital,50,55
            Posters,Offset,40,160
            Posters,Digital,95,85
            Books,Offset,70,210
            Books,Digital,150,150
            """;

    @TempDir
    private Path folder;

    private Path shop;

    @BeforeEach
    void writeTheShop() throws IOException {
        shop = Files.writeString(folder.resolve("shop.csv"), SHOP);
    }

    @Test
    void everyLineIsJsonAndTheLastHoldsTheChoice() {
        String replies = "a P\nnonsense\nb\nskip\nstop\n";
        CommandResult outcome = decide(replies, shop, "--json-lines");
        List<JsonObject> lines = lines(outcome);
        JsonObject last = lines.remove(lines.size() - 1);

        assertEquals(
                List.of(1, 2, 2, 3, 4),
                lines.stream().map(line -> line.get("question").getAsInt()).toList());
        assertEquals(Set.of("time", "cost"), lines.get(0).getAsJsonObject("b").keySet());
        assertTrue(outcome.err().contains("\"nonsense\" is no answer"), outcome.err());
        assertEquals(3, last.get("questions").getAsInt());
        assertEquals(
                5, last.getAsJsonObject("chosen").getAsJsonObject("assignment").size());
        assertEquals(
                List.of("time", "cost"),
                PreferenceFiles.parse(last.get("preferences").toString()).names());
        assertEquals(outcome.out(), decide(replies, shop, "--json-lines").out());
    }

    @Test
    void aDayThatDoesNotFitNamesWhatIsLeftOut() throws IOException {
        Path tasks = Files.writeString(folder.resolve("due.csv"), "task,deadline\nBooks,70\nPosters,70\n");
        JsonObject chosen = lines(decide("", shop, "--json-lines", "--tasks", tasks, "--questions", 0))
                .get(0)
                .getAsJsonObject("chosen");

        assertEquals(1, chosen.getAsJsonArray("unassigned").size());
        assertEquals(4, chosen.getAsJsonObject("assignment").size());
    }

    @Test
    void aQuestionNamesWhatIsLateAndTakesAnObjection() throws IOException {
        Path tasks = Files.writeString(folder.resolve("due.csv"), "task,due,Customer\nBooks,70,Acme\nCards,10,Bolt\n");
        CommandResult outcome =
                decide("ontime Nobody\nontime Customer=Acme\nstop\n", shop, "--json-lines", "--tasks", tasks);
        List<JsonObject> lines = lines(outcome);
        JsonObject chosen = lines.get(lines.size() - 1).getAsJsonObject("chosen");

        assertTrue(lines.get(0).getAsJsonObject("late").get("a").toString().contains("\"Cards\""));
        assertTrue(outcome.err().contains("\"Nobody\" names nothing that has a due date"), outcome.err());
        assertEquals(
                "[\"Cards\"]", lines.get(2).getAsJsonObject("late").get("b").toString());
        assertEquals(0, chosen.getAsJsonObject("objectives").get("late Acme").getAsInt());
        assertFalse(lines(decide("", shop, "--json-lines")).get(0).has("late"));
    }

    @Test
    void earlierAnswersSteerTheChoice() throws IOException {
        Path archive = Files.writeString(
                folder.resolve("past.csv"), "id,time,cost\nquick,130,600\nmiddling,200,520\ncheap,400,410\n");
        Path thrifty = Files.writeString(folder.resolve("a.csv"), "a,relation,b\ncheap,P,middling\nmiddling,P,quick\n");
        Path hasty = Files.writeString(folder.resolve("b.csv"), "a,relation,b\nmiddling,P,cheap\nquick,P,middling\n");
        ToDoubleFunction<Path> time = answers -> lines(decide(
                        "", shop, "--json-lines", "--questions", 0, "--archive", archive, "--judgements", answers))
                .get(0)
                .getAsJsonObject("chosen")
                .getAsJsonObject("objectives")
                .get("time")
                .getAsDouble();

        assertTrue(time.applyAsDouble(hasty) < time.applyAsDouble(thrifty));
        assertEquals(2, decide("", shop, "--judgements", hasty).status());
    }

    @Test
    void aStudyKeepsTheLimitTheAnswersAndTheRun() {
        Path file = folder.resolve("shop.outrank");
        Study made = StudyFiles.create("Shop");
        Instances.add(
                made,
                "Monday",
                InstanceFiles.read(shop, new TableReader(notice -> {})).instance(),
                List.of(Objective.parse("time=makespan(time)"), Objective.parse("cost=sum(cost)")));
        StudyFiles.save(made, file);
        CommandResult outcome = CommandResult.reading("limit time 260\n\na\nback\nb Q\nstop\n", "decide", file);
        Study study = StudyFiles.load(file);

        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(outcome.out().contains("Chosen after 1 question"), outcome.out());
        assertEquals(RelationKind.Q, study.getJudgements().get(0).getRelation());
        assertEquals(1, study.getJudgements().size());
        assertEquals(260, study.getInstances().get(0).getObjectives().get(0).getAtMost());
        assertTrue(study.getRuns().get(0).isSetDoubt());
        assertFalse(Runs.isOutOfDate(study.getRuns().get(0)));
    }

    @Test
    void stopTakesTheFavouriteAtOnceAndShowAsksFirst() {
        assertFalse(decide("\nstop\n", shop).out().contains("Is anything wrong with it?"));
        assertTrue(decide("\nshow\n\n", shop).out().contains("Is anything wrong with it?"));
    }

    private static CommandResult decide(String replies, Object... arguments) {
        List<Object> all = new ArrayList<>(
                List.of("decide", "--objective", "time=makespan(time)", "--objective", "cost=sum(cost)"));
        all.addAll(List.of(arguments));
        return CommandResult.reading(replies, all.toArray());
    }

    private static List<JsonObject> lines(CommandResult outcome) {
        assertEquals(0, outcome.status(), outcome.err());
        return new ArrayList<>(outcome.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList());
    }
}
