package org.outrank.benchmark.shop;

/** How a peer evaluates one machine. For one thread. */
interface SequenceMeasure {
    /** Writes the last end, the lateness and the cost of the first so many tasks, as whole numbers. */
    void measure(int machine, int[] sequence, int length, long[] into);

    /** The day's values from those of its machines. */
    static void addUp(long[][] parts, long[] into) {
        long end = 0;
        long late = 0;
        long cost = 0;
        for (long[] part : parts) {
            end = Math.max(end, part[0]);
            late += part[1];
            cost += part[2];
        }
        into[0] = end;
        into[1] = late;
        into[2] = cost;
    }
}
