package org.outrank.study.solving;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

class RunTest {
    private static final SolverSettings SHORT = SolverSettings.seeded(7).withEvaluations(20_000);

    private final OpenStudy open = new OpenStudy(ExampleStudy.create());
    private final Study study = open.study();
    private final InstanceEntry monday = study.getInstances().get(0);
    private final ParameterSet parameters = study.getParameterSets().get(0);

    @Test
    void storedValuesAreThoseOfTheAssignments() {
        Run run = solve(pending("opso-plus", SHORT, 1));
        assertSame(run.getResults().get(0), Runs.recommended(run));
        assertConsistent(run);
    }

    @Test
    void noResultPassesABound() {
        Results results = Results.of(solve(pending("opso-plus", SHORT, 1)));
        for (int k = 0; k < results.bounds().size(); k++) {
            int sign = results.table().criteria().get(k).direction().sign();
            for (double[] row : results.table().rows()) {
                assertTrue(sign * row[k] >= sign * results.bounds().get(k).getAsDouble());
            }
        }
    }

    @Test
    void aRunIsOutOfDateWhileItsInstanceOrParametersDiffer() {
        Run run = solve(pending("opso", SHORT, 1));
        open.edit("Rename", () -> monday.setName("Renamed"));
        assertFalse(Runs.isOutOfDate(run));
        open.edit("Value", () -> InstanceEdits.setValue(monday.getMeasures().get(0), 0, 0, 12.5));
        assertTrue(Runs.whyOutOfDate(run).orElseThrow().startsWith("Instance"));
        open.undo();
        assertFalse(Runs.isOutOfDate(run));
        open.edit("Lambda", () -> parameters.setLambda(0.8));
        assertTrue(Runs.whyOutOfDate(run).orElseThrow().startsWith("Parameter set"));
        assertEquals(0.67, run.getParameters().getLambda());
    }

    @Test
    void aReopenedRunIsUpToDate(@TempDir Path folder) {
        solve(pending("opso", SHORT, 1));
        open.saveAs(folder.resolve("a.outrank"));
        Run run = Runs.newest(OpenStudy.open(folder.resolve("a.outrank")).study());
        assertFalse(Runs.isOutOfDate(run));
        assertConsistent(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"opso-plus", "opso", "edpso", "ripg"})
    void aReplayGivesTheSameResults(String solver) {
        Run run = solve(pending(solver, SHORT, 2));
        assertEquals(
                Results.of(run).sheet(), Results.of(solve(Replay.of(run, 1))).sheet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"task", "machine", "pair", "instance"})
    void resultsSurviveAChangeOfTheInstanceDuringTheSearch(String removed) {
        PendingRun pending = pending("opso", SHORT, 1);
        SolveResult outcome = pending.launch().execute(SolverProgress.SILENT);
        int firstMachine = outcome.schedules().get(0).machineOf()[0];
        open.edit("Remove", () -> {
            switch (removed) {
                case "task" -> InstanceEdits.removeTasks(monday, List.of(0));
                case "machine" -> InstanceEdits.removeMachines(monday, List.of(0));
                case "pair" -> InstanceEdits.setValue(monday.getMeasures().get(0), 0, firstMachine, Double.NaN);
                default -> study.getInstances().remove(monday);
            }
        });
        open.edit("Solve", () -> pending.store(study, outcome));
        assertEquals(
                removed.equals("instance") ? "Monday as solved" : "Monday",
                Runs.newest(study).getInstance().getName());
        assertConsistent(Runs.newest(study));
    }

    @Test
    void theLongestQueueIsTheMakespan() {
        Run run = solve(pending("opso", SHORT, 1));
        Sheet loads = MachineLoads.sheet(Runs.recommended(run));
        double longest = loads.rows().stream()
                .mapToDouble(row -> (Double) row.get(1))
                .max()
                .orElseThrow();
        assertEquals(Results.of(run).table().rows().get(0)[0], longest);
    }

    @Test
    void anUnknownSettingNamesTheKnownOnes() {
        SolverSettings settings = SHORT.withOptions(Map.of("swarm", 5.0));
        String message = assertThrows(InputException.class, () -> pending("opso", settings, 1))
                .getMessage();
        assertTrue(message.contains("\"swarm\"") && message.contains("particles"), message);
    }

    @Test
    void aRunKeepsItsProofAndSaysThatRivalsWereLeftOut() {
        PendingRun pending = pending("opso-plus", SHORT, 1);
        SolverResult found =
                pending.launch().execute(SolverProgress.SILENT).pooling().result();
        SolverResult trimmed = new SolverResult(found.schedules(), found.evaluations(), found.seconds(), false, 2);
        open.edit("Solve", () -> pending.store(study, SolveResult.of(pending.launch(), trimmed, 0, Progress.NONE)));

        Run run = Runs.newest(study);
        double time = found.schedules().get(0).values()[0];
        assertEquals("time", run.getProof().getCriterion().getName());
        assertTrue(run.getProof().getValue() <= time && run.getProof().getValue() >= 0.95 * time);
        assertTrue(
                run.getRemarks().get(0).startsWith("The search left out 2 rivals of S1"), run.getRemarks()::toString);
    }

    private PendingRun pending(String solver, SolverSettings settings, int seeds) {
        return new PendingRun(monday, parameters, Solvers.named(solver), settings, seeds);
    }

    private Run solve(PendingRun pending) {
        SolveResult outcome = pending.launch().execute(SolverProgress.SILENT);
        open.edit("Solve", () -> pending.store(study, outcome));
        return Runs.newest(study);
    }

    private static void assertConsistent(Run run) {
        Problem problem = Instances.problem(run.getInstance());
        assertFalse(run.getResults().isEmpty());
        for (ScheduleEntry result : run.getResults()) {
            assertArrayEquals(
                    problem.evaluate(Schedules.assignment(result).orElseThrow()),
                    Schedules.values(result, Instances.criteria(run.getInstance())));
        }
    }
}
