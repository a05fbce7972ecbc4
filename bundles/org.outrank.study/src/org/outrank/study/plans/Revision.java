package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.Sheet;
import org.outrank.model.CriterionEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;

/** A plan beside one that the crews know: what has happened since, and what they are to do differently. */
public record Revision(ScheduleEntry known, ScheduleEntry plan) {
    /** Against the plan that was last handed out. Empty if none was. */
    public static Optional<Revision> of(ScheduleEntry plan) {
        return HandedOutPlans.lastBefore(plan)
                .filter(known -> Schedules.assignment(plan).isPresent())
                .map(known -> new Revision(known, plan));
    }

    /** What a run was told had happened. A re-plan keeps a sentence on its chosen repair behind that. */
    public static List<String> events(Run run) {
        List<String> all = run.getEvents();
        return run.getSolver().equals(Repair.SOLVER) && !all.isEmpty() ? all.subList(0, all.size() - 1) : all;
    }

    /** Those of all the re-plans between the two plans, the earliest first. */
    public List<String> events() {
        List<Run> told = HandedOutPlans.runsUpTo(known);
        return HandedOutPlans.runsUpTo(plan).stream()
                .filter(run -> !told.contains(run))
                .sorted(Comparator.comparingInt(HandedOutPlans::place))
                .flatMap(run -> events(run).stream())
                .distinct()
                .toList();
    }

    public int moves() {
        return PlanChanges.moves(PlanChanges.plan(known), plan);
    }

    public List<Change> changes() {
        return PlanChanges.between(known, plan);
    }

    /** What is newly late and what no longer is, against the known plan; empty if there is nothing to say. */
    public String lateness() {
        Problem problem = Instances.problem(plan.getInstance());
        Map<String, DispatchedPlan.Entry> before = PlanChanges.plan(known)
                .countedBy(problem.instance().day().clock(), DayEntries.read(known.getInstance()))
                .byTask();
        return new LatenessText(
                        problem,
                        Schedules.schedule(plan, problem),
                        task -> Optional.ofNullable(
                                        before.get(problem.instance().tasks().get(task)))
                                .map(DispatchedPlan.Entry::end)
                                .orElse(Double.NaN),
                        List.of(),
                        Vocabulary.around(plan.getInstance()))
                .sentences();
    }

    /** The known plan's values, unless it lacks one or has it for another quantity. */
    public Optional<double[]> knownValues(List<CriterionEntry> criteria) {
        return Schedules.isComplete(known, criteria) && Quantities.of(known).fit(Quantities.of(plan))
                ? Optional.of(Schedules.values(known, criteria))
                : Optional.empty();
    }

    /** A row for each event, and then one for each thing to tell a machine's crew. */
    public Sheet sheet() {
        return sheet(events(), Change.sheet(changes(), DayEntries.clock(plan.getInstance())));
    }

    /** The same for a repair that is in no study. */
    public static Sheet sheet(List<String> events, Sheet changes) {
        List<List<Object>> rows = new ArrayList<>();
        events.forEach(event -> rows.add(List.of("", "", event)));
        rows.addAll(changes.rows());
        return new Sheet(changes.name(), changes.header(), rows);
    }
}
