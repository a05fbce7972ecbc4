package org.outrank.elicitation.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;

/**
 * The valid parameter sets that meet the analyst's limits, as arrays of genes. A criterion has five genes: w, u, s, v,
 * and 1 or 0 for whether its veto is on. Its s and v live on while the veto is off, so that one move can switch it.
 */
public final class ParameterSpace {
    private static final int GENES_OF_CRITERION = 5;
    private static final double LEAST_WEIGHT = 1e-4;
    private static final double ROUNDING = 1e-13;
    private static final double LARGEST_VALUE = 1e100;

    public final int criteria;
    final int lambda;
    final int beta;
    final int epsilon;
    public final int size;

    private final InferenceInput interview;
    private final double[] least;
    private final double[] most;
    private final double[] scale;
    private final int[] heavier;
    private final int[] lighter;

    /** Throws an {@code InputException} if the limits leave nothing. */
    public ParameterSpace(InferenceInput interview) {
        this.interview = interview;
        criteria = interview.table().criteria().size();
        lambda = GENES_OF_CRITERION * criteria;
        beta = lambda + 1;
        epsilon = lambda + 2;
        size = lambda + 3;
        least = new double[size];
        most = new double[size];
        scale = new double[size];
        heavier = interview.limits().orders().stream()
                .mapToInt(ParameterConstraints.Order::heavier)
                .toArray();
        lighter = interview.limits().orders().stream()
                .mapToInt(ParameterConstraints.Order::lighter)
                .toArray();
        Arrays.fill(most, 1);
        Arrays.fill(scale, 0.5);
        least[lambda] = 0.5;
        for (int k = 0; k < criteria; k++) {
            Arrays.fill(most, indifference(k), vetoOn(k), Double.POSITIVE_INFINITY);
            Arrays.fill(scale, indifference(k), vetoOn(k), spread(k));
        }
        interview.limits().vetoFree().forEach(k -> most[vetoOn(k)] = 0);
        interview.limits().bounds().forEach(this::apply);
        propagate();
        checkRoom();
    }

    static int weight(int k) {
        return GENES_OF_CRITERION * k;
    }

    static int indifference(int k) {
        return weight(k) + 1;
    }

    static int preVeto(int k) {
        return weight(k) + 2;
    }

    static int veto(int k) {
        return weight(k) + 3;
    }

    static int vetoOn(int k) {
        return weight(k) + 4;
    }

    int gene(Parameter parameter, int k) {
        return switch (parameter) {
            case WEIGHT -> weight(k);
            case INDIFFERENCE -> indifference(k);
            case PRE_VETO -> preVeto(k);
            case VETO -> veto(k);
            case LAMBDA -> lambda;
            case BETA -> beta;
            case EPSILON -> epsilon;
        };
    }

    boolean isFree(int gene) {
        return least[gene] < most[gene];
    }

    /** The size of a large change of the gene; for a threshold, about the range of its criterion. */
    double scale(int gene) {
        return scale[gene];
    }

    /** Between two schedules on the criterion; never 0. */
    double meanDifference(int k) {
        return scale[veto(k)] / 3;
    }

    /** The longest step that is worth trying. */
    double reach(int gene) {
        return Math.min(scale[gene], most[gene] - least[gene]);
    }

    public boolean contains(double[] genes) {
        for (int gene = 0; gene < size; gene++) {
            if (!(genes[gene] >= least[gene] && genes[gene] <= most[gene])) {
                return false;
            }
        }
        for (int k = 0; k < criteria; k++) {
            double u = genes[indifference(k)];
            double s = genes[preVeto(k)];
            double v = genes[veto(k)];
            if (u > s || s > v || u >= v) {
                return false;
            }
        }
        for (int order = 0; order < heavier.length; order++) {
            if (genes[weight(heavier[order])] < genes[weight(lighter[order])]) {
                return false;
            }
        }
        return genes[epsilon] <= genes[beta] && genes[beta] <= genes[lambda];
    }

