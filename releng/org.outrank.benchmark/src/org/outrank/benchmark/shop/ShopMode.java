package org.outrank.benchmark.shop;

import java.io.IOException;

/** One kind of measurement, which gives a line of a table for each day. */
interface ShopMode {
    /** What the columns mean, and then their titles. */
    String heading();

    String measure(ShopDay day) throws IOException;

    /** The first column of every line. */
    static String first(String text) {
        return String.format("%-20s", text);
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
