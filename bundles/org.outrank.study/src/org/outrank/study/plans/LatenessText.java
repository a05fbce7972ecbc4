package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.study.Vocabulary;

/** What a repair does to the due dates, against the plan before it. Tasks that have ended are no longer news. */
final class LatenessText {
    private static final int MOST_NAMED = 3;

    private final Clock clock;
    private final Vocabulary words;
    private final List<Outcome> outcomes = new ArrayList<>();

    /** The lateness before is 0 for a task that the plan lacks. */
    private record Outcome(
            String task, double end, double plannedEnd, double late, double lateBefore, boolean interrupted) {}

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
        this.words = words;
        Instance instance = problem.instance();
        clock = instance.day().clock();
        Timetable timetable = problem.timetable(schedule);
        for (Slot slot : timetable.slots()) {
            double planned = plannedEnd.applyAsDouble(slot.task());
            double due = instance.day().task(slot.task()).due();
            if (slot.end() > instance.day().now()) {
                outcomes.add(new Outcome(
                        instance.tasks().get(slot.task()),
                        slot.end(),
                        planned,
                        timetable.lateness(slot),
                        Tolerance.exceeds(planned, due) ? planned - due : 0,
                        interrupted.contains(slot.task())));
            }
        }
        outcomes.sort(Comparator.comparingDouble(Outcome::late).reversed());
    }

    /** What is newly late, what became of the interrupted tasks, and what was late already; empty if nothing is. */
    String sentences() {
        List<String> sentences = new ArrayList<>();
        if (outcomes.stream().anyMatch(each -> each.late > 0)) {
            sentences.add(newlyLateSentence());
        }
        outcomes.stream()
                .filter(each -> each.interrupted && Tolerance.exceeds(each.end, each.plannedEnd))
                .map(each -> each.task + " was interrupted, and now ends at " + clock.format(each.end) + ", "
                        + length(each.end - each.plannedEnd) + " later than planned"
                        + (each.late > 0 ? " and " + length(each.late) + " late." : "."))
                .forEach(sentences::add);
        lateAlreadySentence().ifPresent(sentences::add);
        List<String> saved = outcomes.stream()
                .filter(each -> each.lateBefore > 0 && each.late == 0)
                .map(Outcome::task)
                .toList();
        if (!saved.isEmpty()) {
            sentences.add(names(saved) + (saved.size() == 1 ? " is" : " are") + " no longer late.");
        }
        return String.join(" ", sentences);
    }

    private static String names(List<String> tasks) {
        int named = tasks.size() <= MOST_NAMED + 1 ? tasks.size() - 1 : MOST_NAMED;
        String last = named == tasks.size() - 1 ? tasks.get(named) : Texts.count(tasks.size() - named, "other");
        return named == 0 ? last : String.join(", ", tasks.subList(0, named)) + " and " + last;
    }

    private List<Outcome> fresh() {
        return outcomes.stream()
                .filter(each -> each.late > 0 && each.lateBefore == 0)
                .toList();
    }

    private String newlyLateSentence() {
        List<Outcome> fresh = fresh();
        if (fresh.size() < 2) {
            return fresh.isEmpty()
                    ? "No " + words.task() + " is newly late."
                    : fresh.get(0).task + " is newly late, by " + length(fresh.get(0).late) + ".";
        }
        int named = fresh.size() <= MOST_NAMED + 1 ? fresh.size() : MOST_NAMED;
        List<String> parts = new ArrayList<>();
        fresh.subList(0, named).forEach(each -> parts.add(each.task + " by " + length(each.late)));
        if (named < fresh.size()) {
            parts.add(fresh.size() - named + " others by at most " + length(fresh.get(named).late));
        }
        String last = parts.remove(parts.size() - 1);
        return words.tasks(fresh.size()) + " are newly late: " + String.join(", ", parts) + " and " + last + ".";
    }

    private Optional<String> lateAlreadySentence() {
        List<Outcome> still = outcomes.stream()
                .filter(each -> each.late > 0 && each.lateBefore > 0)
                .toList();
        String worst = still.stream()
                .filter(each ->
                        each.late > each.lateBefore && !length(each.late).equals(length(each.lateBefore)))
                .max(Comparator.comparingDouble(each -> each.late - each.lateBefore))
                .map(each -> "; " + each.task + (still.size() == 1 ? " slips" : " slips most,") + " from "
                        + length(each.lateBefore) + " to " + length(each.late) + " late")
                .orElse("");
        return still.isEmpty()
                ? Optional.empty()
                : Optional.of(words.tasks(still.size()) + (still.size() == 1 ? " was" : " were") + " late already"
                        + worst + ".");
    }

    private String length(double length) {
        return clock.formatDuration(length);
    }
}
