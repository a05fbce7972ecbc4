package org.outrank.scheduling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The listed set-ups of a day. There can be millions, so they share one array, to which nobody writes.
 *
 * @param keys names of tasks or families
 * @param rows four numbers a set-up: the key before, the key after, the machine or {@link #ALL_MACHINES}, the time or
 *     {@link #FORBIDDEN}
 */
public record Setups(List<String> keys, double[] rows) {
    public static final int ALL_MACHINES = -1;
    public static final int ROW_LENGTH = 4;
    /** The time of a changeover that must not be made. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    public static final Setups NONE = new Setups(List.of(), new double[0]);

    public Setups {
        keys = List.copyOf(keys);
    }

    public int size() {
        return rows.length / ROW_LENGTH;
    }

    public int fromKey(int row) {
        return (int) rows[ROW_LENGTH * row];
    }

    public int toKey(int row) {
        return (int) rows[ROW_LENGTH * row + 1];
    }

    public int machine(int row) {
        return (int) rows[ROW_LENGTH * row + 2];
    }

    public double time(int row) {
        return rows[ROW_LENGTH * row + 3];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setups that && keys.equals(that.keys) && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }

    /** To add to these. Of two rows for the same pair and machine, the later holds. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        for (int row = 0; row < size(); row++) {
            builder.add(keys.get(fromKey(row)), keys.get(toKey(row)), machine(row), time(row));
        }
        return builder;
    }

    /** Gathers set-ups row by row. */
    public static final class Builder {
        private final Map<String, Integer> keys = new LinkedHashMap<>();
        private double[] rows = new double[ROW_LENGTH];
        private int length;

        public Builder add(String from, String to, int machine, double time) {
            if (length == rows.length) {
                rows = Arrays.copyOf(rows, 2 * length);
            }
            rows[length++] = keys.computeIfAbsent(from, key -> keys.size());
            rows[length++] = keys.computeIfAbsent(to, key -> keys.size());
            rows[length++] = machine;
            rows[length++] = time;
            return this;
        }

        public Setups build() {
            return new Setups(List.copyOf(keys.keySet()), Arrays.copyOf(rows, length));
        }
    }
}
