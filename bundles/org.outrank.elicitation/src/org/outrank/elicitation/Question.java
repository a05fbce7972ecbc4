package org.outrank.elicitation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.diagnosis.Consistency;
import org.outrank.elicitation.posterior.CommitteeVotes;
import org.outrank.elicitation.posterior.ModelAverage;
import org.outrank.elicitation.posterior.Pairs;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.relations.Judgement;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

/**
 * The pair to ask next, and whether asking is still worth the decision maker's time.
 *
 * @param pair empty when every pair has been judged or skipped
 * @param pairsLeft the pairs neither judged nor skipped, this one included
 * @param settled as in {@link Inference}
 * @param worthAsking false once the answers to the pairs left can be foreseen, or would change little
 * @param inconsistent as in {@link org.outrank.elicitation.diagnosis.InferenceFindings}
 */
public record Question(Optional<Pair> pair, long pairsLeft, double settled, boolean worthAsking, boolean inconsistent) {
    private static final int MEMBERS = 40;
    private static final int COMMITTEE = 240;
    private static final int MOVES_PER_GENE = 4;
    private static final int PROBES = 300;
    private static final int MOST_CANDIDATES = 1500;

    /** Beyond this many answers times moves, a member's runs get shorter so that the wait does not grow. */
    private static final int MOST_WORK = 6000;

    /** An answer on which nine members in ten agree teaches about this many bits. */
    private static final double LITTLE_INFORMATION = 0.5;

    /** After so many answers comes a control question, if it is needed. */
    private static final List<Integer> CONTROLS = List.of(5, 8, 11, 14);

    private static final double WELL_SETTLED = 0.94;

    /**
     * Chooses the pair on which the plausible parameter sets disagree most (query by committee, by vote entropy). Pairs that dominance
     * settles come last. The sides are drawn by lot, so that a habit of favouring one does not bias the answers.
     */
    public static Question next(InferenceInput interview, AllowedQuestions agenda, long seed, Progress progress) {
        ParameterSpace space = new ParameterSpace(interview);
        SplittableRandom random = new SplittableRandom(seed
                + 1_000_003L * (interview.judgements().size() + agenda.skipped().size()));
        OpenPairs open = new OpenPairs(interview, agenda, MOST_CANDIDATES, random);
        int moves = Math.min(
                MOVES_PER_GENE * space.size,
                MOST_WORK / (1 + interview.judgements().size()));
        ModelAverage posterior = new ModelAverage(
                interview,
                space,
                new PopulationAnnealing.Effort(MEMBERS, Math.max(10, moves)),
                COMMITTEE,
                random,
                progress);
        double settled = posterior.forecast(PROBES, random).accuracy();

        List<Pair> candidates = open.undecided();
        List<double[]> shortfalls = candidates.stream()
                .map(pair -> interview.shortfalls(pair.left(), pair.right()))
                .toList();
        CommitteeVotes votes = posterior.votes(new Pairs(interview, shortfalls));
        Optional<Integer> choice =
                IntStream.range(0, candidates.size()).boxed().max(Comparator.comparingDouble(votes::information));
        double information = (1 - posterior.outranking.slipRate())
                * choice.map(votes::information).orElse(0.0);
        boolean worthAsking = settled < WELL_SETTLED && information >= LITTLE_INFORMATION;
        if (needsControl(interview)) {
            choice = IntStream.range(0, candidates.size()).boxed().max(Comparator.comparingInt(votes::votesForOneSide));
        }
        Optional<Pair> pair = choice.map(candidates::get)
                .or(open::decided)
                .map(chosen -> random.nextBoolean() ? chosen : chosen.swapped());
        List<Preferences> committee =
                posterior.outranking.sample().stream().map(space::preferences).toList();
        return new Question(pair, open.count(), settled, worthAsking, Consistency.isPoor(interview, committee));
    }

    /**
     * On the pairs that teach most, either side is plausible. So a person who only picks a side could be picking by lot
     * and never contradict anything; a few pairs whose answer seems certain tell the two apart.
     */
    private static boolean needsControl(InferenceInput interview) {
        List<Judgement> answers = interview.judgements();
        long plain = answers.stream()
                .filter(answer -> answer.relation() == Relation.BETTER || answer.relation() == Relation.P)
                .count();
        return CONTROLS.contains(answers.size()) && plain >= 0.85 * answers.size();
    }

    /** Whether to go on, after any warning. */
    public String advice() {
        String warning = inconsistent ? Consistency.WARNING + " " : "";
        if (pair.isEmpty()) {
            return warning + "No pair is left to ask.";
        }
        return warning
                + (worthAsking
                        ? "More answers will still teach something."
                        : "More questions on these schedules would add little.");
    }
}
