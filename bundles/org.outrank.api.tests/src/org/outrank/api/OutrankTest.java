package org.outrank.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutrankTest {
    private static final Criterion TIME = new Criterion("time", false);
    private static final Criterion COST = new Criterion("cost", false);
    private static final Preferences HURRIED = new Preferences(
            List.of(
                    new Preferences.Parameters(COST, 0.2, 1, 500, 900),
                    new Preferences.Parameters(TIME, 0.8, 1, 50, 90)),
            0.7,
            0.2,
            0.1);

    /** The second machine is as quick as the first, but dear. */
    private static ProblemBuilder shop() {
        double[][] time = {{10, 10}, {10, 10}, {10, 10}, {10, 10}};
        double[][] cost = {{1, 20}, {1, 20}, {1, 20}, {1, 20}};
        return Outrank.problem(List.of("A", "B", "C", "D"), List.of("Own", "Hired"), Map.of("time", time, "cost", cost))
                .objective("time=makespan(time)")
                .objective("cost=sum(cost)");
    }

    private static Map<String, Double> values(double time, double cost) {
        return Map.of("time", time, "cost", cost);
    }

    @Test
    void aTaskWaitsForThoseThatItFollows() {
        Problem problem = shop().after("B", List.of("A", "C"), 5).build();

        assertEquals(List.of(0, 2), problem.after(1));
        assertEquals(5, problem.waitBefore(1));
        assertEquals(
                values(35, 42), problem.evaluate(new int[][] {{0, 2}, {3, 1}}).values());
        assertEquals(List.of(), problem.evaluate(new int[][] {{0, 2}, {3, 1}}).violations());
        assertFalse(problem.evaluate(new int[][] {{1, 0}, {2, 3}}).violations().isEmpty());
        ProblemBuilder circle = shop().after("A", List.of("B"), 0).after("B", List.of("A"), 0);
        assertTrue(
                assertThrows(OutrankException.class, circle::build).getMessage().contains("A after B after A"));
    }

    @Test
    void relatesEitherWay() {
        assertEquals(Verdict.A_CLEARLY, Outrank.relate(HURRIED, values(20, 42), values(40, 4)));
        assertEquals(Verdict.B_CLEARLY, Outrank.relate(HURRIED, values(40, 4), values(20, 42)));
        assertEquals(Verdict.SAME, Outrank.relate(HURRIED, values(20, 42), values(20.5, 41.5)));
    }

    @Test
    void inferredPreferencesGiveTheJudgements() {
        List<Judgement> said = List.of(
                new Judgement(values(1, 1), Verdict.NONE, values(2, 2)),
                new Judgement(values(40, 4), Verdict.B_CLEARLY, values(20, 42)),
                new Judgement(values(30, 23), Verdict.A_CLEARLY, values(40, 4)),
                new Judgement(values(50, 50), Verdict.A_CLEARLY, values(20, 20)));

        Inference inference = Outrank.infer(List.of(TIME, COST), said, 1);

        assertEquals(List.of(said.get(3)), inference.unrestored());
        assertEquals(Verdict.B_CLEARLY, Outrank.relate(inference.preferences(), values(40, 4), values(20, 42)));
    }

    @Test
    void plansOverAWeekendWithAChangeToSummerTime(@TempDir Path folder) throws IOException {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        Problem problem = Outrank.problem(List.of("A"), List.of("Own"), Map.of("time", new double[][] {{10}}))
                .start(LocalDateTime.parse("2026-03-27T08:00"))
                .zone(berlin)
                .timeUnit(TimeUnit.HOURS)
                .shifts(Files.writeString(folder.resolve("week.csv"), "days,from,until\nMon-Fri,08:00,16:00\n"))
                .allowPauses()
                .build();
        Schedule schedule = problem.evaluate(new int[][] {{0}});

        assertEquals(73, schedule.timetable().get(0).end());
        assertEquals(
                Optional.of(LocalDateTime.parse("2026-03-30T10:00").atZone(berlin)),
                schedule.moment(schedule.timetable().get(0).end()));
        assertEquals(
                Optional.empty(),
                shop().build().evaluate(new int[][] {{0, 1}, {2, 3}}).moment(0));
    }

    @Test
    void solvesWithinALimit() {
        Search brief = Search.usual().withEvaluations(5000);

        assertEquals(
                values(20, 42),
                Outrank.solve(shop().build(), HURRIED, brief).get(0).values());
        assertEquals(
                values(30, 23),
                Outrank.solve(shop().limit("cost<=30").build(), HURRIED, brief)
                        .get(0)
                        .values());
    }

    @Test
    void decidesAsThePersonWould() {
        DecisionMaker thrifty = (a, b) ->
                Optional.of(a.values().get("cost") < b.values().get("cost") ? Verdict.A_CLEARLY : Verdict.B_CLEARLY);

        assertEquals(
                values(40, 4),
                Outrank.decide(shop().build(), thrifty, 6, 1).chosen().values());
        assertEquals(
                0,
                Outrank.decide(shop().build(), (a, b) -> Optional.empty(), 6, 1).questions());
    }

    @Test
    void calculatesAListOfOrdersByFormula(@TempDir Path folder) throws IOException {
        Problem problem = Outrank.problem(Files.writeString(folder.resolve("o.csv"), "Order,Qty\nA,20\n"))
                .machines(Files.writeString(folder.resolve("m.csv"), "Machine,Speed\nOld,0.8\n"))
                .measure("time=[Qty]/[Speed]")
                .start(LocalDateTime.parse("2026-03-27T08:00"))
                .build();

        assertEquals(25, problem.value("time", 0, 0));
    }

    @Test
    void takesADayFromFiles(@TempDir Path folder) throws IOException {
        Path pairs = Files.writeString(folder.resolve("day.csv"), "task,machine,time,cost\nA,M,30,1\nB,M,30,1\n");
        Path tasks = Files.writeString(folder.resolve("tasks.csv"), "task,release,deadline\nA,09:00,\nB,08:00,08:30\n");
        Path machines = Files.writeString(folder.resolve("machines.csv"), "machine,from,until\nM,08:00,09:15\n");
        Problem day = Outrank.problem(pairs, tasks)
                .objective("time=makespan(time)")
                .objective("cost=sum(cost)")
                .build();
        Problem shortDay = Outrank.problem(pairs, tasks, machines).build();

        Schedule best = Outrank.solve(day, HURRIED, Search.usual().withEvaluations(2000))
                .get(0);

        assertEquals(
                List.of(new Schedule.Slot("B", "M", 480, 510), new Schedule.Slot("A", "M", 540, 570)),
                best.timetable());
        assertEquals(
                List.of("B would end at 10:00, after its deadline of 08:30"),
                day.evaluate(new int[][] {{0, 1}}).violations());
        assertEquals(
                Set.of("A"), shortDay.evaluate(new int[][] {{1}}).unassigned().keySet());
    }

    @Test
    void badInputIsExplained() {
        assertRefused(
                "no number for criterion \"cost\"", () -> Outrank.relate(HURRIED, Map.of("time", 1.0), values(1, 1)));
        assertRefused("nothing to infer", () -> Outrank.infer(List.of(TIME), List.of(), 1));
        assertRefused("is on no objective", () -> shop().limit("risk<=1").build());
        assertRefused("no objective \"risk\"", () -> shop().maximize("risk").build());
        assertRefused("no solver \"best\"", () -> Outrank.solve(shop().build(), HURRIED, Search.with("best")));
        assertRefused("absent.csv", () -> Outrank.problem(Path.of("absent.csv")));
        assertRefused("A is placed twice", () -> shop().build().evaluate(new int[][] {{0}, {0}}));
        assertRefused(
                "give each task a row",
                () -> Outrank.problem(List.of("A"), List.of("M"), Map.of("time", new double[][] {{1, 2}})));
    }

    private static void assertRefused(String part, Executable call) {
        String message = assertThrows(OutrankException.class, call).getMessage();
        assertTrue(message.contains(part), message);
    }
}
