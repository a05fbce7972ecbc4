package org.outrank.model.values;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of numbers as one attribute value, so that a matrix is one object and not one a cell. Its text is the numbers
 * with a space between them, and gives them back exactly. EMF finds {@link #valueOf} and {@link #toString} by name.
 */
public final class Numbers {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = new double[EXACT_DIGITS + 1];

    static {
        Arrays.setAll(POWERS_OF_TEN, exponent -> Math.pow(10, exponent));
    }

    private final double[] values;

    // Kept because the recovery copy of a study is written after every change.
    private volatile @Nullable String text;

    private Numbers(double[] values, @Nullable String text) {
        this.values = values;
        this.text = text;
    }

    /** Shares the array, which nobody may write to from now on. */
    public static Numbers of(double... values) {
        return new Numbers(values, null);
    }

    public static Numbers of(int[] values) {
        return of(Arrays.stream(values).asDoubleStream().toArray());
    }

    public static Numbers valueOf(String text) {
        double[] values = new double[16];
        int count = 0;
        for (int start = 0; start < text.length(); start++) {
            int end = start;
            while (end < text.length() && text.charAt(end) > ' ') {
                end++;
            }
            if (end > start) {
                if (count == values.length) {
                    values = Arrays.copyOf(values, 2 * count);
                }
                values[count++] = parse(text, start, end);
            }
            start = end;
        }
        return new Numbers(Arrays.copyOf(values, count), text);
    }

    public int size() {
        return values.length;
    }

    /** The shared array, which nobody may write to. */
    public double[] array() {
        return values;
    }

    public int[] toInts() {
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    @Override
    public String toString() {
        String result = text;
        if (result == null) {
            StringBuilder builder = new StringBuilder();
            for (double value : values) {
                append(builder.isEmpty() ? builder : builder.append(' '), value);
            }
            result = builder.toString();
            text = result;
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    private static void append(StringBuilder builder, double value) {
        if (value == Math.rint(value) && Math.abs(value) < POWERS_OF_TEN[EXACT_DIGITS]) {
            builder.append((long) value);
        } else {
            builder.append(value);
        }
    }

    /** Short plain decimals, the usual case, take one exact division and no allocation. */
    private static double parse(String text, int start, int end) {
        long digits = 0;
        int point = -1;
        boolean plain = end - start <= EXACT_DIGITS;
        for (int at = start; plain && at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && point < 0 && at > start) {
                point = at;
            } else {
                plain = false;
            }
        }
        return plain
                ? digits / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1]
                : Double.parseDouble(text.substring(start, end));
    }
}
