package org.outrank.elicitation.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.relations.Criterion;
import org.outrank.relations.Parameter;

/**
 * What is known of one parameter. Values are infinite where a set has no veto.
 *
 * @param criterion null for λ, β and ε
 * @param least the smallest value in the ensemble, as {@code most} is the largest
 * @param low the recommended value and at least nine members in ten lie between this and {@code high}
 * @param span the largest difference between two schedules on the criterion for a threshold, else 1
 * @param remark why the parameter is fixed or open; empty if the answers determine it
 */
public record ParameterRange(
        Parameter parameter,
        @Nullable Criterion criterion,
        double recommended,
        double least,
        double low,
        double high,
        double most,
        double span,
        Status status,
        String remark) {
    /** Where the value comes from. */
    public enum Status {
        /** The analyst's limits leave no choice. */
        FIXED,
        /** The answers have narrowed it down. */
        DETERMINED,
        /** The recommended value is a guess. */
        OPEN
    }

    /** Such as "veto v of time". */
    public String label() {
        Criterion owner = criterion;
        return parameter.label() + (owner == null ? "" : " of " + owner.name());
    }

    public String unit() {
        Criterion owner = criterion;
        return owner != null && parameter.isThreshold() ? owner.unit() : "";
    }

    /** The recommended value with its unit and all its digits, or "none". */
    public String valueText() {
        String unit = unit();
        return Double.isInfinite(recommended)
                ? "none"
                : Texts.number(recommended) + (unit.isEmpty() || unit.equals("%") ? unit : " " + unit);
    }

    /** Such as "120 to 160" or "300 or more, or none". */
    public String rangeText() {
        if (Double.isInfinite(low)) {
            return "none";
        }
        String from = brief(low, RoundingMode.FLOOR);
        if (Double.isInfinite(high)) {
            return from + " or more, or none";
        }
        return low == high ? Texts.rounded(low) : from + " to " + brief(high, RoundingMode.CEILING);
    }

    private static String brief(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(value < 1 ? 2 : 3, mode))
                .stripTrailingZeros()
                .toPlainString();
    }
}
