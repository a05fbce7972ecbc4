package org.outrank.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverSettings;

class ExperimentTest {
    private static final List<Case> DAYS = Generator.freightDays(1, 2, List.of(9), List.of(3));
    private static final SolverSettings SHORT = SolverSettings.seeded(1).withEvaluations(150);

    @TempDir
    Path folder;

    /** Hears the progress, and cancels after so many runs. */
    private record Watcher(int mostRuns, List<String> messages) implements Progress {
        Watcher(int mostRuns) {
            this(mostRuns, new ArrayList<>());
        }

        @Override
        public void report(double fraction, String message) {
            messages.add(message);
        }

        @Override
        public boolean isCancelled() {
            return messages.size() > mostRuns;
        }
    }

    @Test
    void resumingMakesOnlyTheMissingRunsAndGivesTheSameTables() {
        ExperimentFindings whole =
                Experiment.prepare(folder.resolve("whole"), plan(2)).run(3, Progress.NONE);
        Watcher first = new Watcher(7);
        ExperimentFindings part =
                Experiment.prepare(folder.resolve("cut"), plan(2)).run(1, first);
        assertEquals(6, part.runCount(), "a seed counts once every solver has run it");
        assertFalse(part.isComplete());
        assertTrue(
                first.messages().get(1).matches("1 of 12 runs, about .* left"),
                first.messages().get(1));

        Watcher second = new Watcher(Integer.MAX_VALUE);
        ExperimentFindings resumed = Experiment.open(folder.resolve("cut")).run(1, second);
        assertEquals("7 of 12 runs", second.messages().get(0));
        assertEquals(1 + 5, second.messages().size());
        assertTrue(resumed.isComplete());
        assertEquals(withoutTimes(whole), withoutTimes(resumed));
    }

    @Test
    void moreSeedsKeepTheEarlierRuns() {
        Experiment.prepare(folder, plan(1)).run(2, Progress.NONE);
        assertEquals(6, Experiment.prepare(folder, plan(3)).findings().runCount());
    }

    @Test
    void runsOfOtherConditionsNeverShareATable() {
        Experiment.prepare(folder, plan(1)).run(2, Progress.NONE);
        List<Case> otherDays = Generator.freightDays(2, 2, List.of(9), List.of(3));
        assertRefused(
                "other data",
                () -> Experiment.prepare(folder, new ExperimentPlan(otherDays, List.of("opso"), 1, SHORT)));
        List<Case> unrelated = Generator.material(1, List.of(5), List.of(2), List.of(1));
        assertRefused("other instances", () -> Experiment.prepare(folder, ExperimentPlan.usual(unrelated)));
        for (SolverSettings other : List.of(SHORT.withEvaluations(151), SHORT.withOptions(Map.of("mu", 0.9)))) {
            assertRefused(
                    "150 evaluations",
                    () -> Experiment.prepare(folder, new ExperimentPlan(DAYS, List.of("opso"), 1, other)));
        }
        assertTrue(Experiment.open(folder).findings().isComplete());
    }

    @Test
    void leavesAFolderOfOtherFilesAlone() throws IOException {
        Files.writeString(folder.resolve("report.html"), "mine");
        assertRefused("other files", () -> Experiment.prepare(folder, plan(1)));
        assertRefused("no experiment", () -> Experiment.open(folder));
        assertEquals("mine", Files.readString(folder.resolve("report.html")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "{}", "{\"format\":null,\"values\":[null]}", "{\"format\":\"x\",\"values\":3}"})
    void namesADamagedFile(String content) throws IOException {
        Experiment.prepare(folder, new ExperimentPlan(DAYS, List.of("opso"), 1, SHORT))
                .run(1, Progress.NONE);
        Files.writeString(folder.resolve("runs/day-2/opso-1.json"), content);
        assertRefused("opso-1.json: is damaged", () -> Experiment.open(folder).findings());
        Files.writeString(folder.resolve("experiment.json"), content);
        assertRefused("experiment.json: is damaged", () -> Experiment.open(folder));
    }

    @Test
    void keepsOddNamesAndForbiddenPairsAtEqualTime() throws IOException {
        double[] gain = {0.1 + 0.2, Double.NaN, -3, 1e-7};
        Problem problem = new Problem(
                new Instance(List.of("007", "=A1"), List.of("x", "y"), Map.of("a=(b)", gain)),
                List.of(new Objective("g=1", Aggregate.SUM, "a=(b)")));
        double none = CriterionPreference.NO_VETO;
        Preferences preferences = new Preferences(
                List.of(new CriterionPreference(new Criterion("g=1", Direction.MAX), 1, 0, none, none)), 0.7, 0.1, 0);
        Case odd = new Case("../<b>&", problem, preferences);
        SolverSettings brief = SolverSettings.seeded(5).withTimeLimit(0.02);
        Experiment.prepare(folder, new ExperimentPlan(List.of(odd), List.of("ripg", "opso"), 1, brief));

        Experiment opened = Experiment.open(folder);
        Case read = opened.plan().cases().get(0);
        assertArrayEquals(gain, read.problem().matrix(0));
        assertEquals(preferences, read.preferences());
        assertEquals(brief.withThreads(1), opened.plan().settings());
        assertTrue(opened.run(2, Progress.NONE).isComplete());
        String page = Files.readString(opened.page());
        assertTrue(page.contains("../&lt;b&gt;&amp;") && page.contains("<svg"));
        assertEquals(1, ExperimentFolders.entries(folder.resolve("runs")).size());
    }

    @Test
    void writesEachTableAndDropsThoseOfAnEarlierRival() {
        Experiment.prepare(folder, plan(1)).run(2, Progress.NONE);
        Experiment.prepare(folder, new ExperimentPlan(DAYS, List.of("opso", "ripg"), 1, SHORT))
                .run(2, Progress.NONE);
        assertEquals(
                List.of("a-roi.csv", "against-ripg-small.csv", "against-ripg.csv", "overview.csv", "times.csv"),
                ExperimentFolders.entries(folder.resolve("tables")).stream()
                        .map(file -> file.getFileName().toString())
                        .toList());
    }

    private static ExperimentPlan plan(int seeds) {
        return new ExperimentPlan(DAYS, ExperimentPlan.PAPER_SOLVERS, seeds, SHORT);
    }

    private static List<Sheet> withoutTimes(ExperimentFindings findings) {
        return findings.tables().stream()
                .map(ResultTable::sheet)
                .filter(sheet -> sheet.name().matches("a-roi|.*-small"))
                .toList();
    }

    private static void assertRefused(String cause, Runnable attempt) {
        String message = assertThrows(InputException.class, attempt::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
