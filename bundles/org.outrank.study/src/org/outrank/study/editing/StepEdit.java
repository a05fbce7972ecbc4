package org.outrank.study.editing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.InputException;
import org.outrank.base.NameLists;
import org.outrank.io.day.NameIndex;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Precedence;
import org.outrank.study.mapping.DayEntries;

/** Changes to what tasks wait for. They are checked together, as a pasted row may name a task that comes further down. */
public final class StepEdit {
    private final InstanceEntry instance;
    private final Map<Integer, String> typed = new LinkedHashMap<>();
    private final Map<Integer, Double> waits = new LinkedHashMap<>();

    public StepEdit(InstanceEntry instance) {
        this.instance = instance;
    }

    /** The tasks ahead, as {@link #setAfter} takes them. */
    public static String afterText(List<String> tasks, Precedence precedence, int task) {
        return NameLists.join(
                Arrays.stream(precedence.ahead(task)).mapToObj(tasks::get).toList());
    }

    public void setAfter(int task, String names) {
        typed.put(task, names);
    }

    public void setWait(int task, double wait) {
        if (wait < 0) {
            throw new InputException("A wait cannot be negative; enter 0 or more.");
        }
        waits.put(task, wait);
    }

    /** Refuses an unknown name, a circle, and a wait for nothing. It also {@link DayEdits#tidy tidies} the instance. */
    public void write() {
        Precedence changed = changed();
        waits.forEach((task, wait) -> {
            if (wait > 0 && changed.ahead(task).length == 0) {
                throw new InputException(instance.getTasks().get(task)
                        + " follows no task, so it has nothing to wait for; fill in After first.");
            }
        });
        if (!typed.isEmpty() && !changed.circle().isEmpty()) {
            throw new InputException(Contradiction.ofCircle(instance.getTasks(), changed.circle()));
        }
        DayEntries.write(instance, DayEntries.read(instance).with(changed));
    }

    private Precedence changed() {
        Precedence old = DayEntries.precedence(instance);
        NameIndex index = new NameIndex(instance.getTasks(), "task");
        Map<Integer, List<Integer>> ahead = new LinkedHashMap<>();
        old.steps().forEach(step -> ahead.put(step.task(), step.after()));
        typed.forEach((task, names) -> ahead.put(
                task,
                NameLists.split(names, name -> index.find(name).isPresent()).stream()
                        .map(index::require)
                        .toList()));
        return new Precedence(ahead.entrySet().stream()
                .map(link -> new Precedence.Step(
                        link.getKey(), link.getValue(), waits.getOrDefault(link.getKey(), old.waiting(link.getKey()))))
                .toList());
    }
}
