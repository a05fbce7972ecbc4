package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.Test;
import org.outrank.model.JudgementEntry;
import org.outrank.model.RelationKind;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.Focus;

class DecideTest extends LiveWorkbench {
    @Test
    void aLimitSomeAnswersAndAWishLeadToARunWithItsChoice() {
        Study study = open(shop()).study();
        Screen.command("decide");
        Screen.awaitWords("at best");
        Screen.type("at most", "soon");
        Screen.click("Start");
        Screen.awaitWords("\"soon\"");
        Screen.type("at most", "300");
        Screen.click("Start");

        reply(1, "Left is better");
        reply(2, "Right is better");
        reply(3, "< Back");
        reply(2, "Skip");
        Screen.awaitWords("question 3.");
        Screen.click(Screen.read(() -> Screen.button("sooner")).isPresent() ? "sooner" : "lower");
        Screen.awaitWords("Here is what that would cost");
        assertEquals(
                List.of(RelationKind.BETTER),
                Screen.read(() -> study.getJudgements().stream()
                        .map(JudgementEntry::getRelation)
                        .toList()));
        Screen.click("Show the Favourite");
        Screen.click("Take This Schedule");

        Run run = Screen.find("the run", () -> Focus.get().run());
        assertSame(run.getResults().get(0), run.getChosen());
        assertSame(study.getActiveParameters(), run.getParameterSource());
        assertTrue(Schedules.values(run.getChosen(), study.getCriteria())[0] <= 300);
        Screen.awaitWords("the chance that you would clearly prefer another schedule");
        Table results = Screen.table("Schedule");
        Screen.await(
                "the results to fit their view",
                () -> Arrays.stream(results.getColumns())
                                .mapToInt(TableColumn::getWidth)
                                .sum()
                        <= results.getClientArea().width);
    }

    private static void reply(int question, String button) {
        Screen.awaitWords("question " + question + ".");
        Screen.click(button);
    }

    private static Study shop() {
        Random random = new Random(1);
        double[] time = new double[10 * 3];
        double[] cost = new double[time.length];
        for (int pair = 0; pair < time.length; pair++) {
            time[pair] = 25 + 15 * (pair % 3) + random.nextInt(25);
            cost[pair] = 100 - 30 * (pair % 3) + random.nextInt(20);
        }
        Instance instance = new Instance(
                IntStream.rangeClosed(1, 10).mapToObj(job -> "Job " + job).toList(),
                List.of("Offset", "Digital", "Old"),
                new TreeMap<>(Map.of("time", time, "cost", cost)));
        Study study = StudyFiles.create("Shop");
        Instances.add(
                study,
                "Monday",
                instance,
                List.of(Objective.parse("time=makespan(time)"), Objective.parse("cost=sum(cost)")));
        return study;
    }
}
