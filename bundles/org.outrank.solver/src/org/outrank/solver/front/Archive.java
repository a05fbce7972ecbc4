package org.outrank.solver.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Solution;

/** Mutually non-dominated finds. One thread changes it; any may read its members. */
final class Archive {

    private volatile List<Solution> members = List.of();
    private double[] least = {};
    private double[] most = {};

    /** A list that never changes. */
    List<Solution> members() {
        return members;
    }

    double least(int k) {
        return least[k];
    }

    /** Twice the distance from the best to the median member. Unlike the range, it ignores a far end of the front. */
    double spread(int k) {
        double[] sorted = new double[members.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = members.get(i).costs()[k];
        }
        Arrays.sort(sorted);
        return 2 * (sorted[sorted.length / 2] - sorted[0]);
    }

    private double range(int k) {
        return most[k] - least[k];
    }

    void offer(Solution find) {
        if (covering(find) != find || members.contains(find)) {
            return;
        }
        List<Solution> kept = new ArrayList<>(members);
        kept.removeIf(find::covers);
        if (kept.size() >= Tuning.Front.CAPACITY) {
            kept.remove(crowded(kept, find));
        }
        kept.add(find);
        least = find.costs().clone();
        most = least.clone();
        for (Solution member : kept) {
            for (int k = 0; k < least.length; k++) {
                least[k] = Math.min(least[k], member.costs()[k]);
                most[k] = Math.max(most[k], member.costs()[k]);
            }
        }
        members = Collections.unmodifiableList(kept);
    }

    /** A member that is at least as good; the find itself if there is none. */
    Solution covering(Solution find) {
        for (Solution member : members) {
            if (member.covers(find)) {
                return member;
            }
        }
        return find;
    }

    /** The member nearest to the newcomer that is no end of the front. */
    private Solution crowded(List<Solution> finds, Solution newcomer) {
        Solution nearest = finds.get(0);
        double shortest = Double.POSITIVE_INFINITY;
        for (Solution find : finds) {
            double distance = 0;
            for (int k = 0; k < least.length; k++) {
                double cost = find.costs()[k];
                distance += range(k) == 0
                        ? 0
                        : Math.abs(cost - newcomer.costs()[k]) / range(k) + (cost == least[k] ? 1 : 0);
            }
            if (distance < shortest) {
                shortest = distance;
                nearest = find;
            }
        }
        return nearest;
    }
}
