package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.study.Vocabulary;
import org.outrank.study.plans.Order;
import org.outrank.study.plans.Orders;

/** What a plan's totals hide: what is late, who works overtime, and what is left out. */
public final class PlanFacts {
    private final Instance instance;
    private final Vocabulary words;
    private final Orders orders;
    private final Timetable timetable;

    public PlanFacts(Terms terms, Schedule schedule) {
        instance = terms.problem().instance();
        words = Orders.words(instance.day(), terms.words());
        orders = new Orders(terms.problem(), schedule);
        timetable = terms.problem().timetable(schedule);
    }

    public static boolean hasDueDates(Terms terms) {
        return terms.problem().instance().day().tasks().stream().anyMatch(task -> task.due() < Day.NEVER);
    }

    /** The names of the late tasks, the weightiest first. An order of several steps goes by its last. */
    public List<String> lateTasks() {
        return orders.late().stream()
                .map(order -> instance.tasks().get(order.task()))
                .toList();
    }

    /** "3 orders late, the worst by 2 h." and the like; none for what the instance does not have. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!orders.due().isEmpty()) {
            sentences.add(lateSentence());
        }
        overtimeSentence().ifPresent(sentences::add);
        if (!orders.leftOut().isEmpty()) {
            sentences.add("Left out: " + orders.list(orders.leftOut()) + ".");
        }
        return sentences;
    }

    private String lateSentence() {
        List<Order> late = orders.late();
        double worst = late.stream().mapToDouble(Order::lateness).max().orElse(0);
        return late.isEmpty()
                ? "No " + words.task() + " is late."
                : words.tasks(late.size()) + " late, " + (late.size() == 1 ? "by " : "the worst by ") + length(worst)
                        + ".";
    }

    private Optional<String> overtimeSentence() {
        List<String> machines = IntStream.range(0, instance.machineCount())
                .filter(machine -> overtime(machine) > 0)
                .mapToObj(machine -> instance.machines().get(machine) + " (" + length(overtime(machine)) + ")")
                .toList();
        return machines.isEmpty() ? Optional.empty() : Optional.of("Overtime: " + Texts.list(machines) + ".");
    }

    private double overtime(int machine) {
        return timetable.slots(machine).stream()
                .mapToDouble(timetable::overtime)
                .sum();
    }

    private String length(double length) {
        return instance.day().clock().formatDuration(length);
    }
}
