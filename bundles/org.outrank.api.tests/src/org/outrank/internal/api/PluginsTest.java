package org.outrank.internal.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.api.OutrankException;
import org.outrank.api.SolverPlugin;
import org.outrank.api.SolverRun;
import org.outrank.base.InputException;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.study.solving.SolveRequest;

class PluginsTest {
    private static final Path EXAMPLE = Path.of("../../examples/org.outrank.example");
    private static final Preferences SOONER = SolveRequest.preferencesFor(new Criterion("time", Direction.MIN));
    private static final Instance SHOP = new Instance(
            List.of("A", "B", "C"), List.of("M", "N"), Map.of("time", new double[] {10, 30, 40, 20, 5, Double.NaN}));
    private static final Problem PLAIN = new Problem(SHOP, List.of(Objective.parse("time=makespan(time)")));

    /** C must go first. */
    private static final Problem URGENT = PLAIN.with(
            SHOP.with(SHOP.day().with(2, new TaskRule(0, Day.NEVER, 5, 1, "", TaskRule.UNPINNED, Double.NaN))));

    private record Scripted(String id, Consumer<SolverRun> script) implements SolverPlugin {
        @Override
        public String description() {
            return "";
        }

        @Override
        public boolean supports(org.outrank.api.Problem problem) {
            return true;
        }

        @Override
        public void solve(SolverRun run) {
            script.accept(run);
        }
    }

    @Test
    void theExampleLoadsFromAJarBesideBrokenOnes(@TempDir Path folder) throws Exception {
        String classes = folder.resolve("classes").toString();
        tool("javac", "-cp", api(), "-d", classes, EXAMPLE + "/src/org/outrank/example/EarliestFinish.java");
        tool("jar", "cf", folder + "/example.jar", "-C", classes, ".", "-C", EXAMPLE.toString(), "META-INF/services");
        Files.writeString(folder.resolve("cut-off.jar"), "PK");
        declare(folder, "empty.jar", "com.acme.Absent # not in the jar");

        Plugins plugins = new Plugins();
        plugins.addJars(folder);

        List<Solver> found = plugins.solvers();
        assertEquals(
                List.of("cut-off.jar", "Absent", "earliest-finish"),
                found.stream().map(Solver::id).toList());
        assertFails("cut-off.jar) cannot be loaded: it is no readable jar", found.get(0), PLAIN);
        assertFails("empty.jar) cannot be loaded: java.lang.ClassNotFoundException", found.get(1), PLAIN);
        assertEquals(
                URGENT.schedule(new int[][] {{2, 0}, {1}}),
                solve(found.get(2), URGENT).schedules().get(0));
    }

