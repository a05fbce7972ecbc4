package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;

/**
 * Data of a day that cannot be meant.
 *
 * @param index the task, the machine (for a downtime too), or the row of the set-ups or the shifts;
 *     {@link WorkingHours#ALL_MACHINES} for a holiday
 * @param text the cause and the remedy
 */
public record Contradiction(Part part, int index, String text) {
    /** The table that holds it. */
    public enum Part {
        TASKS,
        MACHINES,
        DOWNTIMES,
        SHIFTS,
        SETUPS
    }

    public static List<Contradiction> in(Instance instance) {
        List<Contradiction> found = new ArrayList<>();
        Day day = instance.day();
        for (int task = 0; task < instance.taskCount(); task++) {
            for (String text : ofTask(instance, task)) {
                found.add(new Contradiction(Part.TASKS, task, text));
            }
        }
        List<Integer> circle = day.precedence().circle();
        if (!circle.isEmpty()) {
            found.add(new Contradiction(Part.TASKS, circle.get(0), ofCircle(instance.tasks(), circle)));
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            for (String text : ofMachine(instance, machine)) {
                found.add(new Contradiction(Part.MACHINES, machine, text));
            }
            for (Downtime downtime : day.machine(machine).downtimes()) {
                Optional<String> text = of(downtime, instance.machines().get(machine), day.clock());
                if (text.isPresent()) {
                    found.add(new Contradiction(Part.DOWNTIMES, machine, text.get()));
                }
            }
        }
        for (Downtime holiday : day.hours().holidays()) {
            of(holiday, "all machines", day.clock())
                    .ifPresent(text -> found.add(new Contradiction(Part.DOWNTIMES, WorkingHours.ALL_MACHINES, text)));
        }
        for (int row = 0; row < day.hours().shifts().size(); row++) {
            Optional<String> text = of(day.hours().shifts().get(row), day.clock());
            if (text.isPresent()) {
                found.add(new Contradiction(Part.SHIFTS, row, text.get()));
            }
        }
        for (int row = 0; row < day.setups().size(); row++) {
            if (!(day.setups().time(row) >= 0)) {
                found.add(
                        new Contradiction(Part.SETUPS, row, "A set-up cannot take a negative time; enter 0 or more."));
            }
        }
        return found;
    }

    public static Optional<String> of(Downtime downtime, String machine, Clock clock) {
        return backwards("A downtime of " + machine, downtime.from(), downtime.until(), clock);
    }

    public static Optional<String> of(Shift shift, Clock clock) {
        if (shift instanceof Shift.Once once) {
            return backwards("A shift", once.from(), once.until(), clock);
        }
        return shift instanceof Shift.Weekly weekly && !weekly.isDaily() && !clock.isDated()
                ? Optional.of("A shift on certain weekdays needs the date on which the plan starts; give it.")
                : Optional.empty();
    }

    /** The choices that settle what contradicts a shift. */
    public static Remedy[] remedies(Shift shift) {
        return shift instanceof Shift.Weekly
                ? new Remedy[] {new Remedy("say when the plan starts", "start", "")}
                : new Remedy[0];
    }

    /** The same for this one, which was found in that day. */
    public Remedy[] remedies(Day day) {
        return part == Part.SHIFTS ? remedies(day.hours().shifts().get(index)) : new Remedy[0];
    }

    /** @param circle as {@link Precedence#circle} gives it */
    public static String ofCircle(List<String> tasks, List<Integer> circle) {
        List<String> names = circle.stream().map(tasks::get).toList();
        return names.size() == 1
                ? names.get(0) + " is to follow itself; remove it from its own \"after\"."
                : "These tasks wait for each other in a circle: " + String.join(" after ", names) + " after "
                        + names.get(0) + ". Remove one of these links.";
    }

    private static List<String> ofTask(Instance instance, int task) {
        TaskRule rule = instance.day().task(task);
        Clock clock = instance.day().clock();
        String name = instance.tasks().get(task);
        List<String> texts = new ArrayList<>();
        // A deadline that has passed before the start leaves the task out, but can be meant.
        if (rule.deadline() < rule.release() && rule.release() != 0) {
            texts.add(
                    "The deadline of " + name + " (" + clock.formatEnd(rule.deadline()) + ") lies before its release ("
                            + clock.format(rule.release()) + "); correct one." + nextDay(clock));
        }
        double waiting = instance.day().precedence().waiting(task);
        if (!(waiting >= 0 && Double.isFinite(waiting))) {
            texts.add("The wait of " + name + " is " + Texts.number(waiting) + "; enter 0 or more.");
        }
        if (rule.weight() < 0) {
            texts.add("The weight of " + name + " is negative; enter 0 or more.");
        }
        if (rule.isPinned() && !instance.canTake(task, rule.machine())) {
            texts.add(name + " is pinned to " + instance.machines().get(rule.machine())
                    + ", which may not take it; remove the pin, or give the pair its values.");
        }
        if (rule.hasStarted() && !rule.isPinned()) {
            texts.add(name + " has started, but nowhere; pin it.");
        }
        return texts;
    }

    private static List<String> ofMachine(Instance instance, int machine) {
        MachineRule rule = instance.day().machine(machine);
        String name = instance.machines().get(machine);
        List<String> texts = new ArrayList<>();
        backwards(
                        "The shift of " + name,
                        rule.from(),
                        rule.until(),
                        instance.day().clock())
                .ifPresent(texts::add);
        if (rule.maxTasks() < 0 || rule.caps().values().stream().anyMatch(cap -> cap < 0)) {
            texts.add("A cap of " + name + " is negative; enter 0 or more.");
        }
        if (!(rule.hourlyRate() >= 0 && Double.isFinite(rule.hourlyRate()))) {
            texts.add("The hourly rate of " + name + " is " + Texts.number(rule.hourlyRate()) + "; enter 0 or more.");
        }
        rule.caps().keySet().stream()
                .filter(measure -> !instance.measureNames().contains(measure))
                .forEach(measure -> texts.add(name + " has a cap on \"" + measure
                        + "\", which is no measure; choose from " + Texts.list(instance.measureNames()) + "."));
        return texts;
    }

    private static String nextDay(Clock clock) {
        return clock.isSet() && !clock.isDated()
                ? " Write a time of the next day with 24 hours more, as in 30:00."
                : "";
    }

    private static Optional<String> backwards(String subject, double from, double until, Clock clock) {
        return until < from && from != 0
                ? Optional.of(subject + " ends (" + clock.format(until) + ") before it starts (" + clock.format(from)
                        + "); correct one." + nextDay(clock))
                : Optional.empty();
    }
}
