package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.Measures;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.TaskRule;

/**
 * An objective that an instance's data allows.
 *
 * @param label in a planner's words
 * @param proposed whether it is among the few that a decision would usually weigh
 */
public record ObjectiveChoice(String label, Objective objective, boolean proposed) {
    /** The usual objectives first. */
    public static List<ObjectiveChoice> of(InstanceData data) {
        return of(data, data.objectives());
    }

    /** With these in place of the usual objectives; they say which measure is the duration. */
    public static List<ObjectiveChoice> of(InstanceData data, List<Objective> usual) {
        Instance instance = data.instance();
        Day day = instance.day();
        List<ObjectiveChoice> choices = new ArrayList<>();
        usual.forEach(objective -> choices.add(new ObjectiveChoice(label(objective), objective, true)));
        String time = Problem.durationMeasure(instance.measureNames(), usual, false);
        if (instance.measureNames().contains(time)) {
            if (day.tasks().stream().anyMatch(task -> task.due() < Day.NEVER)) {
                boolean weighted =
                        day.tasks().stream().map(TaskRule::weight).distinct().count() > 1;
                add(choices, "Number of late tasks", new Objective("late", Aggregate.LATE, time), true);
                add(
                        choices,
                        weighted ? "Lateness, weighted by priority" : "Total lateness",
                        new Objective("lateness", Aggregate.TARDINESS, time),
                        weighted);
            }
            if (day.machines().stream().anyMatch(machine -> machine.hourlyRate() > 0)) {
                boolean own = instance.measureNames().stream().anyMatch(Measures::isCost);
                add(
                        choices,
                        "Cost by the hourly rates, set-ups included",
                        new Objective(own ? "machine cost" : "cost", Aggregate.COST, time),
                        !own);
            }
            if (day.setups().size() > 0) {
                add(
                        choices,
                        "Time in set-ups (changeovers)",
                        new Objective("setup", Aggregate.SETUP, time),
                        choices.size() < 2);
            }
            if (day.machines().stream()
                    .anyMatch(machine -> !machine.regularHours().equals(RegularHours.ALWAYS))) {
                add(choices, "Overtime", new Objective("overtime", Aggregate.OVERTIME, time), true);
            }
        }
        for (String measure : instance.measureNames()) {
            if (choices.stream().noneMatch(choice -> choice.objective.measure().equals(measure))) {
                Objective objective = new Objective(
                        measure,
                        data.scales().getOrDefault(measure, List.of()).isEmpty() ? Aggregate.SUM : Aggregate.MAX,
                        measure);
                add(choices, label(objective), objective, Measures.isCost(measure));
            }
        }
        return choices;
    }

    private static void add(List<ObjectiveChoice> choices, String label, Objective objective, boolean proposed) {
        String name = Texts.unique(
                objective.name(),
                choices.stream().map(choice -> choice.objective.name()).toList());
        choices.add(
                new ObjectiveChoice(label, new Objective(name, objective.aggregate(), objective.measure()), proposed));
    }

    private static String label(Objective objective) {
        return switch (objective.aggregate()) {
            case MAKESPAN -> "When the last task ends";
            case MEDIAN -> "Median " + objective.measure();
            case MAX -> "Greatest " + objective.measure();
            case CONTAINERS -> "Containers of " + objective.measure();
            default -> "Total " + objective.measure();
        };
    }
}
