package org.outrank.elicitation.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Pair;
import org.outrank.elicitation.posterior.JudgementCosts;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.relations.Judgement;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

/** Explains the answers that a parameter set does not restore: by logic where that is enough, else by search. */
public final class Conflicts {
    private static final int MEMBERS = 4;
    private static final int MOVES_PER_GENE = 5;
    private static final int PATIENT_GENERATIONS = 30;
    private static final int COPIES = 5;

    /** Beyond this many answers times conflicts, the searches get shorter so that the wait does not grow. */
    private static final double MOST_WORK = 10_000;

    private final InferenceInput interview;
    private final List<Judgement> judgements;
    private final Preferences preferences;
    private final List<Integer> unrestored;

    private Conflicts(InferenceInput interview, Preferences preferences) {
        this.interview = interview;
        this.preferences = preferences;
        judgements = interview.judgements();
        unrestored = interview.unrestored(preferences);
    }

    /** One conflict for each answer that is not restored, in the order of the answers. */
    public static List<Conflict> of(InferenceInput interview, Preferences preferences, Progress progress) {
        Conflicts conflicts = new Conflicts(interview, preferences);
        List<Conflict> found = new ArrayList<>();
        for (int j : conflicts.unrestored) {
            progress.throwIfCancelled();
            progress.report((double) found.size() / conflicts.unrestored.size(), "Explaining conflicts");
            found.add(conflicts
                    .dominance(j)
                    .or(() -> conflicts.repetition(j))
                    .or(() -> conflicts.cycle(j))
                    .or(() -> conflicts.reversal(j))
                    .orElseGet(() -> conflicts.tradeOff(j)));
        }
        return found;
    }

    private Optional<Conflict> dominance(int j) {
        Judgement answer = judgements.get(j);
        boolean forward = interview.isNowhereWorse(answer.a(), answer.b());
        boolean backward = interview.isNowhereWorse(answer.b(), answer.a());
        if ((!forward && !backward) || answer.relation() == Relation.I) {
            return Optional.empty();
        }
        String better = name(forward ? answer.a() : answer.b());
        String worse = name(forward ? answer.b() : answer.a());
        String reason;
        if (forward && backward) {
            reason = better + " and " + worse + " are equal on every criterion, so they can only be about the same.";
        } else if (backward && !answer.relation().isSymmetric()) {
            reason = "It prefers a dominated schedule: " + worse + " is better than " + better
                    + " on no criterion, and worse on at least one.";
        } else {
            reason = better + " dominates " + worse
                    + ": it is worse on no criterion and better on at least one, which always counts as clearly better.";
        }
        return Optional.of(
                new Conflict(j, Conflict.Kind.DOMINANCE, reason, others(j, other -> contradicts(other, answer))));
    }

    private Optional<Conflict> repetition(int j) {
        List<Integer> clashes = others(j, other -> contradicts(other, judgements.get(j)));
        return conflict(j, Conflict.Kind.REPEATED, "The same pair was answered twice, in different ways.", clashes);
    }

    private static boolean contradicts(Judgement one, Judgement other) {
        return Pair.of(one).unordered().equals(Pair.of(other).unordered())
                && (one.relation().isSymmetric() || other.relation().isSymmetric()
                        ? one.relation() != other.relation()
                        : one.a() != other.a() || haveDifferentGrades(one.relation(), other.relation()));
    }

    private static boolean haveDifferentGrades(Relation one, Relation other) {
        return one != other && one != Relation.BETTER && other != Relation.BETTER;
    }