    @Test
    void aPlugInFindsItsServicesInEveryCallAndOnItsOwnThreads(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Served.java"), """
                import java.util.ServiceLoader;
                import java.util.concurrent.CompletableFuture;
                import org.outrank.api.*;

                public class Served implements SolverPlugin {
                    public interface Engine {}
                    public static class Library implements Engine {}

                    static { engine(); }
                    public Served() { engine(); }
                    static Engine engine() { return ServiceLoader.load(Engine.class).findFirst().orElseThrow(); }

                    public String id() { engine(); return "served"; }
                    public String description() { engine(); return ""; }
                    public boolean supports(Problem problem) { engine(); return true; }
                    public void solve(SolverRun run) {
                        CompletableFuture.supplyAsync(Served::engine, work -> new Thread(work).start()).join();
                        run.offer(new int[][] {{0, 2}, {1}});
                    }
                }
                """);
        Path services = Files.createDirectories(folder.resolve("content/META-INF/services"));
        Files.writeString(services.resolve("Served$Engine"), "Served$Library");
        tool("javac", "-cp", api(), "-d", folder.resolve("content").toString(), source.toString());
        declare(folder, "served.jar", "Served");
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        Plugins plugins = new Plugins();
        plugins.addJars(folder);

        assertEquals(1, solve(plugins.solvers().get(0), PLAIN).schedules().size());
        assertEquals(before, Thread.currentThread().getContextClassLoader());
    }

    @Test
    void anIdMustBeFreeAndFitForAFileName() {
        assertFails("another solver has its id \"opso\"", loaded(new Scripted("opso", run -> {})), PLAIN);
        assertFails("its id \"../up\" is not", loaded(new Scripted("../up", run -> {})), PLAIN);
    }

    @Test
    void anOfferMustKeepTheOrderOfSteps() {
        Problem steps =
                PLAIN.with(SHOP.with(SHOP.day().with(Precedence.NONE.with(new Precedence.Step(0, List.of(2), 0)))));

        assertFails(
                "A would go before C",
                loaded(new Scripted("early", run -> run.offer(new int[][] {{0, 2}, {1}}))),
                steps);
        assertFails("it leaves out", loaded(new Scripted("idle", run -> run.offer(new int[][] {{}, {1}}))), steps);
    }

    @Test
    void aScheduleThatBreaksARuleFailsTheRun() {
        assertFails("C would end at 15, after its deadline of 5", offering(new int[][] {{0, 2}, {1}}), URGENT);
        assertFails("N cannot take C", offering(new int[][] {{0}, {1, 2}}), PLAIN);
        assertFails("A is placed twice", offering(new int[][] {{0, 2}, {0, 1}}), PLAIN);
        assertFails("no task number 3", offering(new int[][] {{0, 2, 3}, {1}}), PLAIN);
        assertFails("1 sequences for 2 machines", offering(new int[][] {{0, 1, 2}}), PLAIN);
        assertFails("leaves out B", offering(new int[][] {{0, 2}, {}}), PLAIN);
    }

    @Test
    void catchingTheRefusalDoesNotHideIt() {
        Solver sly = running(run -> {
            run.offer(new int[][] {{2, 0}, {1}});
            assertThrows(OutrankException.class, () -> run.offer(new int[][] {{0, 2}, {1}}));
        });

        assertFails("after its deadline", sly, URGENT);
    }

    @Test
    void aFailureNamesThePlugIn() {
        assertFails("Solver mine (mine.jar) offered no schedule", running(run -> {}), PLAIN);
        assertFails(
                "Solver mine (mine.jar) failed at PluginsTest.java",
                running(run -> List.of().get(0)),
                PLAIN);
    }

    @Test
    void placingAllTasksAndKeepingTheLimitsGoBeforeTheObjective() {
        Solver solver = offering(new int[][] {{2}, {}}, new int[][] {{2, 0}, {1}}, new int[][] {{2, 0, 1}, {}});
        Problem limited = URGENT.withLimits(List.of(new ObjectiveLimit("time", false, 50)));

        assertEquals(20, solve(solver, URGENT).schedules().get(0).values()[0]);
        assertEquals(55, solve(solver, limited).schedules().get(0).values()[0]);
    }

    @Test
    void aPlugInThatNeverStopsIsHeldToTheLimit() {
        Solver endless = running(run -> {
            while (true) {
                run.offer(new int[][] {{0, 2}, {1}});
            }
        });

        assertEquals(100, solve(endless, PLAIN).evaluations());
    }

    private static String api() throws URISyntaxException {
        return Path.of(SolverPlugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }

    private static Solver offering(int[][]... offers) {
        return running(run -> List.of(offers).forEach(run::offer));
    }

    private static Solver running(Consumer<SolverRun> script) {
        return loaded(new Scripted("mine", script));
    }

    private static Solver loaded(SolverPlugin plugin) {
        Plugins plugins = new Plugins();
        plugins.add("com.acme.Mine", "mine.jar", PluginsTest.class.getClassLoader(), () -> plugin);
        return plugins.solvers().get(0);
    }

    private static SolverResult solve(Solver solver, Problem problem) {
        return solver.solve(problem, SOONER, SolverSettings.seeded(1).withEvaluations(100), SolverProgress.SILENT);
    }

    private static void assertFails(String part, Solver solver, Problem problem) {
        String message =
                assertThrows(InputException.class, () -> solve(solver, problem)).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static void declare(Path folder, String jar, String line) throws IOException {
        Path services = Files.createDirectories(folder.resolve("content/META-INF/services"));
        Files.writeString(services.resolve(SolverPlugin.class.getName()), line);
        tool(
                "jar",
                "cf",
                folder.resolve(jar).toString(),
                "-C",
                folder.resolve("content").toString(),
                ".");
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }
}