    /** The criteria whose weights can move, in groups that the analyst's order forces to weigh the same. */
    int[][] weightGroups() {
        boolean[][] atLeast = new boolean[criteria][criteria];
        for (int k = 0; k < criteria; k++) {
            atLeast[k][k] = true;
        }
        for (int round = 0; round < criteria; round++) {
            for (int order = 0; order < heavier.length; order++) {
                for (int k = 0; k < criteria; k++) {
                    atLeast[heavier[order]][k] |= atLeast[lighter[order]][k];
                }
            }
        }
        return IntStream.range(0, criteria)
                .filter(k -> isFree(weight(k)))
                .mapToObj(k -> IntStream.range(0, criteria)
                        .filter(l -> atLeast[k][l] && atLeast[l][k])
                        .boxed()
                        .toList())
                .distinct()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** A member to start from. */
    public double[] start() {
        double[] genes = new double[size];
        double room = totalWeight(most) - totalWeight(least);
        double share = room > 0 ? (1 - totalWeight(least)) / room : 0;
        for (int k = 0; k < criteria; k++) {
            int w = weight(k);
            genes[w] = clamp(w, (1 - share) * least[w] + share * most[w]);
            double range = scale[veto(k)];
            double u = clamp(indifference(k), Math.min(0.1 * range, most[veto(k)] / 2));
            genes[indifference(k)] = u;
            genes[veto(k)] = clamp(veto(k), Math.max(u + 0.6 * range, least[preVeto(k)] + 0.3 * range));
            genes[preVeto(k)] = clamp(preVeto(k), (u + genes[veto(k)]) / 2);
            genes[vetoOn(k)] = most[vetoOn(k)];
        }
        genes[lambda] = clamp(lambda, 2.0 / 3);
        genes[beta] = clamp(beta, 0.2);
        genes[epsilon] = clamp(epsilon, genes[beta] / 2);
        return genes;
    }

    public Preferences preferences(double[] genes) {
        List<CriterionPreference> parts = new ArrayList<>();
        for (int k = 0; k < criteria; k++) {
            parts.add(new CriterionPreference(
                    interview.table().criteria().get(k),
                    genes[weight(k)],
                    genes[indifference(k)],
                    inForce(genes, k, preVeto(k)),
                    inForce(genes, k, veto(k))));
        }
        return new Preferences(parts, genes[lambda], genes[beta], genes[epsilon]);
    }

    /** The genes of a set, which may break the limits. */
    public double[] genes(Preferences preferences) {
        double[] genes = start();
        for (int k = 0; k < criteria; k++) {
            CriterionPreference part = preferences.get(k);
            double u = part.indifference();
            genes[weight(k)] = part.weight();
            genes[indifference(k)] = u;
            genes[preVeto(k)] = part.hasVeto() ? part.preVeto() : u + genes[preVeto(k)];
            genes[veto(k)] = part.hasVeto() ? part.veto() : u + genes[veto(k)];
            genes[vetoOn(k)] = part.hasVeto() ? 1 : 0;
        }
        Parameter.LEVELS.forEach(level -> genes[gene(level, 0)] = level.in(preferences, 0));
        return genes;
    }

    /** The value of criterion k's pre-veto or veto gene, or infinity while the veto is off. */
    static double inForce(double[] genes, int k, int gene) {
        return genes[vetoOn(k)] > 0 ? genes[gene] : CriterionPreference.NO_VETO;
    }

    private double clamp(int gene, double value) {
        return Math.max(least[gene], Math.min(most[gene], value));
    }

    private double totalWeight(double[] genes) {
        return IntStream.range(0, criteria).mapToDouble(k -> genes[weight(k)]).sum();
    }

    /** Three times the mean difference: the range of evenly spread values, but less swayed by one odd schedule. */
    private double spread(int k) {
        double[] values = interview.column(k);
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > LARGEST_VALUE)) {
            throw new InputException(
                    "criterion \"" + interview.table().criteria().get(k).name()
                            + "\" has a value beyond 1e100, which is too large to compute with; choose a larger unit.");
        }
        if (interview.isConstant(k)) {
            return values.length == 0 || values[0] == 0 ? 1 : Math.abs(values[0]) / 2;
        }
        Arrays.sort(values);
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            sum += (values[i] - values[i - 1]) * i * (values.length - i);
        }
        return 6 * sum / values.length / (values.length - 1);
    }

    private void apply(ParameterConstraints.Bound bound) {
        int gene = gene(bound.parameter(), bound.criterion());
        least[gene] = Math.max(least[gene], bound.least());
        most[gene] = Math.min(most[gene], bound.most());
        if (bound.parameter().belongsToVeto() && Double.isFinite(bound.most())) {
            least[vetoOn(bound.criterion())] = 1;
        }
    }

    /** Passes each bound on to the parameters that must lie above or below it. */
    private void propagate() {
        for (int round = 0; round < Math.max(2, criteria); round++) {
            for (int k = 0; k < criteria; k++) {
                keepInOrder(indifference(k), preVeto(k));
                keepInOrder(preVeto(k), veto(k));
            }
            for (int order = 0; order < heavier.length; order++) {
                keepInOrder(weight(lighter[order]), weight(heavier[order]));
            }
            keepInOrder(epsilon, beta);
            keepInOrder(beta, lambda);
        }
        for (int k = 0; k < criteria; k++) {
            least[weight(k)] = Math.max(least[weight(k)], Math.min(LEAST_WEIGHT, most[weight(k)]));
        }
    }

    private void keepInOrder(int lower, int upper) {
        least[upper] = Math.max(least[upper], least[lower]);
        most[lower] = Math.min(most[lower], most[upper]);
    }

    private void checkRoom() {
        for (int k = 0; k < criteria; k++) {
            String name = "\"" + interview.table().criteria().get(k).name() + "\"";
            require(hasRoom(vetoOn(k)), name + " is to have no veto, yet its pre-veto or veto has an upper limit");
            require(
                    hasRoom(weight(k)) && most[weight(k)] > 0,
                    "no weight of " + name + " lies above 0, within its limits and in the order of the weights");
            require(
                    hasRoom(indifference(k))
                            && hasRoom(preVeto(k))
                            && hasRoom(veto(k))
                            && least[indifference(k)] < most[veto(k)],
                    name + " needs 0 <= indifference <= pre-veto <= veto, with indifference below the veto");
        }
        require(totalWeight(least) <= 1 + ROUNDING && totalWeight(most) >= 1 - ROUNDING, "the weights cannot sum to 1");
        require(
                hasRoom(lambda) && hasRoom(beta) && hasRoom(epsilon),
                "they need 0 <= epsilon <= beta <= lambda, with lambda from 0.5 to 1");
    }

    private boolean hasRoom(int gene) {
        return least[gene] <= most[gene] && Double.isFinite(least[gene]);
    }

    private static void require(boolean met, String cause) {
        if (!met) {
            throw new InputException("No parameters meet the limits: " + cause + ". Widen or remove a limit.");
        }
    }
}
