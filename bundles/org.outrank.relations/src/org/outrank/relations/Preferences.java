package org.outrank.relations;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** A valid set of outranking parameters. Weights that do not sum to 1 are scaled. */
public record Preferences(List<CriterionPreference> criteria, double lambda, double beta, double epsilon) {
    public Preferences {
        if (criteria.isEmpty()) {
            throw new InputException("There is no criterion; give at least one.");
        }
        Set<String> names = new HashSet<>();
        for (CriterionPreference criterion : criteria) {
            if (!names.add(criterion.name())) {
                throw new InputException("criterion \"" + criterion.name() + "\" stands twice; rename or remove one.");
            }
        }
        if (!(lambda >= 0.5 && lambda <= 1)) {
            throw new InputException("lambda is " + Texts.number(lambda) + "; choose a value from 0.5 to 1.");
        }
        if (!(epsilon >= 0 && epsilon <= beta && beta <= lambda)) {
            throw new InputException(
                    "epsilon " + Texts.number(epsilon) + ", beta " + Texts.number(beta) + " and lambda "
                            + Texts.number(lambda) + " are out of order; make 0 <= epsilon <= beta <= lambda.");
        }
        double total = totalWeight(criteria);
        criteria = needScaling(criteria)
                ? criteria.stream().map(c -> c.withWeight(c.weight() / total)).toList()
                : List.copyOf(criteria);
    }

    /** Whether these weights will be scaled, which the user should be told. */
    public static boolean needScaling(List<CriterionPreference> criteria) {
        return Math.abs(totalWeight(criteria) - 1) > 1e-12;
    }

    public int size() {
        return criteria.size();
    }

    public CriterionPreference get(int index) {
        return criteria.get(index);
    }

    /** The criteria without their weights and thresholds. */
    public List<Criterion> plainCriteria() {
        return criteria.stream().map(CriterionPreference::criterion).toList();
    }

    public List<String> names() {
        return criteria.stream().map(CriterionPreference::name).toList();
    }

    private static double totalWeight(List<CriterionPreference> criteria) {
        return criteria.stream().mapToDouble(CriterionPreference::weight).sum();
    }
}
