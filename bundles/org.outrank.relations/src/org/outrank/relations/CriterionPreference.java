package org.outrank.relations;

import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** A criterion's weight w and thresholds u, s and v. Without a veto, s and v are both {@link #NO_VETO}. */
public record CriterionPreference(
        Criterion criterion, double weight, double indifference, double preVeto, double veto) {
    public static final double NO_VETO = Double.POSITIVE_INFINITY;

    public CriterionPreference {
        String place = "criterion \"" + criterion.name() + "\": ";
        if (!(weight > 0) || Double.isInfinite(weight)) {
            throw new InputException(place + "the weight is " + Texts.number(weight) + "; make it greater than 0.");
        }
        if (!(indifference >= 0) || Double.isInfinite(indifference)) {
            throw new InputException(
                    place + "the indifference threshold is " + Texts.number(indifference) + "; make it 0 or more.");
        }
        if (Double.isInfinite(preVeto) != Double.isInfinite(veto)) {
            throw new InputException(place + "give both the pre-veto and the veto threshold, or neither.");
        }
        if (!(indifference <= preVeto && preVeto <= veto && indifference < veto)) {
            throw new InputException(place + "indifference " + Texts.number(indifference) + ", pre-veto "
                    + Texts.number(preVeto) + " and veto " + Texts.number(veto)
                    + " are out of order; make indifference <= pre-veto <= veto, with indifference below the veto.");
        }
    }

    public String name() {
        return criterion.name();
    }

    public Direction direction() {
        return criterion.direction();
    }

    public boolean hasVeto() {
        return veto != NO_VETO;
    }

    public CriterionPreference withWeight(double newWeight) {
        return new CriterionPreference(criterion, newWeight, indifference, preVeto, veto);
    }
}
