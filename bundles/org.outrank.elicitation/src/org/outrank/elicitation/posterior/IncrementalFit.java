package org.outrank.elicitation.posterior;

import static org.outrank.elicitation.posterior.ParameterSpace.inForce;
import static org.outrank.elicitation.posterior.ParameterSpace.indifference;
import static org.outrank.elicitation.posterior.ParameterSpace.preVeto;
import static org.outrank.elicitation.posterior.ParameterSpace.veto;
import static org.outrank.elicitation.posterior.ParameterSpace.weight;

import java.util.Arrays;

/**
 * The credibilities and the total cost of some pairs under one parameter set, kept up to date move by move. A move of
 * one criterion's thresholds visits only the pairs whose difference reaches them. The values are those of {@code
 * Outranking#sigma}, which would take a pass over all criteria for every pair. Not for use by several threads.
 */
public final class IncrementalFit {
    /** Stands in for the criterion of a move that changes weights, λ, β or ε, and no threshold. */
    static final int VOTING = -1;

    private final ParameterSpace space;
    private final Pairs pairs;
    private final PairCost cost;
    private final double[] genes;
    private final double[] objection;
    private double[] concordance;
    private double[] costs;
    private double total;

    private final int[] touched;
    private final double[] trialObjection;
    private double[] trialConcordance;
    private double[] trialCosts;
    private int touchedCount;
    private double trialTotal;

    public IncrementalFit(ParameterSpace space, Pairs pairs, PairCost cost) {
        this.space = space;
        this.pairs = pairs;
        this.cost = cost;
        genes = new double[space.size];
        concordance = new double[2 * pairs.count];
        objection = new double[2 * pairs.count];
        costs = new double[pairs.count];
        touched = new int[pairs.count];
        trialConcordance = new double[2 * pairs.count];
        trialObjection = new double[2 * pairs.count];
        trialCosts = new double[pairs.count];
    }

    /** Starts afresh from the set, and returns its cost. */
    public double load(double[] set) {
        System.arraycopy(set, 0, genes, 0, genes.length);
        Arrays.fill(concordance, 1);
        Arrays.fill(objection, 0);
        for (int k = 0; k < space.criteria; k++) {
            loadCriterion(k);
        }
        total = price(concordance, genes, costs, Double.POSITIVE_INFINITY);
        return total;
    }

    /** The number of pairs. */
    int size() {
        return pairs.count;
    }

    double total() {
        return total;
    }

    double sigma(int side) {
        return concordance[side] * (1 - objection[side]);
    }

    /** The total under another cost. */
    double total(PairCost other) {
        double sum = 0;
        for (int pair = 0; pair < pairs.count; pair++) {
            sum += other.of(
                    pair,
                    sigma(2 * pair),
                    sigma(2 * pair + 1),
                    genes[space.lambda],
                    genes[space.beta],
                    genes[space.epsilon]);
        }
        return sum;
    }

    /**
     * Whether the cost stays within the ceiling under a set that differs from the present one only in the criterion's
     * thresholds, or as {@link #VOTING} says. If so, {@link #accept} may follow.
     */
    boolean allows(double[] next, int criterion, double ceiling) {
        trialTotal = criterion == VOTING ? tryVoting(next, ceiling) : tryThresholds(next, criterion);
        return trialTotal <= ceiling;
    }

    /** The cost of the set that was last allowed. */
    double trialTotal() {
        return trialTotal;
    }

    void accept(double[] next, int criterion) {
        System.arraycopy(next, 0, genes, 0, genes.length);
        total = trialTotal;
        if (criterion == VOTING) {
            double[] spare = concordance;
            concordance = trialConcordance;
            trialConcordance = spare;
            spare = costs;
            costs = trialCosts;
            trialCosts = spare;
            return;
        }
        for (int i = 0; i < touchedCount; i++) {
            int side = touched[i];
            concordance[side] = trialConcordance[side];
            objection[side] = trialObjection[side];
            costs[side / 2] = trialCosts[side / 2];
        }
    }

