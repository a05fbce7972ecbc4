package org.outrank.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RetimedSchedule;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.replan.Ladder;
import org.outrank.solver.replan.Ladder.Rung;
import org.outrank.solver.replan.LadderSearch;

class LadderTest {
    private static final List<Objective> MAKESPAN = List.of(Objective.parse("time=makespan(time)"));
    private static final List<String> MACHINES = List.of("A", "B", "C");

    @Test
    void whatHasStartedStaysAndWhatIsInterruptedIsDoneAgain() {
        Problem problem = identical(10, 10, 10, 10);
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 1}, {2, 3}, {}}));
        Disruption day = new Disruption(problem, plan, 15, List.of(new Event.MachineOut("A", 15, Day.NEVER)));
        Ladder ladder = ladder(day, 0);

        assertEquals(List.of(1), ladder.rungs().stream().map(Rung::moved).toList());
        assertTrue(ladder.fewestProven());
        assertEquals(
                List.of(
                        new Slot(0, 0, 0, 0, 10),
                        new Slot(2, 1, 0, 0, 10),
                        new Slot(3, 1, 0, 10, 20),
                        new Slot(1, 2, 0, 15, 25)),
                day.problem().timetable(ladder.rungs().get(0).schedule()).slots());
    }

    @Test
    void aTaskThatRunsLateHoldsUpThoseBehindIt() {
        Problem problem = identical(10, 10);
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 1}, {}, {}}));
        Disruption day = new Disruption(problem, plan, 15, List.of(new Event.TaskEnds("T0", 30)));

        assertEquals(
                List.of(40.0, 30.0),
                ladder(day, 0).rungs().stream()
                        .map(rung -> rung.schedule().values()[0])
                        .toList());
        assertEquals(1, ladder(day, 9).recommended());
        assertEquals(0, ladder(day, 10).recommended());
    }

    @Test
    void withNothingToGainTheOrderAndTheStartsStay() {
        Problem problem = identical(100, 30, 10, 20, 5);
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0}, {1, 2, 3}, {4}}));
        Disruption day = new Disruption(problem, plan, 1, List.of());

        assertEquals(
                List.of(plan),
                ladder(day, 0).rungs().stream()
                        .map(rung -> DispatchedPlan.of(day.problem(), rung.schedule()))
                        .toList());
    }

    @Test
    void aSetUpUnderWayGoesOnUnlessItsMachineFails() {
        Problem plain = identical(10, 10);
        Problem problem = plain.with(plain.instance()
                .with(plain.instance()
                        .day()
                        .with(new Setups.Builder().add("T0", "T1", -1, 6).build())));
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 1}, {}, {}}));

        assertEquals(
                16,
                new Disruption(problem, plan, 14, List.of())
                        .problem()
                        .instance()
                        .day()
                        .task(1)
                        .fixedStart());
        assertFalse(new Disruption(problem, plan, 14, List.of(new Event.MachineOut("A", 14, 15)))
                .problem()
                .instance()
                .day()
                .task(1)
                .hasStarted());
    }

    @Test
    void aLimitThatNoRepairKeepsIsNamed() {
        List<ObjectiveLimit> limits = List.of(new ObjectiveLimit("time", true, 12));
        Problem problem = identical(10, 10, 10).withLimits(limits);
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[] {0, 1, 2}));

        assertEquals(
                limits,
                ladder(new Disruption(problem, plan, 5, List.of(new Event.MachineOut("A", 5, 8))), 0)
                        .abandoned());
    }

    @Property(tries = 25, seed = "3")
    void theLadderIsThatOfAnEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int tasks = 7;
        Day shifts = Day.open(tasks, 3);
        for (int machine = 0; machine < 3; machine++) {
            shifts = shifts.with(machine, new MachineRule(0, 90 + random.nextInt(40), 9, Map.of(), List.of()));
        }
        Problem problem = new Problem(
                new Instance(
                        names(tasks),
                        MACHINES,
                        Map.of(
                                "time",
                                random.ints(3 * tasks, 5, 30).asDoubleStream().toArray()),
                        shifts),
                MAKESPAN);
        DispatchedPlan plan = DispatchedPlan.of(
                problem, problem.schedule(random.ints(tasks, 0, 3).toArray()));
        Disruption day = new Disruption(problem, plan, 12, List.of(new Event.MachineOut("A", 12, Day.NEVER)));
        TreeMap<Integer, Double> least = new TreeMap<>();
        for (int code = 0; code < Math.pow(3, tasks); code++) {
            int digits = code;
            Schedule schedule = day.problem()
                    .schedule(IntStream.range(0, tasks)
                            .map(task -> digits / (int) Math.pow(3, task) % 3)
                            .toArray());
            if (day.problem().timetable(schedule).violations().isEmpty()) {
                least.merge(day.moved(schedule), schedule.values()[0], Math::min);
            }
        }
        least.entrySet()
                .removeIf(entry ->
                        least.headMap(entry.getKey()).values().stream().anyMatch(end -> end <= entry.getValue()));
        Assume.that(!least.isEmpty());

        Ladder ladder = ladder(day, 0);
        assertEquals(
                least,
                ladder.rungs().stream()
                        .collect(Collectors.toMap(
                                Rung::moved, rung -> rung.schedule().values()[0], Math::min)));
        assertTrue(ladder.fewestProven());
        ladder.rungs()
                .forEach(rung -> assertEquals(
                        List.of(), day.problem().timetable(rung.schedule()).violations()));
    }

    @Property(tries = 25, seed = "4")
    void theFirstRungPullsNothingForwardAndKeepsTheOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = identical(random.ints(9, 5, 30).asDoubleStream().toArray());
        DispatchedPlan plan = DispatchedPlan.of(
                problem,
                problem.schedule(
                        problem.usualOrder(random.ints(9, 0, 3).toArray()),
                        random.ints(9, 0, 150).asDoubleStream().toArray()));
        Event event = List.of(
                        new Event.Cancelled("T" + random.nextInt(9)),
                        new Event.MachineOut("A", 40, 70),
                        new Event.MachineOut("A", 40, Day.NEVER))
                .get(random.nextInt(3));
        Disruption day = new Disruption(problem, plan, 40, List.of(event));

        List<Rung> rungs = ladder(day, 0).rungs();
        Schedule first = rungs.get(0).schedule();
        for (int machine = 0; machine < 3; machine++) {
            double free = 0;
            for (Slot slot : day.problem().timetable(first).slots(machine)) {
                double planned = day.plannedStart(slot.task());
                assertEquals(
                        Math.max(planned, day.problem().timing().start(slot.task(), machine, free, 0)), slot.start());
                free = slot.end();
            }
            int own = machine;
            assertArrayEquals(
                    Arrays.stream(day.startedFirst(own))
                            .filter(task -> first.machineOf()[task] == own)
                            .toArray(),
                    Arrays.stream(first.sequences()[own])
                            .filter(task -> day.plannedMachine(task) == own)
                            .toArray());
        }
        assertTrue(!(event instanceof Event.Cancelled) || rungs.get(0).retimed() == 0);
        rungs.forEach(rung -> assertEquals(
                day.problem().timetable(rung.schedule()).end(), rung.schedule().values()[0]));
    }

    @Test
    void aLargeDayHasAFewRungsThatItsSeedRepeats() {
        Disruption day = largeDay();
        List<Ladder> told = new ArrayList<>();
        Ladder ladder = new LadderSearch(day, preferences(1), SolverSettings.seeded(1), Progress.NONE).run(told::add);

        List<Rung> rungs = ladder.rungs();
        assertTrue(rungs.size() > 2 && rungs.size() <= 8, rungs.toString());
        assertEquals(
                List.of(List.of(rungs.get(0))), told.stream().map(Ladder::rungs).toList());
        for (int at = 1; at < rungs.size(); at++) {
            Rung below = rungs.get(at - 1);
            Rung rung = rungs.get(at);
            assertTrue(rung.moved() >= below.moved()
                    && rung.schedule().values()[0] < below.schedule().values()[0]);
            assertEquals(List.of(), day.problem().timetable(rung.schedule()).violations());
        }
        assertEquals(
                ladder,
                new LadderSearch(day, preferences(1), SolverSettings.seeded(1).withThreads(1), Progress.NONE)
                        .run(first -> {}));
    }

    @Test
    void stoppingAtTheFirstRungKeepsIt() {
        List<Ladder> told = new ArrayList<>();
        Progress untilTold = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean isCancelled() {
                return !told.isEmpty();
            }
        };
        Ladder ladder =
                new LadderSearch(largeDay(), preferences(1), SolverSettings.seeded(1), untilTold).run(told::add);

        assertEquals(told.get(0).rungs().get(0), ladder.rungs().get(0));
        assertEquals(0, ladder.evaluations());
        assertTrue(ladder.cancelled());
    }

    @Property(tries = 25, seed = "5")
    void aRetimedScheduleHasTheValuesOfAFullEvaluation(@ForAll long seed) {
        Random random = new Random(seed);
        Problem plain = identical(random.ints(9, 5, 30).asDoubleStream().toArray());
        Day day = plain.instance()
                .day()
                .with(new Setups.Builder()
                        .add("T0", "T1", -1, 6)
                        .add("T2", "T0", -1, 4)
                        .build());
        for (int task = 0; task < 9; task++) {
            day = day.with(task, day.task(task).withWindow(0, random.nextInt(80), Day.NEVER));
        }
        Problem problem = new Problem(
                plain.instance().with(day),
                Stream.of("a=makespan(time)", "b=tardiness(time)", "c=late(time)", "d=setup(time)", "e=median(time)")
                        .map(Objective::parse)
                        .toList());
        RetimedSchedule schedule = new RetimedSchedule(
                problem, problem.schedule(random.ints(9, 0, 3).toArray()));
        double[] held = new double[9];
        Arrays.fill(held, Double.NaN);
        for (int machine = 0; machine < 3; machine++) {
            List<Integer> order = new ArrayList<>(
                    Arrays.stream(schedule.sequences()[machine]).boxed().toList());
            Collections.shuffle(order, random);
            order.forEach(task -> held[task] = random.nextInt(60));
            schedule.set(
                    machine,
                    Timetable.slots(
                            problem,
                            machine,
                            order.stream().mapToInt(Integer::intValue).toArray(),
                            held));

            assertArrayEquals(problem.schedule(schedule.sequences(), held).values(), schedule.values(), 1e-9);
        }
    }

    /** Seventy tasks that were dealt out in turn, and a machine that is out for a while. */
    private static Disruption largeDay() {
        double[] times = new Random(1).ints(3 * 70, 5, 30).asDoubleStream().toArray();
        Problem problem = new Problem(new Instance(names(70), MACHINES, Map.of("time", times)), MAKESPAN);
        Problem ordered = problem.with(problem.instance()
                .with(problem.instance()
                        .day()
                        .with(new Setups.Builder().add("T0", "T1", -1, 6).build())));
        Schedule plan =
                ordered.schedule(IntStream.range(0, 70).map(task -> task % 3).toArray());
        return new Disruption(
                ordered, DispatchedPlan.of(ordered, plan), 10, List.of(new Event.MachineOut("A", 10, 150)));
    }

    private static Ladder ladder(Disruption day, double indifference) {
        return new LadderSearch(
                        day, preferences(indifference), SolverSettings.seeded(1).withEvaluations(2000), Progress.NONE)
                .run(first -> {});
    }

    private static Preferences preferences(double indifference) {
        double none = CriterionPreference.NO_VETO;
        return new Preferences(
                List.of(new CriterionPreference(new Criterion("time", Direction.MIN), 1, indifference, none, none)),
                0.7,
                0.2,
                0.1);
    }

    private static Problem identical(double... times) {
        double[] matrix = IntStream.range(0, 3 * times.length)
                .mapToDouble(pair -> times[pair / 3])
                .toArray();
        return new Problem(new Instance(names(times.length), MACHINES, Map.of("time", matrix)), MAKESPAN);
    }

    private static List<String> names(int tasks) {
        return IntStream.range(0, tasks).mapToObj(task -> "T" + task).toList();
    }
}
