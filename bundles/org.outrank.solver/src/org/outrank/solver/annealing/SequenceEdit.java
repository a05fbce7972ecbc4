package org.outrank.solver.annealing;

/** One machine's part of a move: the places from {@link #from} to before {@link #until} get other tasks. */
final class SequenceEdit {
    final int[] tasks;

    /** Of each task, and then of the one that follows them. {@link PricedSequence#fixedRise} writes them. */
    final double[] setups;

    final double[] work;
    int machine;
    int from;
    int until;
    int count;

    /** By how much it lengthens the machine's work and set-ups. */
    double lengthening;

    /** What it adds to the price of pairs and set-ups. */
    double fixedRise;

    SequenceEdit(int capacity) {
        tasks = new int[capacity];
        setups = new double[capacity + 1];
        work = new double[capacity];
    }

    SequenceEdit replace(int newMachine, int newFrom, int newUntil) {
        machine = newMachine;
        from = newFrom;
        until = newUntil;
        count = 0;
        return this;
    }

    SequenceEdit add(PricedSequence source, int first, int end) {
        for (int place = first; place < end; place++) {
            tasks[count++] = source.tasks[place];
        }
        return this;
    }
}
