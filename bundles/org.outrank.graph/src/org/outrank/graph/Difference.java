package org.outrank.graph;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;

/**
 * How two schedules differ on one criterion, and what that means under its thresholds.
 *
 * @param firstIsBetter of no meaning where the two are equal
 * @param discordance how strongly the criterion objects that the worse one is at least as good
 */
public record Difference(
        CriterionPreference preference,
        double first,
        double second,
        boolean firstIsBetter,
        Zone zone,
        double discordance) {

    /** Such as "trips" and "minutes", but not "ms", "boxes" or "deliveries". */
    private static final Pattern PLURAL_UNIT = Pattern.compile("[a-z]{3,}(?<![siu]|[ishxo]e)s");

    /** Where a difference lies among the thresholds u, s and v. */
    public enum Zone {
        EQUAL("equal"),
        INDIFFERENT("too small to matter"),
        NOTICEABLE("counts"),
        PRE_VETO("partial veto"),
        VETO("veto");

        private final String words;

        Zone(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    static Difference of(Outranking outranking, int k, double[] first, double[] second) {
        boolean firstIsBetter = outranking.shortfall(k, first, second) < 0;
        double[] better = firstIsBetter ? first : second;
        double[] worse = firstIsBetter ? second : first;
        boolean matters = !outranking.agrees(k, worse, better);
        double discordance = matters ? outranking.discordance(k, worse, better) : 0;
        Zone zone;
        if (!matters) {
            zone = Tolerance.same(first[k], second[k]) ? Zone.EQUAL : Zone.INDIFFERENT;
        } else if (discordance == 0) {
            zone = Zone.NOTICEABLE;
        } else {
            zone = discordance < 1 ? Zone.PRE_VETO : Zone.VETO;
        }
        return new Difference(outranking.preferences().get(k), first[k], second[k], firstIsBetter, zone, discordance);
    }

    /** Subtracts in decimals, so that 1000.1 and 1000 are 0.1 apart. */
    public double size() {
        return new BigDecimal(Texts.number(first))
                .subtract(new BigDecimal(Texts.number(second)))
                .abs()
                .doubleValue();
    }

    /** Whether it is beyond the indifference threshold. */
    public boolean matters() {
        return zone.compareTo(Zone.NOTICEABLE) >= 0;
    }

    /** The size with its unit. */
    String sizeText() {
        return amount(size(), preference.indifference(), preference.preVeto(), preference.veto());
    }

    /** A difference on this criterion with its unit. One of percentages is in points, lest it be read as a ratio. */
    String amount(double value, double... comparedWith) {
        String number = Wording.number(value, comparedWith);
        String unit = preference.criterion().unit();
        String word = unit.equals("%") ? "points" : unit;
        boolean singular = number.equals("1") && PLURAL_UNIT.matcher(word).matches();
        return word.isEmpty() ? number : number + " " + word.substring(0, word.length() - (singular ? 1 : 0));
    }
}
