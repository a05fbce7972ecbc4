package org.outrank.elicitation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;

/**
 * The pair to ask next, and whether asking is still worth the decision maker's time.
 *
 * @param pair empty when every pair has been judged or skipped
 * @param pairsLeft the pairs neither judged nor skipped, this one included
 * @param settled as in {@link Inference}
 * @param worthAsking false once the answers to the pairs left can be foreseen, or would change little
 */
public record Question(Optional<Pair> pair, long pairsLeft, double settled, boolean worthAsking) {
    private static final int MEMBERS = 40;
    private static final int SAMPLED_GENERATIONS = 6;
    private static final int MOVES_PER_GENE = 4;
    private static final int PROBES = 300;
    private static final int MOST_CANDIDATES = 1500;

    /** Beyond this many answers times moves, a member's runs get shorter so that the wait does not grow. */
    private static final int MOST_WORK = 6000;

    /** An answer on which nine members in ten agree teaches about this many bits. */
    private static final double LITTLE_INFORMATION = 0.5;

    private static final double WELL_SETTLED = 0.96;

    /**
     * Chooses the pair on which the plausible parameter sets disagree most (query by committee). Pairs that dominance
     * settles come last. The sides are drawn by lot, so that a habit of favouring one does not bias the answers.
     */
    public static Question next(Interview interview, Agenda agenda, long seed, Progress progress) {
        ParameterSpace space = new ParameterSpace(interview);
        SplittableRandom random = new SplittableRandom(seed
                + 1_000_003L * (interview.judgements().size() + agenda.skipped().size()));
        OpenPairs open = new OpenPairs(interview, agenda, MOST_CANDIDATES, random);
        List<double[]> committee = committee(interview, space, random, progress);
        double settled = new Votes(space, Probes.like(interview, space, PROBES, random), committee).consensus();

        List<Pair> candidates = open.undecided();
        List<double[]> shortfalls = candidates.stream()
                .map(pair -> interview.shortfalls(pair.left(), pair.right()))
                .toList();
        Votes votes = new Votes(space, new Pairs(interview, shortfalls), committee);
        Optional<Integer> choice =
                IntStream.range(0, candidates.size()).boxed().max(Comparator.comparingDouble(votes::information));
        boolean worthAsking =
                settled < WELL_SETTLED && choice.map(votes::information).orElse(0.0) >= LITTLE_INFORMATION;
        Optional<Pair> pair = choice.map(candidates::get)
                .or(open::decided)
                .map(chosen -> random.nextBoolean() ? chosen : chosen.swapped());
        return new Question(pair, open.count(), settled, worthAsking);
    }

    /** One sentence on whether to go on. */
    public String advice() {
        if (pair.isEmpty()) {
            return "No pair is left to ask.";
        }
        return worthAsking
                ? "More answers will still teach something."
                : "More questions on these schedules would add little.";
    }

    private static List<double[]> committee(
            Interview interview, ParameterSpace space, SplittableRandom random, Progress progress) {
        Answers answers = new Answers(interview);
        int moves = Math.max(10, Math.min(MOVES_PER_GENE * space.size, MOST_WORK / (1 + answers.pairs.count)));
        Evolution evolution =
                new Evolution(space, answers, space.start(), new Evolution.Effort(MEMBERS, moves), random);
        evolution.warmUp(progress.part(0, 0.6));
        if (evolution.isConsistent()) {
            evolution.tighten(progress.part(0.6, 0.8));
        }
        return evolution.sample(SAMPLED_GENERATIONS, progress.part(0.8, 1));
    }
}
