package org.outrank.elicitation.posterior;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

/**
 * A person who does not think by outranking, but adds up gains and losses: an additive difference model whose lead is
 * turned into an answer by an ordered logit. A random effect for each schedule, its quirk, stands for all that the
 * sum leaves out; so many answers on a few schedules count for less than on many. Such a person is given by traits, which are independent and standard
 * normal before any answer.
 */
final class TradeOffModel {
    private static final int SHARPNESS = 0;
    private static final int BEND = 1;
    private static final int TIE_BAND = 2;
    private static final int WEAK_BAND = 3;
    private static final int QUIRKINESS = 4;
    private static final int WEIGHTS = 5;

    /** A usual difference on one criterion is worth about this many logits; people differ by the factor exp(spread). */
    private static final double USUAL_WORTH = 3;

    private static final double SPREAD_OF_PEOPLE = 0.9;
    private static final double SPREAD_OF_CRITERIA = 0.9;

    /** The share of answers that are given by lot, however plain the case. */
    private static final double LAPSES = 0.04;

    /** A pair, as x's gains on each criterion in usual differences, and as the signed roots of those. */
    record Gains(double[] plain, double[] bent) {}

    /** For each answer, the traits that say how much more its two schedules are liked than their values explain. */
    private final int[][] quirks;

    private final int traits;
    private final double[] usual;
    private final List<Gains> judged;
    private final List<Relation> answers;
    private final Split weak;
    private final Split tie;

    /** How a person divides two answers that the lead does not tell apart, under Jeffreys' prior. */
    private record Split(int first, int second) {
        double firstShare() {
            return (first + 0.5) / (first + second + 1);
        }

        double logEvidence() {
            double sum = 0;
            for (int i = 0; i < first + second; i++) {
                sum += Math.log(((i < first ? i : i - first) + 0.5) / (i + 1));
            }
            return sum;
        }
    }

    TradeOffModel(InferenceInput interview, ParameterSpace space) {
        List<double[]> shortfalls = interview.judgements().stream()
                .map(answer -> interview.shortfalls(answer.a(), answer.b()))
                .toList();
        usual = new double[space.criteria];
        // The table counts as two more pairs, which matters while there are few answers.
        Arrays.setAll(
                usual,
                k -> (shortfalls.stream().mapToDouble(pair -> Math.abs(pair[k])).sum() + 2 * space.meanDifference(k))
                        / (shortfalls.stream().filter(pair -> pair[k] != 0).count() + 2));
        judged = shortfalls.stream().map(this::gains).toList();
        Map<Integer, Integer> traitOfRow = new HashMap<>();
        quirks = interview.judgements().stream()
                .map(answer -> IntStream.of(answer.a(), answer.b())
                        .map(row -> traitOfRow.computeIfAbsent(row, key -> WEIGHTS + usual.length + traitOfRow.size()))
                        .toArray())
                .toArray(int[][]::new);
        traits = WEIGHTS + usual.length + traitOfRow.size();
        answers = interview.judgements().stream().map(Judgement::relation).toList();
        weak = new Split(count(Relation.Q), count(Relation.K));
        tie = new Split(count(Relation.I), count(Relation.R));
    }

    int traits() {
        return traits;
    }

    Gains gains(double[] shortfalls) {
        double[] plain = new double[usual.length];
        Arrays.setAll(plain, k -> -shortfalls[k] / usual[k]);
        return new Gains(
                plain,
                Arrays.stream(plain)
                        .map(gain -> Math.copySign(Math.sqrt(Math.abs(gain)), gain))
                        .toArray());
    }

    /** The part of the marginal likelihood that does not depend on the traits. */
    double logEvidenceOfSplits() {
        return weak.logEvidence() + tie.logEvidence();
    }

    private int count(Relation relation) {
        return (int) answers.stream().filter(answer -> answer == relation).count();
    }

    /** One such person. */
    final class Person {
        final double[] traits;
        final double logLikelihood;

        private final double[] worth = new double[usual.length];
        private final double bend;
        private final double quirkiness;
        private final double tieOdds;
        private final double strictOdds;

        Person(double[] traits) {
            this.traits = traits;
            double sharpness = USUAL_WORTH * Math.exp(SPREAD_OF_PEOPLE * traits[SHARPNESS]);
            Arrays.setAll(worth, k -> sharpness * Math.exp(SPREAD_OF_CRITERIA * traits[WEIGHTS + k]));
            bend = 1 / (1 + Math.exp(-traits[BEND]));
            // Half of all people have no quirks, half never call a tie, and half never a weak preference.
            quirkiness = sharpness * Math.max(0, traits[QUIRKINESS]);
            tieOdds = Math.exp(sharpness * Math.max(0, traits[TIE_BAND]));
            strictOdds = tieOdds * Math.exp(2 * sharpness * Math.max(0, traits[WEAK_BAND]));
            double sum = 0;
            for (int j = 0; j < answers.size(); j++) {
                double quirk = quirkiness * (traits[quirks[j][0]] - traits[quirks[j][1]]);
                sum += Math.log(chance(answers.get(j), oddsAgainst(judged.get(j), quirk)));
            }
            logLikelihood = sum;
        }

        /** Adds a share of the chance of each outcome, by its ordinal. */
        void addChances(Gains pair, double share, double[] chances, SplittableRandom random) {
            double against = oddsAgainst(pair, quirkiness * Math.sqrt(2) * random.nextGaussian());
            for (int ordinal = 0; ordinal < PairOutcome.COUNT; ordinal++) {
                PairOutcome outcome = PairOutcome.at(ordinal);
                double part =
                        switch (outcome.relation) {
                            case Q -> weak.firstShare();
                            case K -> 1 - weak.firstShare();
                            case I -> tie.firstShare();
                            case R -> 1 - tie.firstShare();
                            case P, BETTER -> 1;
                        };
                chances[ordinal] += share * part * chance(outcome.relation, outcome.side < 0 ? 1 / against : against);
            }
        }

        /** Q and K count as one answer here, as do I and R. */
        private double chance(Relation answer, double against) {
            double strictly = 1 / (1 + strictOdds * against);
            double better = 1 / (1 + tieOdds * against);
            return switch (answer) {
                case P -> lapsing(strictly, 1);
                case Q, K -> lapsing(better - strictly, 2);
                case BETTER -> lapsing(better, 3);
                case I, R -> lapsing(1 - better - 1 / (1 + tieOdds / against), 2);
            };
        }

        private double lapsing(double chance, int outcomes) {
            return (1 - LAPSES) * chance + LAPSES * outcomes / PairOutcome.COUNT;
        }

        private double oddsAgainst(Gains pair, double quirk) {
            double lead = quirk;
            for (int k = 0; k < worth.length; k++) {
                lead += worth[k] * ((1 - bend) * pair.plain()[k] + bend * pair.bent()[k]);
            }
            // The cap keeps the odds and their inverse finite.
            return Math.exp(-Math.max(-500, Math.min(500, lead)));
        }
    }
}
