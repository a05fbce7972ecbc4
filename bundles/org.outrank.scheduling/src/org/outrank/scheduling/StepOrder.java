package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;

/** Holds a timetable against the column {@link TaskColumns#AFTER}, which no search keeps. */
public final class StepOrder {
    private static final int MOST_NAMED = 10;

    private final Instance instance;
    private final Set<String> tasks = new HashSet<>();
    private final Map<String, Slot> placed = new HashMap<>();
    private final Map<Integer, String> early = new LinkedHashMap<>();
    private final Map<Integer, String> unchecked = new LinkedHashMap<>();

    public StepOrder(Instance instance, Timetable timetable) {
        this.instance = instance;
        instance.columns().column(TaskColumns.AFTER).ifPresent(after -> {
            tasks.addAll(instance.tasks());
            timetable.slots().forEach(slot -> placed.put(name(slot.task()), slot));
            timetable.slots().forEach(slot -> check(slot, after.texts().get(slot.task())));
        });
    }

    public static StepOrder of(Problem problem, Schedule schedule) {
        return new StepOrder(problem.instance(), problem.timetable(schedule));
    }

    /** Whether the task starts before a step ahead of it ends, or that step is left out. */
    public boolean startsEarly(int task) {
        return early.containsKey(task);
    }

    /** Clauses for the task's row in a list; none if it is in order. */
    public List<String> remarks(int task) {
        return Stream.concat(
                        Stream.ofNullable(early.get(task)).map("OUT OF ORDER: "::concat),
                        Stream.ofNullable(unchecked.get(task)).map("CHECK: "::concat))
                .toList();
    }

    /** A sentence that names the tasks at fault, if there are any. */
    public Optional<String> warning() {
        String warning = Stream.of(
                        named("Out of order, before the step ahead ends: ", early),
                        named("The step ahead is unknown: ", unchecked))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return Optional.of(warning).filter(text -> !text.isEmpty());
    }

    /** A sentence for each of those tasks. */
    public List<String> details() {
        return Stream.concat(early.entrySet().stream(), unchecked.entrySet().stream())
                .map(fault -> name(fault.getKey()) + " " + fault.getValue() + ".")
                .toList();
    }

    /** The warning and its details. */
    public List<String> sentences() {
        return Stream.concat(warning().stream(), details().stream()).toList();
    }

    private void check(Slot slot, String after) {
        List<String> faults = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (String name : names(after)) {
            Slot ahead = placed.get(name);
            if (!tasks.contains(name)) {
                unknown.add(name);
            } else if (ahead == null) {
                faults.add("should follow " + name + ", which is left out");
            } else if (ahead.task() != slot.task() && Tolerance.exceeds(ahead.end(), slot.start())) {
                faults.add("starts before " + name + " ends at "
                        + instance.day().clock().format(ahead.end()));
            }
        }
        if (!faults.isEmpty()) {
            early.put(slot.task(), String.join(", and ", faults));
        }
        if (!unknown.isEmpty()) {
            unchecked.put(
                    slot.task(), "should follow " + String.join(", ", unknown) + ", which the plan does not name");
        }
    }

    /** A name may itself hold a comma or a space, so a text is split only where it names no task. */
    private List<String> names(String after) {
        if (tasks.contains(after)) {
            return List.of(after);
        }
        return Arrays.stream(after.split("[,;|\\n]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .flatMap(part -> {
                    List<String> words = List.of(part.split("\\s+"));
                    return !tasks.contains(part) && tasks.containsAll(words) ? words.stream() : Stream.of(part);
                })
                .toList();
    }

    private Optional<String> named(String lead, Map<Integer, String> faults) {
        int more = faults.size() - MOST_NAMED;
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(lead
                        + faults.keySet().stream()
                                .limit(MOST_NAMED)
                                .map(this::name)
                                .collect(Collectors.joining(", "))
                        + (more > 0 ? " and " + Texts.count(more, "other") : "") + ".");
    }

    private String name(int task) {
        return instance.tasks().get(task);
    }
}
