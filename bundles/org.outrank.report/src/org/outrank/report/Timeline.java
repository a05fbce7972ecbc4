package org.outrank.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Violation;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.ListedFacts;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Order;
import org.outrank.study.plans.Orders;

/** A schedule's timetable under its names, for a chart or a list. */
public final class Timeline {
    static final int MOST_PAUSES_NAMED = 4;

    private final String name;
    private final Problem problem;
    private final Schedule schedule;
    private final Timetable timetable;
    private final String unit;
    private final Vocabulary words;
    private final Map<String, Integer> machines = new HashMap<>();
    private final Map<String, String> machineByTask = new HashMap<>();
    private final List<Violation> violations;
    private final Map<Integer, Slot> slotByTask = new HashMap<>();
    private final Map<Integer, String> orderNames = new HashMap<>();
    private Set<String> newTasks = Set.of();
    private double now;

    /** The unit is that of the durations, and may be empty. */
    public Timeline(String name, Problem problem, Schedule schedule, String unit, Vocabulary words) {
        this.name = name;
        this.problem = problem;
        this.schedule = schedule;
        this.unit = unit;
        this.words = words;
        timetable = problem.timetable(schedule);
        now = day().now();
        violations = timetable.violations();

        instance().machines().forEach(machine -> machines.put(machine, machines.size()));
        timetable.slots().forEach(slot -> machineByTask.put(task(slot), machine(slot)));
        timetable.slots().forEach(slot -> slotByTask.put(slot.task(), slot));
        if (!day().precedence().isEmpty()) {
            for (Order order : new Orders(problem, schedule).all()) {
                Arrays.stream(day().precedence().upTo(order.task()))
                        .forEach(step -> orderNames.merge(
                                step,
                                order.name(),
                                (one, other) -> instance().tasks().get(step)));
            }
        }
    }

    /** Throws an {@link InputException} if the schedule has no assignment, or one that its instance no longer allows. */
    public static Timeline of(String title, ScheduleEntry schedule) {
        if (Schedules.assignment(schedule).isEmpty()) {
            throw new InputException("Schedule \"" + Schedules.fullName(schedule)
                    + "\" has only its values, not which machine takes which task; choose a result of a run.");
        }
        Problem problem = Instances.problem(schedule.getInstance());
        return of(title, schedule.getInstance(), problem, Schedules.schedule(schedule, problem));
    }

    /** A schedule that is not stored, of this instance or of a variant of it. */
    public static Timeline of(String title, InstanceEntry entry, Problem problem, Schedule schedule) {
        String unit = entry.getObjectives().stream()
                .filter(objective -> objective.getMeasure().equals(problem.durationMeasure())
                        && Aggregate.valueOf(objective.getAggregate().getName()).keepsUnit())
                .map(objective -> objective.getCriterion().getUnit())
                .findFirst()
                .orElse("");
        return new Timeline(title, problem, schedule, unit, Vocabulary.around(entry));
    }

    /** The same timetable, seen at a later time. */
    public Timeline at(double time) {
        Timeline later = new Timeline(name, problem, schedule, unit, words);
        later.now = time;
        return later;
    }

    /** The same timetable, whose remarks mark the tasks that these changes bring anew. */
    public Timeline marking(List<Change> changes) {
        Timeline marked = at(now);
        marked.newTasks = changes.stream()
                .filter(change -> change.kind() == Change.Kind.NEW)
                .map(Change::task)
                .collect(Collectors.toSet());
        return marked;
    }

    /** The present, or 0 before the day. */
    public double now() {
        return now;
    }

    public String name() {
        return name;
    }

    public Problem problem() {
        return problem;
    }

    public Instance instance() {
        return problem.instance();
    }

    public Day day() {
        return instance().day();
    }

    public Schedule schedule() {
        return schedule;
    }

    public Timetable timetable() {
        return timetable;
    }

    public String unit() {
        return unit;
    }

    public Vocabulary words() {
        return words;
    }

    public List<Violation> violations() {
        return violations;
    }

    /** The machine's index, if this instance has it. */
    public Optional<Integer> indexOf(String machine) {
        return Optional.ofNullable(machines.get(machine));
    }

    /** None for an idle machine, or one that this instance does not have. */
    public List<Slot> slots(String machine) {
        return indexOf(machine).map(timetable::slots).orElse(List.of());
    }

    /** What was done of the tasks whose rest was planned anew. The timetable holds only those rests. */
    public List<Slot> doneParts() {
        return IntStream.range(0, instance().taskCount())
                .boxed()
                .flatMap(task -> day().task(task).doneParts().stream()
                        .map(part -> new Slot(task, part.machine(), 0, part.from(), part.until())))
                .toList();
    }

    /** When its last work ends, done parts included; empty if it has none. */
    public OptionalDouble end(String machine) {
        return Stream.concat(
                        slots(machine).stream(),
                        doneParts().stream().filter(part -> indexOf(machine).equals(Optional.of(part.machine()))))
                .mapToDouble(Slot::end)
                .max();
    }

    public String task(Slot slot) {
        return instance().tasks().get(slot.task());
    }

    /** The name of the task's order, or its own if it serves several. */
    public String order(int task) {
        return orderNames.getOrDefault(task, instance().tasks().get(task));
    }

