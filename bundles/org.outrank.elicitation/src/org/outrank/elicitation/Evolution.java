package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;

/**
 * Finds the parameter sets that restore the most answers, and spreads a population over them.
 *
 * <p>The method is population annealing with differential mutation. In each generation the price of a missed answer
 * rises, members leave offspring in proportion to how well they bear the rise, and each then takes a run of mutations
 * under the Metropolis rule. So the population is at every stage a sample of the sets that are plausible at that price.
 * The time is the number of moves times, at worst, the number of answers. The result does not depend on the number of
 * threads.
 */
final class Evolution {
    /** At these prices an answer is a slip about one time in ten, and more often a near miss than a far one. */
    private static final double SLIP_PRICE = 2.5;

    private static final double DISTANCE_PRICE = 3;
    private static final double STRICT_PRICE = 9;
    private static final double FORBIDDING_PRICE = 1000;
    private static final int WARMING_GENERATIONS = 14;
    private static final int TIGHTENING_GENERATIONS = 6;

    /** The number of members, and the moves that each tries in a generation. */
    record Effort(int members, int moves) {}

    private record Member(double[] genes, double missed, double distance) {}

    private final ParameterSpace space;
    private final Answers answers;
    private final Mutation mutation;
    private final Effort effort;
    private final SplittableRandom random;
    private List<Member> members;
    private Member best;
    private double flat;
    private double graded;

    Evolution(ParameterSpace space, Answers answers, double[] start, Effort effort, SplittableRandom random) {
        this.space = space;
        this.answers = answers;
        this.effort = effort;
        this.random = random;
        mutation = new Mutation(space);
        Fit fit = new Fit(space, answers.pairs, answers.missed());
        fit.load(start);
        best = member(start, fit);
        members = Collections.nCopies(effort.members(), best);
    }

    /** Leads the population from knowing nothing to the sets that are plausible if some answers are slips. */
    void warmUp(Progress progress) {
        advance(0, 0);
        advance(0, 0);
        double first = 1.0 / (10 + answers.pairs.count / 2.0);
        for (int generation = 1; generation <= WARMING_GENERATIONS; generation++) {
            double done = (double) generation / WARMING_GENERATIONS;
            double share = Math.pow(first, 1 - done);
            advance(share * SLIP_PRICE, share * DISTANCE_PRICE);
            report(progress, done);
        }
    }

    /** Raises the price of a miss until only the sets that restore the most are left. */
    void tighten(Progress progress) {
        for (int generation = 1; generation <= TIGHTENING_GENERATIONS; generation++) {
            double done = (double) generation / TIGHTENING_GENERATIONS;
            advance(SLIP_PRICE * Math.pow(STRICT_PRICE / SLIP_PRICE, done), DISTANCE_PRICE);
            report(progress, done);
        }
        keepOnlyBest();
    }

    /** Whether some set has restored every answer that any set can. */
    boolean isConsistent() {
        return best.missed() == 0;
    }

    /** The members of further generations at the present price. */
    List<double[]> sample(int generations, Progress progress) {
        List<Member> sample = new ArrayList<>();
        for (int generation = 1; generation <= generations; generation++) {
            double fewest = best.missed();
            advance(flat, graded);
            if (flat == FORBIDDING_PRICE && best.missed() < fewest) {
                keepOnlyBest();
                sample.clear();
                generation = 0;
            } else {
                sample.addAll(members);
            }
            report(progress, (double) generation / generations);
        }
        return sample.stream().map(Member::genes).toList();
    }

    double[] best() {
        return best.genes();
    }

    private void keepOnlyBest() {
        if (members.stream().noneMatch(member -> member.missed() == best.missed())) {
            members = Collections.nCopies(effort.members(), best);
        }
        select(FORBIDDING_PRICE, 0);
    }

    private static void report(Progress progress, double done) {
        progress.throwIfCancelled();
        progress.report(done, "Searching for parameters that restore the answers");
    }

    private void advance(double newFlat, double newGraded) {
        List<double[]> donors = members.stream().map(Member::genes).toList();
        select(newFlat, newGraded);
        List<Member> parents = members;
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(parents.size()).toList();
        members = IntStream.range(0, parents.size())
                .parallel()
                .mapToObj(i -> new Walk(parents.get(i).genes(), donors, streams.get(i)).take(effort.moves()))
                .toList();
        for (Member member : members) {
            best = member.missed() < best.missed() ? member : best;
        }
    }

    /** Systematic resampling: the offspring of a member differ from its due by less than one. */
    private void select(double newFlat, double newGraded) {
        double[] burdens = members.stream()
                .mapToDouble(member -> (newFlat - flat) * member.missed() + (newGraded - graded) * member.distance())
                .toArray();
        double lightest = Arrays.stream(burdens).min().orElseThrow();
        double[] dues = Arrays.stream(burdens)
                .map(burden -> Math.exp(lightest - burden))
                .toArray();
        double spacing = Arrays.stream(dues).sum() / dues.length;
        double offset = random.nextDouble();
        List<Member> offspring = new ArrayList<>();
        double reached = dues[0];
        for (int parent = 0; offspring.size() < dues.length; ) {
            if ((offspring.size() + offset) * spacing < reached || parent == dues.length - 1) {
                offspring.add(members.get(parent));
            } else {
                reached += dues[++parent];
            }
        }
        members = offspring;
        flat = newFlat;
        graded = newGraded;
    }

    private Member member(double[] genes, Fit fit) {
        return new Member(genes, fit.total(answers.missed()), fit.total(answers.cost(0, 1)));
    }

    /** One member's run of mutations. */
    private final class Walk {
        private final Fit fit = new Fit(space, answers.pairs, answers.cost(flat, graded));
        private final Prior prior = new Prior(space);
        private final double[] next = new double[space.size];
        private final double[] genes;
        private final List<double[]> donors;
        private final SplittableRandom chance;
        private double plausibility;

        Walk(double[] start, List<double[]> donors, SplittableRandom chance) {
            this.donors = donors;
            this.chance = chance;
            genes = start.clone();
            plausibility = prior.logDensity(genes);
            fit.load(genes);
        }

        Member take(int moves) {
            for (int move = 0; move < moves; move++) {
                tryMove();
            }
            return member(genes, fit);
        }

        private void tryMove() {
            System.arraycopy(genes, 0, next, 0, next.length);
            int criterion = mutation.apply(next, donors, chance);
            if (!space.contains(next)) {
                return;
            }
            double nextPlausibility = prior.logDensity(next);
            double ceiling = fit.total() + nextPlausibility - plausibility + chance.nextExponential();
            if (ceiling >= 0 && fit.allows(next, criterion, ceiling)) {
                fit.accept(next, criterion);
                System.arraycopy(next, 0, genes, 0, next.length);
                plausibility = nextPlausibility;
            }
        }
    }
}
