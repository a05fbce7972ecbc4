package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskFilter;
import org.outrank.study.mapping.Quantity;
import org.outrank.study.plans.Order;
import org.outrank.study.plans.Orders;

/** "These must be on time": an objective that counts the late ones among some tasks, with the limit 0. */
public record Objection(TaskFilter tasks) {
    /** To that order alone, then to all that share one of its own columns, its customer first. None that is stated already. */
    public static List<Objection> offers(Terms terms, Schedule plan, Order order) {
        Instance instance = terms.problem().instance();
        Orders orders = new Orders(terms.problem(), plan);
        Stream<Objection> groups = orders.headings().stream()
                .filter(order.columns()::containsKey)
                .map(heading ->
                        new Objection(new TaskFilter(heading, order.columns().getOrDefault(heading, ""))))
                .filter(group -> orders.contactHeadings().contains(group.tasks.column())
                        || group.dueTasks(instance).count() > 1);
        List<Objection> stated = statedIn(terms);
        return Stream.concat(Stream.of(to(instance, order)), groups)
                .filter(offer -> !stated.contains(offer))
                .toList();
    }

    /** Reads the name of an order or a task, or {@code COLUMN=VALUE}. Throws an {@link InputException} if nothing so is due. */
    public static Objection read(String text, Terms terms, Schedule plan) {
        Instance instance = terms.problem().instance();
        Objection objection = new Orders(terms.problem(), plan)
                .due().stream()
                        .filter(order -> order.name().equalsIgnoreCase(text)
                                || instance.tasks().get(order.task()).equalsIgnoreCase(text))
                        .findFirst()
                        .map(order -> to(instance, order))
                        .orElseGet(() -> new Objection(
                                text.contains("=") ? TaskFilter.parse(text) : new TaskFilter(TaskFilter.NAME, text)));
        if (objection.dueTasks(instance).findAny().isEmpty()) {
            throw new InputException("\"" + text + "\" names nothing that has a due date; give the name of a late "
                    + terms.words().task() + ", or COLUMN=VALUE.");
        }
        return objection;
    }

    /** The objection that this objective of the terms stands for, if it is one. */
    public static Optional<Objection> at(Terms terms, int objective) {
        Objective asked = terms.problem().objectives().get(objective);
        return asked.where()
                .filter(tasks -> asked.aggregate() == Aggregate.LATE
                        && terms.isMinimised(objective)
                        && terms.limit(objective) == 0)
                .map(Objection::new);
    }

    /** "On time, as you asked: WO-7, all with Customer Medical."; empty if the plan keeps none that concerns it. */
    public static Optional<String> keptSentence(Terms terms, Schedule plan) {
        List<String> kept = IntStream.range(0, plan.values().length)
                .filter(k -> plan.values()[k] == 0)
                .mapToObj(k -> at(terms, k))
                .flatMap(Optional::stream)
                .filter(each ->
                        each.dueTasks(terms.problem().instance()).findAny().isPresent())
                .filter(each -> each.dueTasks(terms.problem().instance())
                        .allMatch(task -> IntStream.of(plan.leftOut()).noneMatch(out -> out == task)))
                .map(each -> each.subject(terms, plan))
                .toList();
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of("On time, as you asked: " + String.join("; ", kept) + ".");
    }

    /** Whether the objective is an objection to one order, which the instance no longer has. */
    static boolean isObsolete(Objective objective, Instance instance) {
        return objective.aggregate() == Aggregate.LATE
                && objective
                        .where()
                        .map(Objection::new)
                        .filter(each -> each.isToOneOrder()
                                && each.meantTasks(instance).findAny().isEmpty())
                        .isPresent();
    }

    /** Whether the quantity is a number of late tasks among some. */
    static boolean isCountedBy(Quantity quantity) {
        return quantity.formula().matches("(?s)" + Aggregate.LATE.keyword() + "\\(.*\\) where .*");
    }

    /** "WO-7", or "all with Customer Medical". */
    public String subject(Terms terms, Schedule plan) {
        if (!isToOneOrder()) {
            return "all with " + tasks.column() + " " + tasks.value();
        }
        int task = terms.problem().instance().tasks().indexOf(tasks.value());
        return task < 0
                ? tasks.value()
                : new Orders(terms.problem(), plan).order(task).name();
    }

    /** What to tell of the nearest plan, which does not keep it. */
    String missedSentence(Terms terms, Schedule nearest) {
        Instance instance = terms.problem().instance();
        boolean[] meant = tasks.tasksIn(instance);
        Orders orders = new Orders(terms.problem(), nearest);
        return "No schedule was found that has " + subject(terms, nearest) + " on time"
                + (terms.problem().limits().size() > 1 ? " and keeps your other limits" : "")
                + ". Still late in the nearest: "
                + orders.list(
                        orders.late().stream()
                                .filter(order -> meant[order.task()])
                                .toList(),
                        order -> order.name() + " by " + instance.day().clock().formatDuration(order.lateness()))
                + ".";
    }

    /** The problem's objective that counts these late tasks, or else a new one under a name that is free. */
    Objective objectiveFor(Problem problem) {
        // Formulas, limits and lists of names are cut at these signs.
        String name = "late " + tasks.value().replaceAll("[=<>,\\s]+", " ").strip();
        return problem.objectives().stream()
                .filter(own -> own.aggregate() == Aggregate.LATE && own.where().equals(Optional.of(tasks)))
                .findFirst()
                .orElseGet(() -> new Objective(
                                Texts.unique(name, problem.objectiveNames()), Aggregate.LATE, problem.durationMeasure())
                        .on(tasks));
    }

    private static List<Objection> statedIn(Terms terms) {
        List<Objection> stated = new ArrayList<>();
        IntStream.range(0, terms.notations().size()).forEach(k -> at(terms, k).ifPresent(stated::add));
        return stated;
    }

    private static Objection to(Instance instance, Order order) {
        return new Objection(new TaskFilter(TaskFilter.NAME, instance.tasks().get(order.task())));
    }

    public boolean isToOneOrder() {
        return tasks.isOn(TaskFilter.NAME);
    }

    private IntStream dueTasks(Instance instance) {
        return meantTasks(instance).filter(task -> instance.day().task(task).due() < Day.NEVER);
    }

    private IntStream meantTasks(Instance instance) {
        boolean[] meant = tasks.tasksIn(instance);
        return IntStream.range(0, meant.length).filter(task -> meant[task]);
    }
}