    /** Empty if the task is left out. */
    public Optional<Slot> slotOf(int task) {
        return Optional.ofNullable(slotByTask.get(task));
    }

    public String machine(Slot slot) {
        return instance().machines().get(slot.machine());
    }

    /** The machine of the task of that name, if it has one here. */
    public Optional<String> machineOf(String task) {
        return Optional.ofNullable(machineByTask.get(task));
    }

    /** When the slot's set-up begins, or else its task. */
    public double setupStart(Slot slot) {
        return problem.timing().setupStart(slot.task(), slot.machine(), slot.setup(), slot.start());
    }

    /** "Tue 22 Dec 10:00", "16:20" or "388 min". */
    public String time(double time) {
        return day().clock().isSet() ? day().clock().format(time) : Texts.quantity(time, unit);
    }

    /** The same for a due date or a deadline, where a day's end is its date. */
    public String endTime(double time) {
        return day().clock().isDated() ? day().clock().formatEnd(time) : time(time);
    }

    /** "45 min", or with dates also "2 d 3 h". */
    public String length(double length) {
        return day().clock().isDated() ? day().clock().formatDuration(length) : Texts.quantity(length, unit);
    }

    /** Whether the slot is late or breaks a rule. */
    public boolean isAlarming(Slot slot) {
        return timetable.lateness(slot) > 0
                || violations.stream().anyMatch(broken -> broken.slot().equals(slot));
    }

    /** Clauses on the task's other steps, set-up, pauses, window and faults. */
    public List<String> remarks(Slot slot) {
        return remarks(slot, true, true);
    }

    /** The same, perhaps without the task's due date, or that of its order. */
    List<String> remarks(Slot slot, boolean withDue, boolean withOrderDue) {
        TaskRule rule = day().task(slot.task());
        List<String> remarks = new ArrayList<>();
        if (newTasks.contains(task(slot))) {
            remarks.add("NEW");
        }
        if (rule.doneShare() > 0) {
            remarks.add(0, ListedFacts.rest(rule, workingTime(slot), words().task()));
        }
        remarks.addAll(StepRemarks.of(this, slot));
        if (slot.setup() > 0) {
            remarks.add("set up for " + length(slot.setup()) + " before");
        }
        pauses(slot).ifPresent(remarks::add);
        if (timetable.overtime(slot) > 0) {
            remarks.add(length(timetable.overtime(slot)) + " overtime");
        }
        if (schedule.isHeld(slot.task())) {
            remarks.add("waits for its planned start");
        }
        if (rule.release() > 0) {
            remarks.add("not before " + time(rule.release()));
        }
        double lateness = timetable.lateness(slot);
        if (withDue && rule.due() < Day.NEVER) {
            remarks.add((day().clock().isDated() ? "due " : "due at ")
                    + endTime(rule.due())
                    + (lateness > 0 ? ", " + length(lateness) + " late" : ""));
        } else if (lateness > 0) {
            remarks.add(length(lateness) + " late");
        }
        StepRemarks.ofOrder(this, slot, withOrderDue).ifPresent(remarks::add);
        if (rule.deadline() < Day.NEVER) {
            remarks.add("must end by " + endTime(rule.deadline()));
        }
        ListedFacts.progress(rule, slot, day().now()).ifPresent(remarks::add);
        violations.stream()
                .filter(broken -> broken.slot().equals(slot))
                .forEach(broken -> remarks.add("BREAKS A RULE: " + broken.describe(instance())));
        return remarks;
    }

    /** Never in days, which a crew would take for working days. */
    String workingTime(Slot slot) {
        double work = problem.timing().duration(slot.task(), slot.machine());
        if (!day().clock().isSet()) {
            return length(work);
        }
        double minutes = day().clock().minutes(work);
        return minutes >= DurationUnit.DAYS.toMinutes(1)
                ? Texts.rounded(minutes / DurationUnit.HOURS.toMinutes(1)) + " h"
                : day().clock().formatDuration(work);
    }

    /** "pauses 12:00 to 12:30, 16:00 to 16:15". Of many pauses it names the longest, so that a breakdown is among them. */
    Optional<String> pauses(Slot slot) {
        List<Period> pauses = UnusualPauses.between(problem.timing().workPeriods(slot));
        int count = pauses.size();
        String named = pauses.stream()
                .sorted(Comparator.comparingDouble(pause -> pause.from() - pause.until()))
                .limit(MOST_PAUSES_NAMED)
                .sorted(Comparator.comparingDouble(Period::from))
                .map(pause -> span(pause.from(), pause.until()))
                .collect(Collectors.joining(", "));
        return count < 1
                ? Optional.empty()
                : Optional.of("pauses " + (count > MOST_PAUSES_NAMED ? count + " times, longest " : "") + named);
    }

    /** "Tue 22 Dec 12:00 to 12:30", with the second date only if it is another. */
    public String span(double from, double until) {
        Clock clock = day().clock();
        String end = time(until);
        boolean sameDay = clock.isDated() && clock.format(from).startsWith(end.substring(0, end.lastIndexOf(' ') + 1));
        return clock.format(from) + " to " + (sameDay ? end.substring(end.lastIndexOf(' ') + 1) : end);
    }
}
