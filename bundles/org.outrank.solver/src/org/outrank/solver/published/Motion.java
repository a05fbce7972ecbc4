package org.outrank.solver.published;

import java.util.SplittableRandom;

/**
 * How positions change: a particle's flight (Eqs. 13-22 of the paper) and the elite's swaps (Algorithm 3). A velocity
 * holds one bit for each place of the sequence, 64 to a word. Each thread needs its own.
 */
final class Motion {
    private final double mu;
    private final double c1;
    private final double c2;
    private final int[] places;

    Motion(int length, double mu, double c1, double c2) {
        this.mu = mu;
        this.c1 = c1;
        this.c2 = c2;
        places = new int[length];
    }

    /** The velocity of a particle that has not moved yet. */
    long[] rest() {
        return new long[(places.length + Long.SIZE - 1) / Long.SIZE];
    }

    /** Eqs. 13-20. */
    void accelerate(long[] velocity, int[] sequence, int[] personalBest, int[] globalBest, SplittableRandom random) {
        for (int word = 0; word < velocity.length; word++) {
            long inertia = select(mu, velocity[word], random);
            long personal = select(c1, agreement(personalBest, sequence, word), random);
            long global = select(c2, agreement(globalBest, sequence, word), random);
            long takesAnd = random.nextLong();
            velocity[word] = (takesAnd & inertia & personal & global) | (~takesAnd & (inertia | personal | global));
        }
    }

    /** Eqs. 21 and 22: the elements whose bit is 0 are permuted at random. */
    void move(int[] sequence, long[] velocity, SplittableRandom random) {
        int count = 0;
        for (int word = 0; word < velocity.length; word++) {
            int first = word * Long.SIZE;
            long inSequence = -1L >>> Math.max(0, first + Long.SIZE - sequence.length);
            for (long loose = ~velocity[word] & inSequence; loose != 0; loose &= loose - 1) {
                places[count++] = first + Long.numberOfTrailingZeros(loose);
            }
        }
        FastRandom.shuffle(places, count, sequence, random);
    }

    /** A copy with floor(log2(length)) swaps, no two of which share a place. */
    int[] swapped(int[] sequence, SplittableRandom random) {
        int swaps = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(sequence.length);
        int[] copy = sequence.clone();
        for (int drawn = 0; drawn < 2 * swaps; drawn++) {
            do {
                places[drawn] = random.nextInt(sequence.length);
            } while (isRepeated(drawn));
            if (drawn % 2 == 1) {
                FastRandom.swap(copy, places[drawn - 1], places[drawn]);
            }
        }
        return copy;
    }

    private boolean isRepeated(int drawn) {
        for (int earlier = 0; earlier < drawn; earlier++) {
            if (places[earlier] == places[drawn]) {
                return true;
            }
        }
        return false;
    }

    /** Eq. 15 for one word. */
    private static long agreement(int[] best, int[] sequence, int word) {
        int first = word * Long.SIZE;
        long bits = 0;
        for (int place = Math.min(first + Long.SIZE, sequence.length) - 1; place >= first; place--) {
            long difference = Integer.toUnsignedLong(best[place] ^ sequence[place]);
            bits = bits << 1 | (difference - 1) >>> 63;
        }
        return bits;
    }

    /** Eq. 17: each bit stays with the given probability, and flips otherwise. */
    private static long select(double probability, long bits, SplittableRandom random) {
        return bits ^ ~FastRandom.bits(probability, random);
    }
}