    private void loadCriterion(int k) {
        double[] sizes = pairs.sizes[k];
        double agreed = genes[indifference(k)] + pairs.slack[k];
        for (int i = 0; i < sizes.length && sizes[i] > agreed; i++) {
            int side = pairs.sides[k][i];
            double discordance = discordance(genes, k, sizes[i]);
            concordance[side] -= genes[weight(k)];
            if (discordance > objection[side]) {
                objection[side] = discordance;
            }
        }
    }

    private double tryVoting(double[] next, double ceiling) {
        System.arraycopy(concordance, 0, trialConcordance, 0, concordance.length);
        for (int k = 0; k < space.criteria; k++) {
            double gain = next[weight(k)] - genes[weight(k)];
            if (gain != 0) {
                int[] sides = pairs.sides[k];
                double[] sizes = pairs.sizes[k];
                double agreed = genes[indifference(k)] + pairs.slack[k];
                for (int i = 0; i < sizes.length && sizes[i] > agreed; i++) {
                    trialConcordance[sides[i]] -= gain;
                }
            }
        }
        return price(trialConcordance, next, trialCosts, ceiling);
    }

    /** Stops as soon as the sum passes the ceiling. */
    private double price(double[] agreement, double[] set, double[] prices, double ceiling) {
        double lambda = set[space.lambda];
        double beta = set[space.beta];
        double epsilon = set[space.epsilon];
        double sum = 0;
        for (int pair = 0; pair < prices.length && sum <= ceiling; pair++) {
            double a = agreement[2 * pair] * (1 - objection[2 * pair]);
            double b = agreement[2 * pair + 1] * (1 - objection[2 * pair + 1]);
            prices[pair] = cost.of(pair, a, b, lambda, beta, epsilon);
            sum += prices[pair];
        }
        return sum;
    }

    private double tryThresholds(double[] next, int k) {
        double[] sizes = pairs.sizes[k];
        double agreed = genes[indifference(k)] + pairs.slack[k];
        double nextAgreed = next[indifference(k)] + pairs.slack[k];
        double smallest = Math.min(agreed, nextAgreed);
        double sum = total;
        touchedCount = 0;
        for (int i = 0; i < sizes.length && sizes[i] > smallest; i++) {
            double size = sizes[i];
            int votes = (size > agreed ? 1 : 0) - (size > nextAgreed ? 1 : 0);
            double before = size > agreed ? discordance(genes, k, size) : 0;
            double after = size > nextAgreed ? discordance(next, k, size) : 0;
            if (votes != 0 || before != after) {
                int side = pairs.sides[k][i];
                double strongest = objection[side];
                if (after >= strongest) {
                    strongest = after;
                } else if (before >= strongest) {
                    strongest = strongestObjection(next, side);
                }
                if (votes != 0 || strongest != objection[side]) {
                    sum += touch(side, concordance[side] + votes * genes[weight(k)], strongest);
                }
            }
        }
        return sum;
    }

    /** Notes the side's new state, and returns the change of its pair's cost. */
    private double touch(int side, double agreement, double strongest) {
        int pair = side / 2;
        double own = agreement * (1 - strongest);
        double other = sigma(side ^ 1);
        boolean first = side % 2 == 0;
        touched[touchedCount++] = side;
        trialConcordance[side] = agreement;
        trialObjection[side] = strongest;
        trialCosts[pair] = cost.of(
                pair,
                first ? own : other,
                first ? other : own,
                genes[space.lambda],
                genes[space.beta],
                genes[space.epsilon]);
        return trialCosts[pair] - costs[pair];
    }

    private double strongestObjection(double[] set, int side) {
        double[] shortfalls = pairs.shortfalls[side];
        double strongest = 0;
        for (int k = 0; k < shortfalls.length; k++) {
            if (shortfalls[k] > set[indifference(k)] + pairs.slack[k]) {
                double discordance = discordance(set, k, shortfalls[k]);
                strongest = discordance > strongest ? discordance : strongest;
            }
        }
        return strongest;
    }

    private double discordance(double[] set, int k, double shortfall) {
        double reach = shortfall + pairs.slack[k];
        if (reach < inForce(set, k, preVeto(k))) {
            return 0;
        }
        double u = set[indifference(k)];
        return reach >= set[veto(k)] ? 1 : (shortfall - u) / (set[veto(k)] - u);
    }
}
