package org.outrank.scheduling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final List<Objective> TIMED = Stream.of(
                    "end=makespan(time)", "tardy=tardiness(time)", "late=late(time)", "setup=setup(time)")
            .map(Objective::parse)
            .toList();

    @Test
    void aSetUpMayComeBeforeTheReleaseButNotIntoADowntime() {
        Day day = Day.open(3, 1)
                .with(0, new MachineRule(10, 100, 3, Map.of(), List.of(new Downtime(48, 60))))
                .with(1, new TaskRule(30, 35, Day.NEVER, 2, "", -1, Double.NaN))
                .with(new Setups.Builder()
                        .add("A", "B", -1, 4)
                        .add("B", "C", -1, 3)
                        .build());
        Problem problem = new Problem(
                new Instance(List.of("A", "B", "C"), List.of("M"), Map.of("time", new double[] {5, 10, 6}), day),
                TIMED);
        Schedule schedule = problem.schedule(new int[][] {{0, 1, 2}});

        assertEquals(
                List.of(new Slot(0, 0, 0, 10, 15), new Slot(1, 0, 4, 30, 40), new Slot(2, 0, 3, 63, 69)),
                problem.timetable(schedule).slots(0));
        assertArrayEquals(new double[] {69, 10, 1, 7}, schedule.values());
    }

    @Test
    void aHeldTaskWaitsAndOnlyStartsThatAreWaitedForAreKept() {
        Problem problem = new Problem(
                new Instance(List.of("A", "B", "C"), List.of("M"), Map.of("time", new double[] {5, 10, 6})),
                List.of(Objective.parse("end=makespan(time)")));
        int[][] sequences = {{0, 1, 2}};
        Schedule held = problem.schedule(sequences, new double[] {0, 20, 25});

        assertEquals(
                List.of(new Slot(0, 0, 0, 0, 5), new Slot(1, 0, 0, 20, 30), new Slot(2, 0, 0, 30, 36)),
                problem.timetable(held).slots());
        assertArrayEquals(new double[] {36}, held.values());
        assertArrayEquals(new double[] {Double.NaN, 20, Double.NaN}, held.heldStarts());
        assertEquals(problem.schedule(sequences), problem.schedule(sequences, held.heldStartsWithout(1)));
    }

    @Test
    void aTaskThatIsLeftOutIsToldWhy() {
        Day day = Day.open(3, 1)
                .with(0, new MachineRule(480, 960, 1, Map.of(), List.of()))
                .with(2, new TaskRule(0, Day.NEVER, 500, 1, "", -1, Double.NaN))
                .with(Clock.MINUTES);
        Problem problem = new Problem(
                new Instance(List.of("A", "B", "C"), List.of("Ana"), Map.of("time", new double[] {5, 10, 60}), day),
                TIMED);

        assertEquals(
                List.of(
                        new Unassigned(
                                1,
                                "No room was found beside the others. The nearest miss is on Ana: Ana takes at most 1."),
                        new Unassigned(
                                2,
                                "It does not fit even if it goes first. The nearest miss is on Ana: C would end at 09:00, after its deadline of 08:20.")),
                Unassigned.of(problem, CurrentPolicy.schedule(problem)));
    }

    @Test
    void aFewSetUpsAmongManyTasksAreLookedUp() {
        int tasks = 3000;
        List<String> names =
                IntStream.range(0, tasks).mapToObj(task -> "T" + task).toList();
        Setups.Builder setups = new Setups.Builder().add("T0", "T1", 1, 9);
        IntStream.range(1, tasks).forEach(task -> setups.add("T" + (task - 1), "T" + task, -1, task));
        Timing timing = new Problem(
                        new Instance(
                                names,
                                List.of("A", "B"),
                                Map.of("time", new double[2 * tasks]),
                                Day.open(tasks, 2).with(setups.build())),
                        TIMED)
                .timing();

        assertEquals(
                List.of(1.0, 9.0, 0.0), List.of(timing.setup(0, 0, 1), timing.setup(1, 0, 1), timing.setup(0, 1, 0)));
    }

    @Property(tries = 300, seed = "1")
    void everyTaskStartsAtTheFirstMinuteThatANaiveCheckAllows(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = randomProblem(random);
        Instance instance = problem.instance();
        Timetable timetable = problem.timetable(
                problem.schedule(random.ints(instance.taskCount(), -1, 2).toArray()));
        boolean broken = false;
        for (int machine = 0; machine < 2; machine++) {
            MachineRule shift = instance.day().machine(machine);
            double free = shift.from();
            int before = -1;
            for (Slot slot : timetable.slots(machine)) {
                double setup = before < 0 ? 0 : listedSetup(instance, machine, before, slot.task());
                double length = instance.value("time", slot.task(), machine);
                double start = 0;
                while (start - setup < free
                        || start < instance.day().task(slot.task()).release()
                        || isDown(shift, start - setup, start + length)) {
                    start++;
                }
                assertEquals(new Slot(slot.task(), machine, setup, start, start + length), slot);
                free = slot.end();
                before = slot.task();
                broken |= free > shift.until()
                        || free > instance.day().task(before).deadline();
            }
            broken |= timetable.slots(machine).size() > shift.maxTasks();
        }
        assertEquals(broken, !timetable.violations().isEmpty());
        assertEquals(
                List.of(), problem.timetable(CurrentPolicy.schedule(problem)).violations());
    }

    private static boolean isDown(MachineRule shift, double from, double until) {
        return shift.downtimes().stream().anyMatch(down -> from < down.until() && until > down.from());
    }

    /** The random rows are listed so that the last one that fits holds. */
    private static double listedSetup(Instance instance, int machine, int before, int after) {
        Setups setups = instance.day().setups();
        double time = 0;
        for (int row = 0; row < setups.size(); row++) {
            if (names(instance, before).contains(setups.keys().get(setups.fromKey(row)))
                    && names(instance, after).contains(setups.keys().get(setups.toKey(row)))
                    && (setups.machine(row) < 0 || setups.machine(row) == machine)) {
                time = setups.time(row);
            }
        }
        return time;
    }

    private static List<String> names(Instance instance, int task) {
        return List.of(instance.tasks().get(task), instance.day().task(task).family());
    }

    private static Problem randomProblem(Random random) {
        List<String> tasks = List.of("A", "B", "C", "D", "E");
        Day day = Day.open(tasks.size(), 2);
        for (int task = 0; task < tasks.size(); task++) {
            day = day.with(
                    task,
                    new TaskRule(
                            random.nextInt(30),
                            random.nextInt(60),
                            50 + random.nextInt(90),
                            1,
                            random.nextBoolean() ? "red" : "blue",
                            -1,
                            Double.NaN));
        }
        for (int machine = 0; machine < 2; machine++) {
            List<Downtime> downtimes = random.ints(3, 0, 70)
                    .mapToObj(from -> new Downtime(from, from + 1 + random.nextInt(12)))
                    .toList();
            day = day.with(
                    machine,
                    new MachineRule(
                            random.nextInt(20), 60 + random.nextInt(60), 2 + random.nextInt(3), Map.of(), downtimes));
        }
        day = day.with(new Setups.Builder()
                .add("red", "blue", -1, 5)
                .add("blue", "red", -1, 2)
                .add("red", "blue", 1, 7)
                .add("A", "B", -1, 1)
                .add("A", "B", 0, 9)
                .build());
        return new Problem(
                new Instance(
                        tasks,
                        List.of("M", "N"),
                        Map.of("time", random.ints(10, 1, 15).asDoubleStream().toArray()),
                        day),
                TIMED);
    }
}
