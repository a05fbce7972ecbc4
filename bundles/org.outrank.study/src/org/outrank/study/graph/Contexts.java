package org.outrank.study.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.graph.DecisionContext;
import org.outrank.graph.Origin;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Judgement;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.HandedOutPlans;

/** Gathers what a study knows of compared schedules beside their values. */
final class Contexts {

    private Contexts() {}

    static DecisionContext of(Comparison comparison, @Nullable Run run) {
        List<Origin> origins = comparison.schedules().stream()
                .map(schedule -> origin(schedule, run))
                .toList();
        Optional<Study> study = study(comparison);
        if (study.isEmpty()) {
            return DecisionContext.of(comparison.table(), origins);
        }
        List<CriterionEntry> criteria = comparison.preferences().names().stream()
                .map(name -> Names.find(study.get().getCriteria(), "criterion", name))
                .toList();
        int chosen = run == null || run.getChosen() == null
                ? -1
                : comparison.schedules().indexOf(run.getChosen());
        List<Judgement> answers = new ArrayList<>();
        for (JudgementEntry entry : study.get().getJudgements()) {
            for (int a : rowsLike(entry.getA(), criteria, comparison)) {
                for (int b : rowsLike(entry.getB(), criteria, comparison)) {
                    answers.add(new Judgement(a, Judgements.relation(entry), b));
                }
            }
        }
        Map<Integer, Integer> moves = new HashMap<>();
        Map<Integer, Integer> newTimes = new HashMap<>();
        if (run != null) {
            countChanges(comparison, run, moves, newTimes);
        }
        return new DecisionContext(
                origins,
                run == null
                        ? Graphs.notationsOf(criteria, comparison.schedules())
                        : Graphs.notations(criteria, run.getInstance()),
                chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen),
                answers,
                moves,
                newTimes);
    }

    /**
     * A change by hand counts from the plan that the crews know. A ladder counts from the plan that it repairs, until
     * one of its rungs has been handed out and another is chosen.
     */
    private static void countChanges(
            Comparison comparison, Run run, Map<Integer, Integer> moves, Map<Integer, Integer> newTimes) {
        if (run.getPrevious() == null || Schedules.assignment(run.getPrevious()).isEmpty()) {
            return;
        }
        ScheduleEntry known = run.getResults().stream()
                .limit(run.getSolver().equals(HandEdit.SOLVER) ? 1 : 0)
                .flatMap(edited -> HandedOutPlans.lastBefore(edited).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(run.getChosen())
                        .flatMap(HandedOutPlans::lastBefore)
                        .filter(rung -> rung.eContainer() == run))
                .orElse(run.getPrevious());
        Clock clock = DayEntries.clock(run.getInstance());
        DispatchedPlan before = PlanChanges.plan(known).countedBy(clock, DayEntries.read(known.getInstance()));
        Map<InstanceEntry, Problem> problems = new HashMap<>();
        for (int row = 0; row < comparison.schedules().size(); row++) {
            ScheduleEntry schedule = comparison.schedules().get(row);
            if (origin(schedule, run) == Origin.CANDIDATE
                    && Schedules.assignment(schedule).isPresent()) {
                moves.put(row, PlanChanges.moves(before, schedule));
                Problem problem = problems.computeIfAbsent(schedule.getInstance(), Instances::problem);
                newTimes.put(
                        row,
                        before.retimedIn(DispatchedPlan.of(problem, Schedules.schedule(schedule, problem)), clock));
            }
        }
    }

    static Optional<Study> study(Comparison comparison) {
        return comparison.schedules().stream()
                .findFirst()
                .map(EcoreUtil::getRootContainer)
                .filter(Study.class::isInstance)
                .map(Study.class::cast);
    }

    /** Answers are about archived copies, and the decision maker saw only their values. */
    private static int[] rowsLike(ScheduleEntry judged, List<CriterionEntry> criteria, Comparison comparison) {
        if (!Schedules.isComplete(judged, criteria)) {
            return new int[0];
        }
        double[] values = Schedules.values(judged, criteria);
        List<double[]> rows = comparison.table().rows();
        return IntStream.range(0, rows.size())
                .filter(row -> Tolerance.same(rows.get(row), values))
                .filter(row -> Quantities.of(comparison.schedules().get(row)).fit(Quantities.of(judged)))
                .toArray();
    }

    private static Origin origin(ScheduleEntry schedule, @Nullable Run run) {
        if (schedule.eContainer() instanceof Run owner) {
            if (schedule == owner.getReference()) {
                return Origin.POLICY;
            }
            return owner == run ? Origin.CANDIDATE : Origin.OTHER_RUN;
        }
        return Origin.ARCHIVE;
    }
}
