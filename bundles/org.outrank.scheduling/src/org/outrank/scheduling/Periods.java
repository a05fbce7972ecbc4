package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;

/** Periods in rising order that neither overlap nor touch, as arrays for a search. Nobody writes to them. */
public final class Periods {
    private static final int BUCKETS_PER_PERIOD = 16;

    final double[] from;
    final double[] until;
    /** Those that begin before this time are all there, and whole. */
    final double known;

    /** For each period, and for the end, the length of those before it. */
    private final double[] lengthBefore;

    /** Time is cut into equal buckets, each with the first period that reaches it, since a binary search is slower. */
    private final int[] firstOfBucket;

    private final double bucketsPerUnit;

    private Periods(List<Period> periods, double known) {
        from = periods.stream().mapToDouble(Period::from).toArray();
        until = periods.stream().mapToDouble(Period::until).toArray();
        this.known = known;
        lengthBefore = new double[from.length + 1];
        for (int at = 0; at < from.length; at++) {
            lengthBefore[at + 1] = lengthBefore[at] + (until[at] - from[at]);
        }
        firstOfBucket = new int[BUCKETS_PER_PERIOD * from.length + 1];
        double last = from.length == 0 ? 0 : from[from.length - 1];
        bucketsPerUnit = last > 0 ? firstOfBucket.length / last : 0;
        for (int bucket = 0, at = 0; bucket < firstOfBucket.length; bucket++) {
            while (at < until.length - 1 && bucket(until[at]) + 1 < bucket) {
                at++;
            }
            firstOfBucket[bucket] = at;
        }
    }

    /** The union of the periods, which are all that begin before {@code known}, less the downtimes. */
    static Periods of(List<Period> working, List<Downtime> downtimes, double known) {
        List<Period> joined = joined(working);
        List<Period> down = joined(downtimes.stream()
                .map(downtime -> new Period(downtime.from(), downtime.until()))
                .toList());
        List<Period> left = new ArrayList<>();
        int next = 0;
        for (Period period : joined) {
            double from = period.from();
            for (; next < down.size() && down.get(next).from() < period.until(); next++) {
                addIfLong(left, from, down.get(next).from());
                from = Math.max(from, down.get(next).until());
                if (from > period.until()) {
                    break;
                }
            }
            addIfLong(left, from, period.until());
        }
        double whole = known;
        // A period that is yet to be listed may prolong one that reaches so far.
        while (known < Day.NEVER && !left.isEmpty() && left.get(left.size() - 1).until() >= known) {
            whole = Math.min(whole, left.remove(left.size() - 1).from());
        }
        return new Periods(left, whole);
    }

    /** The same periods, as right only up to that time. For sums, which need no period to be whole. */
    Periods knownUntil(double time) {
        return new Periods(
                IntStream.range(0, size())
                        .mapToObj(at -> new Period(from[at], until[at]))
                        .toList(),
                time);
    }

    /** The union, without empty periods. */
    public static List<Period> joined(List<Period> periods) {
        List<Period> joined = new ArrayList<>();
        for (Period period : periods.stream()
                .filter(period -> period.from() < period.until())
                .sorted(Comparator.comparingDouble(Period::from))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && !Tolerance.exceeds(period.from(), joined.get(last).until())) {
                Period before = joined.get(last);
                joined.set(last, new Period(before.from(), Math.max(before.until(), period.until())));
            } else {
                joined.add(period);
            }
        }
        return joined;
    }

    int size() {
        return from.length;
    }

    /** The first period that does not end before the time, or {@link #size}. */
    int at(double time) {
        int at = firstOfBucket[bucket(time)];
        while (at < until.length && Tolerance.exceeds(time, until[at])) {
            at++;
        }
        return at;
    }

    /** How much of the periods lies before the time. */
    double totalBy(double time) {
        int at = at(time);
        return at < from.length && time > from[at] ? lengthBefore[at] + (time - from[at]) : lengthBefore[at];
    }

    /** How much of the time between the two lies within the periods. */
    double overlap(double start, double end) {
        double overlap = 0;
        for (int at = at(start); at < from.length && from[at] < end; at++) {
            double low = Math.max(start, from[at]);
            double high = Math.min(end, until[at]);
            overlap += Tolerance.exceeds(high, low) ? high - low : 0;
        }
        return overlap;
    }

    /** The parts of the time between the two that lie within the periods. */
    List<Period> within(double start, double end) {
        List<Period> parts = new ArrayList<>();
        for (int at = at(start); at < from.length && from[at] < end; at++) {
            addIfLong(parts, Math.max(start, from[at]), Math.min(end, until[at]));
        }
        return parts;
    }

    private int bucket(double time) {
        return Math.max(0, Math.min(firstOfBucket.length - 1, (int) (time * bucketsPerUnit)));
    }

    private static void addIfLong(List<Period> periods, double from, double until) {
        if (Tolerance.exceeds(until, from)) {
            periods.add(new Period(from, until));
        }
    }
}
