package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskColumns;
import org.outrank.study.Vocabulary;

class OrdersTest {
    private static final List<String> STEPS = List.of("WO-1 Turning", "WO-1 Milling", "WO-2", "WO-3_1", "WO-3_2");
    private static final TaskColumns COLUMNS = TaskColumns.NONE
            .with("Customer note", List.of("call", "call", "", "", ""))
            .with("Customer name", List.of("Pumps", "Pumps", "Medical", "Rail", "Rail"))
            .with("Prio", List.of("1", "1", "High", "", ""));

    @Test
    void anOrderHasTheNameThatOnlyItsStepsShare() {
        assertEquals(List.of("WO-1", "WO-2", "WO-3"), names(STEPS));
        assertEquals(List.of("WO-2", "WO-3", "J1"), names(List.of("WO-1", "WO-2", "WO-3", "J1 op 1", "J1 op 2")));
        assertEquals(
                List.of("RUSH-1", "WO-2", "Big gear"),
                names(List.of("RUSH-1 Turning", "RUSH-1 Milling", "WO-2", "Big gear - cut", "Big gear - grind")));
        assertEquals(List.of("A 2", "A", "deliver"), names(List.of("A 1", "A 2", "A", "fetch", "deliver")));
    }

    @Test
    void theWeightiestLateOrderComesFirstWithWhomToPhone() {
        Problem problem = problem(STEPS, COLUMNS, twoOrders(STEPS.size()));
        Orders orders = new Orders(problem, problem.schedule(new int[][] {{2, 0, 1}}));

        assertEquals(
                Optional.of(
                        "2 orders are late: WO-2 (Medical, High) by 20 min and WO-1 (Pumps, Prio 1) by 1 h 20 min."),
                orders.lateSentence(Vocabulary.USUAL));
        assertEquals(
                List.of("WO-3 (Rail)"),
                orders.leftOut().stream().map(Order::label).toList());
        assertEquals("call", orders.all().get(0).columns().get("Customer note"));
    }

    @Test
    void aLongListStillNamesEveryCustomer() {
        List<String> tasks = IntStream.range(0, 20).mapToObj(task -> "T" + task).toList();
        List<String> customers = tasks.stream()
                .map(task -> task.equals("T0") ? "Medical" : "Pumps")
                .toList();
        Problem problem = problem(tasks, TaskColumns.NONE.with("Kunde", customers), Day.open(tasks.size(), 1));
        String sentence = new Orders(problem, problem.schedule(new int[tasks.size()]))
                .lateSentence(Vocabulary.USUAL)
                .orElseThrow();

        assertTrue(sentence.startsWith("20 tasks are late: T2 (Pumps) by "), sentence);
        assertTrue(sentence.endsWith(" and 12 others (Pumps, Medical)."), sentence);
    }

    private static List<String> names(List<String> tasks) {
        Problem problem = problem(tasks, TaskColumns.NONE, twoOrders(tasks.size()));
        return new Orders(problem, problem.schedule(new int[tasks.size()]))
                .all().stream().map(Order::name).toList();
    }

    private static Day twoOrders(int tasks) {
        return Day.open(tasks, 1)
                .with(new Precedence(
                        List.of(new Precedence.Step(1, List.of(0), 0), new Precedence.Step(4, List.of(3), 0))));
    }

    /** Each task takes 30 minutes, and each order is due after 10. The third task weighs most. */
    private static Problem problem(List<String> tasks, TaskColumns columns, Day open) {
        double[] time = new double[tasks.size()];
        Arrays.fill(time, 30);
        Day day = open.with(Clock.MINUTES)
                .withTasks(IntStream.range(0, tasks.size())
                        .mapToObj(task -> open.task(task)
                                .withWindow(0, open.precedence().isLast(task) ? 10 : Day.NEVER, Day.NEVER)
                                .withWeight(task == 2 ? 3 : 1))
                        .toList());
        return new Problem(
                new Instance(tasks, List.of("M"), Map.of("time", time))
                        .with(day)
                        .with(columns),
                List.of(Objective.parse("time=makespan(time)")));
    }
}
