package org.outrank.study.solving;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionValue;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.relations.Direction;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.bounds.Bounds;
import org.outrank.solver.bounds.LimitVerdict;
import org.outrank.solver.bounds.Proof;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Overtime;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Orders;

/**
 * What can be proven about a schedule and its problem.
 *
 * @param bounds for each objective on its own, a value that no schedule of all tasks can beat
 * @param verdicts on each of the problem's limits, in their order
 * @param overfull whether it is proven that no schedule places all tasks
 */
public record Guarantees(
        Problem problem,
        List<Direction> directions,
        Schedule schedule,
        List<OptionalDouble> bounds,
        Optional<Proof> proof,
        List<LimitVerdict> verdicts,
        boolean overfull) {
    /** How a remark begins that proves the limits to be out of reach. */
    static final String OUT_OF_REACH = "It is proven that no schedule meets ";

    private static final String NO_ROOM = "It is proven that there is no room for all ";
    private static final String NO_ROOM_FOUND = "No schedule of all ";

    /** Whether one of a run's remarks says if tasks had to be left out. */
    static boolean isAboutRoom(String remark) {
        return remark.startsWith(NO_ROOM) || remark.startsWith(NO_ROOM_FOUND);
    }

    /** Takes a fraction of a second. If cancelled, less is proven. */
    public static Guarantees of(Problem problem, List<Direction> directions, Schedule schedule, Progress progress) {
        boolean complete = schedule.leftOut().length == 0;
        Problem open = problem.withoutSpentWork();
        Schedule own = open == problem ? schedule : open.schedule(schedule.sequences(), schedule.heldStarts());
        double[] best = complete ? Bounds.of(open, directions, own, progress) : new double[0];
        List<OptionalDouble> bounds = complete
                ? IntStream.range(0, best.length)
                        .mapToDouble(k -> best[k] + problem.spent(k))
                        .mapToObj(bound -> Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty())
                        .toList()
                : Collections.nCopies(directions.size(), OptionalDouble.empty());
        return new Guarantees(
                problem,
                directions,
                schedule,
                bounds,
                Proof.of(open, directions, own, progress)
                        .map(proof -> new Proof(
                                proof.objective(),
                                schedule.values()[proof.objective()],
                                proof.bound() + problem.spent(proof.objective()))),
                open.limits().stream()
                        .map(limit -> LimitVerdict.of(open, limit, own, progress))
                        .toList(),
                !complete && Bounds.isOverfull(open, progress));
    }

    /** What became of each limit, whether the tasks left out had to be, and what overtime cannot be avoided. */
    public List<String> remarks(List<Notation> notations, Vocabulary words) {
        return Stream.concat(remarks(notations, words, i -> true).stream(), Overtime.caveat(problem, words).stream())
                .toList();
    }

    /**
     * Gives the run its bounds and proof, and the remarks that a {@link Briefing} cannot work out from those.
     *
     * @param criteria in the order of the objectives
     */
    public void store(Run run, List<CriterionEntry> criteria, Vocabulary words) {
        for (int k = 0; k < criteria.size(); k++) {
            if (bounds.get(k).isPresent()) {
                Schedules.setValue(
                        run.getBounds(), criteria.get(k), bounds.get(k).getAsDouble());
            }
        }
        run.setProof(proof.map(proven -> {
                    CriterionValue entry = OutrankFactory.eINSTANCE.createCriterionValue();
                    entry.setCriterion(criteria.get(proven.objective()));
                    entry.setValue(proven.bound());
                    return entry;
                })
                .orElse(null));
        run.getRemarks()
                .addAll(remarks(Graphs.notations(criteria, run.getInstance()), words, this::isProvenBeyondBounds));
    }

    private boolean isProvenBeyondBounds(int i) {
        ObjectiveLimit limit = problem.limits().get(i);
        int k = problem.indexOf(limit);
        boolean shown = limit.atMost() == (directions.get(k) == Direction.MIN)
                && bounds.get(k).stream().anyMatch(bound -> limit.excess(bound) > 0);
        return verdicts.get(i).isProven() && !shown;
    }

    private List<String> remarks(List<Notation> notations, Vocabulary words, IntPredicate wanted) {
        Set<String> remarks = new LinkedHashSet<>();
        if (schedule.leftOut().length > 0) {
            String all = Orders.words(problem.instance().day(), words).tasks();
            remarks.add(
                    overfull
                            ? NO_ROOM + all + "."
                            : NO_ROOM_FOUND + all + " was found, but it is not proven that there is none.");
        }
        IntStream.range(0, verdicts.size()).filter(wanted).forEach(i -> {
            ObjectiveLimit limit = problem.limits().get(i);
            Notation notation = notations.get(problem.indexOf(limit));
            String named = "the limit of " + notation.limit(limit.atMost(), limit.value());
            String nearest = " The nearest has " + notation.named(schedule.values()[problem.indexOf(limit)]) + ".";
            remarks.add(
                    switch (verdicts.get(i)) {
                        case MET -> Vocabulary.capital(named) + " is met.";
                        case IMPOSSIBLE -> OUT_OF_REACH + named + "." + nearest;
                        case CONFLICTING -> OUT_OF_REACH + named + " together with the other limits." + nearest;
                        case NOT_FOUND ->
                            "No schedule that meets " + named + " was found, but it is not proven that there is none."
                                    + nearest;
                    });
        });
        return List.copyOf(remarks);
    }
}
