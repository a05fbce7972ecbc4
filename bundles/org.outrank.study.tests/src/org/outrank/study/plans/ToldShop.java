package org.outrank.study.plans;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/**
 * A random shop and all that was told of it since, in minutes from a Monday's midnight. It works out working time minute
 * by minute, and shares no code with the product's calendars.
 */
final class ToldShop {
    static final List<String> MACHINES = List.of("M0", "M1", "M2");

    private static final int DAY = 24 * 60;
    private static final int TASKS = 9;

    /** A task, with its minutes on each machine. */
    record Job(List<Integer> minutes, boolean isRed, boolean pauses, int release, int due) {}

    record Outage(String machine, double from, double until) {}

    /** The one task that another follows, and the least minutes between them. */
    record Link(String after, int minutes) {}

    final Map<String, Link> links = new LinkedHashMap<>();
    final Clock clock;
    final Map<String, Job> jobs = new LinkedHashMap<>();
    final List<Outage> outages = new ArrayList<>();
    final Map<String, Double> toldEnds = new LinkedHashMap<>();
    /** Those set by hand, until their tasks start. */
    final Map<String, String> pins = new LinkedHashMap<>();

    /** The tasks that the instance itself pins. */
    final List<String> heldOnFirstMachine = new ArrayList<>();

    /** When a machine gave up a task or its set-up. What it is set up for afterwards is not checked. */
    final List<Outage> givenUp = new ArrayList<>();

    double now;

    /** Each machine works twice four hours from this hour, with a break of one, or with -1 day and night. */
    private final List<Integer> firstHours;

    private final int holiday;

    ToldShop(Random random) {
        clock = new Clock(random.nextBoolean() ? 1 : 60).startingAt(ZonedDateTime.parse("2026-03-02T00:00Z"));
        firstHours = MACHINES.stream()
                .map(machine -> random.nextInt(5) == 0 ? -1 : 5 + random.nextInt(5))
                .toList();
        holiday = 1 + random.nextInt(4);
        IntStream.range(0, TASKS).forEach(task -> jobs.put("T" + task, randomJob(random)));
        jobs.entrySet().stream()
                .filter(job -> job.getValue().pauses)
                .limit(1)
                .forEach(job -> heldOnFirstMachine.add(job.getKey()));
    }

    ToldShop(ToldShop other) {
        clock = other.clock;
        firstHours = other.firstHours;
        holiday = other.holiday;
        now = other.now;
        jobs.putAll(other.jobs);
        links.putAll(other.links);
        outages.addAll(other.outages);
        toldEnds.putAll(other.toldEnds);
        pins.putAll(other.pins);
        heldOnFirstMachine.addAll(other.heldOnFirstMachine);
        givenUp.addAll(other.givenUp);
    }

    /** Makes orders of up to three steps. */
    void link(Random random) {
        for (int task = 0; task < TASKS; task++) {
            if (task % 3 > 0 && random.nextInt(4) > 0) {
                links.put("T" + task, new Link("T" + (task - 1), 30 * random.nextInt(2)));
            }
        }
    }

    /** The other steps of the task's order. */
    List<String> companions(String task) {
        return jobs.keySet().stream()
                .filter(other -> !other.equals(task) && firstStep(other).equals(firstStep(task)))
                .toList();
    }

    /** Who followed it now follows the step before it. */
    void remove(String task) {
        jobs.remove(task);
        pins.remove(task);
        Link own = links.remove(task);
        links.values().removeIf(link -> own == null && link.after.equals(task));
        links.replaceAll((step, link) -> link.after.equals(task) ? new Link(own.after, link.minutes) : link);
    }

    private String firstStep(String task) {
        return links.containsKey(task) ? firstStep(links.get(task).after) : task;
    }

    static Job randomJob(Random random) {
        boolean pauses = random.nextBoolean();
        return new Job(
                MACHINES.stream()
                        .map(machine -> 20 + 10 * random.nextInt(pauses ? 60 : 17))
                        .toList(),
                random.nextBoolean(),
                pauses,
                random.nextInt(4) == 0 ? 10 * random.nextInt(150) : 0,
                600 + 10 * random.nextInt(300));
    }

    static int setup(Job before, Job after) {
        return before.isRed == after.isRed ? 0 : before.isRed ? 40 : 15;
    }

    TaskRule rule(Job job) {
        return TaskRule.NONE
                .withPauses(job.pauses)
                .withFamily(job.isRed ? "red" : "white")
                .withWindow(clock.time(job.release), clock.time(job.due), Day.NEVER);
    }

    Instance instance() {
        WorkingHours hours =
                WorkingHours.NONE.withHoliday(new Downtime(clock.time(holiday * DAY), clock.time((holiday + 1) * DAY)));
        for (int machine = 0; machine < MACHINES.size(); machine++) {
            int first = firstHours.get(machine);
            for (int from : first < 0 ? List.<Integer>of() : List.of(first, first + 5)) {
                hours = hours.with(new Shift.Weekly(
                        machine,
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                        LocalTime.of(from, 0),
                        LocalTime.of(from + 4, 0)));
            }
        }
        Day day = Day.open(jobs.size(), MACHINES.size())
                .with(clock)
                .with(hours)
                .withTasks(jobs.keySet().stream()
                        .map(task -> rule(jobs.get(task))
                                .pinnedTo(heldOnFirstMachine.contains(task) ? 0 : TaskRule.UNPINNED))
                        .toList())
                .with(new Setups.Builder()
                        .add("red", "white", Setups.ALL_MACHINES, clock.time(40))
                        .add("white", "red", Setups.ALL_MACHINES, clock.time(15))
                        .build());
        List<String> names = List.copyOf(jobs.keySet());
        Precedence precedence = new Precedence(links.entrySet().stream()
                .map(link -> new Precedence.Step(
                        names.indexOf(link.getKey()),
                        List.of(names.indexOf(link.getValue().after)),
                        clock.time(link.getValue().minutes)))
                .toList());
        double[] times = jobs.values().stream()
                .flatMap(job -> job.minutes.stream())
                .mapToDouble(clock::time)
                .toArray();
        return new Instance(names, MACHINES, Map.of("time", times), day.with(precedence));
    }

    double workingTime(String machine, double from, double until) {
        double total = 0;
        for (int minute = (int) from; minute < until; minute++) {
            total += works(machine, minute) ? Math.min(until, minute + 1) - Math.max(from, minute) : 0;
        }
        return total;
    }

    boolean isOut(String machine, double from, double until) {
        return outages.stream().anyMatch(out -> out.machine.equals(machine) && out.from < until && from < out.until);
    }

    private boolean works(String machine, int minute) {
        int first = firstHours.get(MACHINES.indexOf(machine));
        int hour = minute % DAY / 60 - first;
        boolean onShift = first < 0 || (minute / DAY % 7 < 5 && hour >= 0 && hour < 9 && hour != 4);
        return onShift && minute / DAY != holiday && !isOut(machine, minute, minute + 1);
    }
}
