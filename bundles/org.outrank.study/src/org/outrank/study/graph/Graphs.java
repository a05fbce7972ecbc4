package org.outrank.study.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.graph.DateSpelling;
import org.outrank.graph.DecisionContext;
import org.outrank.graph.Notation;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Comparison;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Orders;

/** Which of a study's schedules a graph shows, and as what. */
public final class Graphs {
    private Graphs() {}

    /** The run's results and current policy, then the results of the other runs, then the archived schedules. */
    public static List<ScheduleEntry> schedules(@Nullable Run run, List<Run> otherRuns, List<ScheduleEntry> archived) {
        List<ScheduleEntry> schedules = new ArrayList<>();
        if (run != null) {
            schedules.addAll(run.getResults());
            // The values count only what is placed, so a policy that leaves out more would look better for doing less.
            if (run.getReference() != null
                    && leftOut(run.getReference())
                            <= run.getResults().stream()
                                    .mapToInt(Graphs::leftOut)
                                    .max()
                                    .orElse(0)) {
                schedules.add(run.getReference());
            }
        }
        otherRuns.stream()
                .distinct()
                .filter(other -> other != run)
                .forEach(other -> schedules.addAll(other.getResults()));
        schedules.addAll(archived);
        return schedules;
    }

    /** How many orders have no machine for their last step; 0 for a schedule of values alone. */
    public static int leftOut(ScheduleEntry schedule) {
        int[] machineOf = Schedules.assignment(schedule).orElse(new int[0]);
        int[] tasks = IntStream.range(0, machineOf.length)
                .filter(task -> machineOf[task] == Schedule.LEFT_OUT)
                .toArray();
        return tasks.length == 0
                ? 0
                : (int) IntStream.of(tasks)
                        .filter(DayEntries.read(schedule.getInstance()).precedence()::isLast)
                        .count();
    }

    /** The given run's results are those among which the choice or the recommendation is made. */
    public static DecisionContext context(Comparison comparison, @Nullable Run run) {
        return Contexts.of(comparison, run);
    }

    /** As {@link Comparison#of}, with the policy's schedule under its {@link #name}. */
    public static Comparison compare(ParameterSet set, List<ScheduleEntry> schedules) {
        Comparison plain = Comparison.of(set, schedules);
        List<String> ids = new ArrayList<>();
        for (ScheduleEntry schedule : plain.schedules()) {
            ids.add(Texts.unique(
                    isPolicy(schedule) ? name(schedule) : plain.table().ids().get(ids.size()), ids));
        }
        return new Comparison(
                plain.schedules(),
                new PerformanceTable(
                        plain.table().criteria(), ids, plain.table().rows()),
                plain.preferences());
    }

    /** What people are told that a schedule is called. The policy is a rule of thumb, unless the study calls it theirs. */
    public static String name(ScheduleEntry schedule) {
        if (!isPolicy(schedule)) {
            return schedule.getName();
        }
        return EcoreUtil.getRootContainer(schedule) instanceof Study study && study.isOwnPolicy()
                ? "Current policy"
                : "First free " + Vocabulary.around(schedule).machine();
    }

    /** What the run's schedule for comparison is. It must have one. */
    public static String policyInWords(Run run) {
        Vocabulary words = Vocabulary.around(run);
        return "\"" + name(run.getReference()) + "\" gives each " + words.task() + " in turn to the " + words.machine()
                + " that is free first.";
    }

    /** The instance, if there is one, tells which criteria are finishing times, and has the clock. */
    public static List<Notation> notations(List<CriterionEntry> criteria, @Nullable InstanceEntry instance) {
        Optional<Problem> problem = instance == null ? Optional.empty() : problemIfNeeded(criteria, instance);
        return criteria.stream()
                .map(criterion -> notation(criterion, instance, problem))
                .toList();
    }

    /** The same for the objectives of a problem that belongs to no study. */
    public static List<Notation> notations(Problem problem, List<Criterion> criteria) {
        return IntStream.range(0, criteria.size())
                .mapToObj(k -> notation(criteria.get(k), problem, k))
                .toList();
    }

    /** For schedules of no run. They are read with dates if all belong to instances with the same start. */
    public static List<Notation> notationsOf(List<CriterionEntry> criteria, List<ScheduleEntry> schedules) {
        List<Clock> clocks = schedules.stream()
                .map(schedule -> schedule.getInstance() == null ? Clock.NONE : DayEntries.clock(schedule.getInstance()))
                .distinct()
                .toList();
        return notations(
                criteria,
                clocks.size() == 1 && clocks.get(0).isDated() ? schedules.get(0).getInstance() : null);
    }

    private static Notation notation(Criterion criterion, Problem problem, int k) {
        Notation plain = plainNotation(criterion, problem, k);
        boolean weighted = problem.objectives().get(k).aggregate() == Aggregate.TARDINESS
                && problem.instance().day().tasks().stream().anyMatch(task -> task.weight() != 1);
        return weighted ? plain.weighted() : plain;
    }

    private static Notation plainNotation(Criterion criterion, Problem problem, int k) {
        if (problem.objectives().get(k).aggregate() == Aggregate.COST) {
            return Notation.money(criterion);
        }
        Clock clock = problem.instance().day().clock();
        if (!clock.isDated()) {
            return problem.isLastEnd(k)
                    ? Notation.finish(criterion, clock.isSet() ? clock::format : null)
                    : Notation.quantity(criterion);
        }
        DateSpelling dates = new DateSpelling(clock::cell, clock::formatEnd, clock::durationCell);
        if (problem.isLastEnd(k)) {
            return Notation.finishDate(criterion, dates);
        }
        return problem.isLength(k) ? Notation.length(criterion, dates) : Notation.quantity(criterion);
    }

    private static Notation notation(
            CriterionEntry entry, @Nullable InstanceEntry instance, Optional<Problem> problem) {
        Criterion criterion = Criteria.of(entry);
        List<String> scale = List.copyOf(entry.getScale());
        if (!scale.isEmpty()) {
            return Notation.graded(criterion, scale);
        }
        int k = instance == null ? -1 : Instances.criteria(instance).indexOf(entry);
        if (instance == null || k < 0) {
            return Notation.of(criterion);
        }
        ObjectiveEntry objective = instance.getObjectives().get(k);
        if (objective.getAggregate() == AggregateKind.LATE) {
            return Notation.count(
                    criterion,
                    !objective.getWhere().isBlank()
                            ? criterion.name()
                            : "late "
                                    + Orders.words(DayEntries.read(instance), Vocabulary.around(entry))
                                            .tasks());
        }
        if (objective.getAggregate() == AggregateKind.COST) {
            return Notation.money(criterion);
        }
        return problem.map(known -> notation(criterion, known, k)).orElseGet(() -> Notation.quantity(criterion));
    }

    /** Only a makespan, a tardiness or dates need it. An instance with a fault in it has none, but its results can still be read. */
    private static Optional<Problem> problemIfNeeded(List<CriterionEntry> criteria, InstanceEntry instance) {
        boolean needed = DayEntries.clock(instance).isDated()
                || instance.getObjectives().stream()
                        .anyMatch(objective -> (objective.getAggregate() == AggregateKind.MAKESPAN
                                        || objective.getAggregate() == AggregateKind.TARDINESS)
                                && criteria.contains(objective.getCriterion()));
        try {
            return needed ? Optional.of(Instances.problem(instance)) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static boolean isPolicy(ScheduleEntry schedule) {
        return schedule.eContainer() instanceof Run run && run.getReference() == schedule;
    }
}
