package org.outrank.elicitation.diagnosis;

import java.util.List;
import org.outrank.base.Progress;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;

/**
 * How far conclusions about a set of schedules hold across an ensemble. Schedules are known by their index. Takes time
 * linear in the size of the ensemble and quadratic in the number of schedules.
 */
public final class Robustness {
    private final List<Outranking> members;
    private final List<double[]> schedules;
    private final int[] best;
    private final int[] inRegion;

    /** The ensemble has at least one member. */
    public Robustness(List<Preferences> ensemble, List<double[]> schedules, Progress progress) {
        this.schedules = List.copyOf(schedules);
        members = ensemble.stream().map(Outranking::new).toList();
        best = new int[schedules.size()];
        inRegion = new int[schedules.size()];
        for (int member = 0; member < members.size(); member++) {
            progress.throwIfCancelled();
            progress.report((double) member / members.size(), "Ranking under each parameter set");
            Ranking ranking = new Ranking(members.get(member), schedules);
            ranking.best().forEach(schedule -> best[schedule]++);
            ranking.regionOfInterest().forEach(schedule -> inRegion[schedule]++);
        }
    }

    public int ensembleSize() {
        return members.size();
    }

    /** The share under which the schedule is the best compromise. Schedules that tie count each. */
    public double bestShare(int schedule) {
        return (double) best[schedule] / members.size();
    }

    /** The share under which the schedule is the best compromise or indifferent to it. */
    public double regionShare(int schedule) {
        return (double) inRegion[schedule] / members.size();
    }

    /** The share under which "a relation b" holds, shown or not. */
    public double share(int a, Relation relation, int b) {
        int holding = 0;
        for (Outranking member : members) {
            holding += member.holds(relation, schedules.get(a), schedules.get(b)) ? 1 : 0;
        }
        return (double) holding / members.size();
    }
}
