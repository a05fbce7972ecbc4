package org.outrank.ui;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.TimeCell;

/** The order of a table's cells: numbers and times by size, then text as people expect it, with T2 before T10. */
final class CellOrder {
    private static final Pattern PIECE = Pattern.compile("(\\d+)|\\D+");

    private CellOrder() {}

    static int compare(Object a, Object b) {
        if (a instanceof TimeCell time) {
            return compare(time.value(), b);
        }
        if (b instanceof TimeCell time) {
            return compare(a, time.value());
        }
        if (a instanceof Number x && b instanceof Number y) {
            return Double.compare(x.doubleValue(), y.doubleValue());
        }
        if (a instanceof Number || b instanceof Number) {
            return a instanceof Number ? -1 : 1;
        }
        Matcher left = PIECE.matcher(a.toString());
        Matcher right = PIECE.matcher(b.toString());
        while (true) {
            boolean leftGoesOn = left.find();
            boolean rightGoesOn = right.find();
            if (!leftGoesOn || !rightGoesOn) {
                return Boolean.compare(leftGoesOn, rightGoesOn);
            }
            int result = left.group(1) != null && right.group(1) != null
                    ? new BigInteger(left.group()).compareTo(new BigInteger(right.group()))
                    : left.group().compareToIgnoreCase(right.group());
            if (result != 0) {
                return result;
            }
        }
    }
}