    /** The shortest chain of restored preferences that leads from the worse schedule back to the better one. */
    private Optional<Conflict> cycle(int j) {
        Judgement answer = judgements.get(j);
        if (answer.relation().isSymmetric()) {
            return Optional.empty();
        }
        List<Integer> links = others(j, other -> !other.relation().isSymmetric()).stream()
                .filter(link -> !unrestored.contains(link))
                .toList();
        Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(answer.b(), j));
        Deque<Integer> queue = new ArrayDeque<>(List.of(answer.b()));
        while (!queue.isEmpty() && !reachedBy.containsKey(answer.a())) {
            int from = queue.remove();
            for (int link : links) {
                Judgement step = judgements.get(link);
                if (step.a() == from && reachedBy.putIfAbsent(step.b(), link) == null) {
                    queue.add(step.b());
                }
            }
        }
        List<Integer> chain = new ArrayList<>();
        for (int link = reachedBy.getOrDefault(answer.a(), j);
                link != j;
                link = reachedBy.getOrDefault(judgements.get(link).a(), j)) {
            chain.add(0, link);
        }
        String circle = chain.stream()
                .map(link -> " over " + name(judgements.get(link).b()))
                .collect(Collectors.joining());
        return conflict(
                j,
                Conflict.Kind.CYCLE,
                "The preferences run in a circle: " + name(answer.a()) + " over " + name(answer.b()) + circle + ".",
                chain);
    }

    private Optional<Conflict> reversal(int j) {
        Judgement answer = judgements.get(j);
        return conflict(
                j,
                Conflict.Kind.REVERSAL,
                "Of two pairs, the one with the greater advantage on every criterion got the weaker answer.",
                others(j, other -> rulesOut(answer, other) || rulesOut(other, answer)));
    }

    /** Credibility never falls as a schedule's advantage grows, whatever the parameters. */
    private boolean rulesOut(Judgement strong, Judgement weak) {
        if (strong.relation().isSymmetric() || interview.isNowhereWorse(strong.a(), strong.b())) {
            return false;
        }
        double[] shortfalls = interview.shortfalls(strong.a(), strong.b());
        boolean weaker = weak.relation() == Relation.R
                || (strong.relation() == Relation.P && haveDifferentGrades(Relation.P, weak.relation()))
                || (strong.relation() == Relation.Q && weak.relation() == Relation.K);
        return (weaker && isNowhereLarger(interview.shortfalls(weak.a(), weak.b()), shortfalls))
                || ((weaker || !weak.relation().isSymmetric())
                        && isNowhereLarger(interview.shortfalls(weak.b(), weak.a()), shortfalls));
    }

    private static boolean isNowhereLarger(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(k -> one[k] <= other[k]);
    }

    /** Insists on the answer, and sees which of the restored ones have to give way. */
    private Conflict tradeOff(int j) {
        Judgement answer = judgements.get(j);
        List<Judgement> demands =
                new ArrayList<>(List.of(new Judgement(answer.a(), answer.relation(), answer.b(), true)));
        IntStream.range(0, judgements.size())
                .filter(other -> !unrestored.contains(other))
                .mapToObj(judgements::get)
                .forEach(other -> demands.add(new Judgement(other.a(), other.relation(), other.b())));
        List<Integer> lost = new ArrayList<>(interview.unrestored(refit(interview.with(demands))));
        String model = "By these parameters " + interview.modelSentence(answer, preferences) + ". ";
        if (lost.contains(j)) {
            return new Conflict(
                    j,
                    Conflict.Kind.UNREACHABLE,
                    model + "No parameters " + (interview.limits().isEmpty() ? "" : "within the analyst's limits ")
                            + "were found that give this answer.",
                    List.of());
        }
        lost.removeAll(unrestored);
        return conflict(
                        j,
                        Conflict.Kind.TRADE_OFF,
                        model + "The nearest ones found that give this answer lose " + Texts.count(lost.size(), "other")
                                + ".",
                        lost)
                .orElse(new Conflict(
                        j,
                        Conflict.Kind.NOT_FITTED,
                        model + "Others would restore it; insist on it and infer again.",
                        lost));
    }

    /** The first demand is the one insisted on. If nothing near the present set meets it, the search starts from afar. */
    private Preferences refit(InferenceInput demands) {
        ParameterSpace space = new ParameterSpace(demands);
        double[] present = space.genes(preferences);
        Preferences near = nearest(demands, space, space.contains(present) ? present : space.start());
        if (!demands.unrestored(near).contains(0)) {
            return near;
        }
        // Copies make the one answer weigh enough to draw the search to implausible sets too.
        PopulationAnnealing alone = new PopulationAnnealing(
                space,
                new JudgementCosts(demands.with(
                        Collections.nCopies(COPIES, demands.judgements().get(0)))),
                space.start(),
                new PopulationAnnealing.Effort(MEMBERS, MOVES_PER_GENE * space.size),
                new SplittableRandom(Inference.DEFAULT_SEED));
        alone.tighten(Progress.NONE);
        if (!alone.isConsistent()) {
            alone.bestFits(PATIENT_GENERATIONS, Progress.NONE);
        }
        return nearest(demands, space, alone.best());
    }

    private Preferences nearest(InferenceInput demands, ParameterSpace space, double[] start) {
        double share = Math.min(1, MOST_WORK / judgements.size() / unrestored.size());
        PopulationAnnealing annealing = new PopulationAnnealing(
                space,
                new JudgementCosts(demands),
                start,
                new PopulationAnnealing.Effort(MEMBERS, (int) Math.ceil(share * MOVES_PER_GENE * space.size)),
                new SplittableRandom(Inference.DEFAULT_SEED));
        annealing.tighten(Progress.NONE);
        return space.preferences(annealing.best());
    }

    private List<Integer> others(int j, Predicate<Judgement> wanted) {
        return IntStream.range(0, judgements.size())
                .filter(other -> other != j && wanted.test(judgements.get(other)))
                .boxed()
                .toList();
    }

    private static Optional<Conflict> conflict(int j, Conflict.Kind kind, String reason, List<Integer> clashes) {
        return clashes.isEmpty() ? Optional.empty() : Optional.of(new Conflict(j, kind, reason, clashes));
    }

    private String name(int row) {
        return interview.table().ids().get(row);
    }
}
