package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Overtime;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Orders;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.Briefing.Point;
import org.outrank.study.solving.Briefing.Topic;

/** Holds a schedule against its day: tasks left out or late, rules broken, and limits kept or missed. */
final class DayCheck {
    private final Recommendation recommendation;
    private final ScheduleEntry entry;
    private final Vocabulary words;
    private final Problem problem;
    private final Instance instance;
    private final Schedule schedule;
    private final Timetable timetable;
    private final Orders orders;
    private final List<Point> points = new ArrayList<>();

    DayCheck(Recommendation recommendation, ScheduleEntry entry) {
        this.recommendation = recommendation;
        this.entry = entry;
        words = Vocabulary.around(entry);
        problem = Instances.problem(entry.getInstance());
        instance = problem.instance();
        schedule = Schedules.schedule(entry, problem);
        timetable = problem.timetable(schedule);
        orders = new Orders(problem, schedule);
    }

    List<Point> points() {
        List<String> broken = timetable.violations().stream()
                .map(violation -> violation.describe(instance) + ".")
                .toList();
        if (!broken.isEmpty()) {
            points.add(new Point(Topic.WARNING, "It breaks the rules.", broken));
        }
        List<String> leftOut = orders.leftOut().stream()
                .map(order -> order.label() + ": " + orders.reason(order).reason())
                .toList();
        if (!leftOut.isEmpty()) {
            points.add(new Point(
                    Topic.WARNING,
                    counted(leftOut.size()) + " left out: "
                            + orders.list(orders.leftOut()) + "."
                            + recommendation.run().getRemarks().stream()
                                    .filter(Guarantees::isAboutRoom)
                                    .map(" "::concat)
                                    .findFirst()
                                    .orElse(""),
                    leftOut));
        }
        problem.limits().forEach(this::addLimit);
        addLateness(leftOut.isEmpty());
        if (timetable.slots().stream().anyMatch(slot -> timetable.overtime(slot) > 0)) {
            Overtime.caveat(problem, words).ifPresent(caveat -> points.add(new Point(Topic.ASSURANCE, caveat)));
        }
        return points;
    }

    private void addLateness(boolean allPlaced) {
        Clock clock = instance.day().clock();
        List<String> late = orders.late().stream()
                .map(order -> order.label() + (clock.isDated() ? " is due " : " is due at ")
                        + clock.formatEnd(order.due())
                        + (clock.isDated() ? " and ends " : " and ends at ")
                        + clock.format(order.end())
                        + (clock.isDated() ? ", " + clock.formatDuration(order.lateness()) + " late" : "")
                        + " (" + instance.machines().get(schedule.machineOf()[order.task()]) + ").")
                .toList();
        // The changes of a revised plan name the late orders themselves.
        if (late.size() > 1 && Revision.of(entry).isEmpty()) {
            points.add(new Point(Topic.WARNING, counted(late.size()) + " late.", late, orders.lateList() + "."));
        } else if (!late.isEmpty()) {
            points.add(new Point(Topic.WARNING, counted(late.size()) + " late.", late));
        } else if (allPlaced && instance.day().tasks().stream().anyMatch(task -> task.due() < Day.NEVER)) {
            points.add(new Point(
                    Topic.ASSURANCE,
                    "Every " + Orders.words(instance.day(), words).task() + " is on time."));
        }
    }

    private void addLimit(ObjectiveLimit limit) {
        CriterionEntry criterion = Instances.criteria(entry.getInstance()).get(problem.indexOf(limit));
        Notation notation =
                Graphs.notations(List.of(criterion), entry.getInstance()).get(0);
        double value = schedule.values()[problem.indexOf(limit)];
        String named = "Your limit, " + notation.limit(limit.atMost(), limit.value()) + ", is ";
        points.add(
                limit.excess(value) == 0
                        ? new Point(Topic.ASSURANCE, named + "met.")
                        : new Point(
                                Topic.WARNING,
                                named + "missed by " + notation.difference(limit.excess(value)) + ". "
                                        + prospect(limit, criterion, notation)));
    }

    /** Whether any schedule could keep the limit. */
    private String prospect(ObjectiveLimit limit, CriterionEntry criterion, Notation notation) {
        Optional<ScheduleEntry> keeper = recommendation.ranked().stream()
                .filter(other -> Schedules.value(other.getValues(), criterion).stream()
                        .anyMatch(value -> limit.excess(value) == 0))
                .findFirst();
        if (keeper.isPresent()) {
            return keeper.get().getName() + " meets it.";
        }
        boolean refuted = recommendation.run().getRemarks().stream()
                .anyMatch(remark -> remark.startsWith(Guarantees.OUT_OF_REACH));
        return Schedules.value(recommendation.run().getBounds(), criterion).stream()
                .filter(bound -> limit.excess(bound) > 0 && limit.atMost() == notation.isBetter(0, 1))
                .mapToObj(bound -> "It is proven that no schedule of all " + words.tasks()
                        + " meets it: none does better than " + notation.value(bound) + ".")
                .findFirst()
                .orElse("No schedule that meets it was found"
                        + (refuted ? "." : ", but it is not proven that there is none."));
    }

    private String counted(int count) {
        return Orders.words(instance.day(), words).tasks(count) + (count == 1 ? " is" : " are");
    }
}
