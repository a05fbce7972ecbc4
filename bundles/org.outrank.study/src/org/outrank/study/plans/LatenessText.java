package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.study.Vocabulary;

/** What a repair does to the due dates, against the plan before it. Orders that have ended are no longer news. */
final class LatenessText {
    private final Day day;
    private final Orders orders;
    private final Vocabulary words;
    private final IntToDoubleFunction plannedEnd;
    private final List<Integer> interrupted;
    private final List<String> tasks;
    private final List<Order> open;

    LatenessText(Disruption disruption, Schedule schedule, Vocabulary words) {
        this(disruption.problem(), schedule, disruption::plannedEnd, disruption.interrupted(), words);
    }

    /** @param plannedEnd of each task in the plan before; NaN if that lacks it */
    LatenessText(
            Problem problem,
            Schedule schedule,
            IntToDoubleFunction plannedEnd,
            List<Integer> interrupted,
            Vocabulary words) {
        day = problem.instance().day();
        tasks = problem.instance().tasks();
        orders = new Orders(problem, schedule);
        this.words = Orders.words(day, words);
        this.plannedEnd = plannedEnd;
        this.interrupted = interrupted;
        open = orders.due().stream()
                .filter(order -> order.end() > day.now())
                .sorted(Orders.WEIGHTIEST_FIRST)
                .toList();
    }

    /** When new orders end, what is newly late, what became of the interrupted tasks, and what was late already; empty if nothing is. */
    String sentences() {
        List<String> sentences = new ArrayList<>();
        List<Order> added =
                open.stream().filter(each -> Double.isNaN(plannedEnd(each))).toList();
        if (!added.isEmpty()) {
            sentences.add(orders.list(
                            added,
                            each -> each.name() + " ends at " + day.clock().format(each.end())
                                    + (each.isLate() ? "" : " (on time)"))
                    + ".");
        }
        if (open.stream().anyMatch(Order::isLate)) {
            sentences.add(newlyLateSentence());
        }
        interrupted.stream()
                .map(orders::order)
                .filter(each -> each.end() > day.now() && Tolerance.exceeds(each.end(), plannedEnd(each)))
                .sorted(Orders.WEIGHTIEST_FIRST)
                .map(each -> tasks.get(each.task()) + " was interrupted, and now ends at "
                        + day.clock().format(each.end()) + ", " + length(each.end() - plannedEnd(each))
                        + " later than planned" + (each.isLate() ? " and " + length(each.lateness()) + " late." : "."))
                .forEach(sentences::add);
        lateAlreadySentence().ifPresent(sentences::add);
        List<Order> saved = those(true, false);
        if (!saved.isEmpty()) {
            sentences.add(orders.list(saved) + (saved.size() == 1 ? " is" : " are") + " no longer late.");
        }
        return String.join(" ", sentences);
    }

    private String newlyLateSentence() {
        List<Order> fresh = those(false, true);
        if (fresh.size() < 2) {
            return fresh.isEmpty()
                    ? "No " + words.task() + " is newly late."
                    : fresh.get(0).label() + " is newly late, by "
                            + length(fresh.get(0).lateness()) + ".";
        }
        return words.tasks(fresh.size()) + " are newly late: "
                + orders.list(fresh, each -> each.label() + " by " + length(each.lateness())) + ".";
    }

    private Optional<String> lateAlreadySentence() {
        List<Order> still = those(true, true);
        String worst = still.stream()
                .filter(each -> each.lateness() > lateBefore(each)
                        && !length(each.lateness()).equals(length(lateBefore(each))))
                .max(Comparator.comparingDouble(each -> each.lateness() - lateBefore(each)))
                .map(each -> (still.size() == 1 ? ", which slips" : "; " + each.name() + " slips most,") + " from "
                        + length(lateBefore(each)) + " to " + length(each.lateness()) + " late")
                .orElse("");
        return still.isEmpty()
                ? Optional.empty()
                : Optional.of(words.tasks(still.size()) + (still.size() == 1 ? " was" : " were") + " late already: "
                        + orders.list(still) + worst + ".");
    }

    private List<Order> those(boolean lateBefore, boolean lateNow) {
        return open.stream()
                .filter(each -> lateBefore(each) > 0 == lateBefore && each.isLate() == lateNow)
                .toList();
    }

    /** 0 for an order that the plan before lacks. */
    private double lateBefore(Order order) {
        return Tolerance.exceeds(plannedEnd(order), order.due()) ? plannedEnd(order) - order.due() : 0;
    }

    private double plannedEnd(Order order) {
        return plannedEnd.applyAsDouble(order.task());
    }

    private String length(double length) {
        return day.clock().formatDuration(length);
    }
}
