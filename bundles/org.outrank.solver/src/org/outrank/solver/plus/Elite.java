package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

/**
 * The swarm's mutually non-dominated schedules, ordered by the best-compromise rule. One thread keeps it; particles see
 * copies.
 *
 * <p>A schedule can seem unbeaten only because nobody has searched near it. So the
 * first by the rule is only the favourite, and draws particles. The leader is the first that has passed their
 * examinations, or one that is strictly preferred to that.
 */
final class Elite {

    /** The schedules to return, and how many were left out for coming before the leader. */
    record Selection(List<Schedule> schedules, int withheld) {}

    /** What the elite knows of a schedule. */
    private static final class Standing {
        /** The examinations passed by it, or by a schedule that it replaced. */
        private long scrutiny;
        /** How many members were strictly preferred to it when it was last ranked. */
        private int beaters;
    }

    private final Map<Solution, Standing> standings = new WeakHashMap<>();
    private final Outranking outranking;
    private final ObjectiveScale scale;
    private List<Solution> members = new ArrayList<>();
    private long passes;
    private boolean ranked;
    private Solution leader;
    private Solution centre;
    private double[] drift;
    private Nogoods nogoods = Nogoods.NONE;

    Elite(Outranking outranking, ObjectiveScale scale, List<Solution> starts) {
        this.outranking = outranking;
        this.scale = scale;
        leader = starts.get(0);
        centre = leader;
        drift = new double[leader.costs().length];
        for (Solution start : starts) {
            offer(start);
        }
        rank();
    }

    EliteSnapshot guides() {
        List<Solution> untested = new ArrayList<>();
        double bar = doubt(leader);
        boolean ahead = true;
        for (Solution member : members) {
            ahead &= member != leader || standing(leader).scrutiny == 0;
            if (untested.size() < Tuning.Elite.UNTESTED
                    && standing(member).scrutiny == 0
                    && standing(member).beaters <= standing(leader).beaters) {
                if (ahead ? doubt(member) <= bar : bar > standing(member).beaters && doubt(member) < bar) {
                    untested.add(member);
                }
            }
        }
        return new EliteSnapshot(List.copyOf(members), untested, leader, centre, drift, nogoods);
    }

    Solution leader() {
        return leader;
    }

    int size() {
        return members.size();
    }

    /** Takes the schedule unless a member dominates it. It replaces an equal one, so that the swarm can drift. */
    void offer(Solution find) {
        for (int i = 0; i < members.size(); i++) {
            Solution member = members.get(i);
            if (member.covers(find)) {
                if (find.covers(member)) {
                    standing(find).scrutiny = standing(member).scrutiny;
                    standing(find).beaters = standing(member).beaters;
                    members.set(i, find);
                }
                return;
            }
        }
        for (int i = members.size() - 1; i >= 0; i--) {
            if (find.covers(members.get(i))) {
                Solution replaced = members.remove(i);
                if (replaced.shortfall().compareTo(find.shortfall()) == 0) {
                    standing(find).scrutiny = Math.max(standing(find).scrutiny, standing(replaced).scrutiny);
                }
            }
        }
        members.add(find);
        ranked = false;
    }

    void learn(SearchLog log) {
        nogoods = log.addedTo(nogoods);
    }

    /** Counts a passed examination for a schedule, for it or for the member that has replaced it since. */
    void credit(Solution find) {
        passes++;
        for (Solution member : members) {
            if (member.covers(find)) {
                standing(member).scrutiny++;
                return;
            }
        }
    }

    /** Orders the members and names the leader. */
    void rank() {
        if (!ranked) {
            members = ordered(members);
            ranked = true;
        }
        moveCentre();
        double trusted = Math.max(1, Tuning.Elite.TRUSTED_SHARE * passes);
        Solution surest = centre;
        double least = Double.POSITIVE_INFINITY;
        for (Solution member : members) {
            if (standing(member).beaters < least && (member == centre || standing(member).scrutiny > 0)) {
                double doubt =
                        doubt(member) + Tuning.Elite.DOUBT * Math.max(0, 1 - standing(member).scrutiny / trusted);
                surest = doubt < least ? member : surest;
                least = Math.min(least, doubt);
            }
        }
        leader = surest;
        for (Solution rival = rival(leader); members.indexOf(rival) < members.indexOf(leader); rival = rival(leader)) {
            leader = rival;
        }
        if (members.size() > Tuning.Elite.CAPACITY + Tuning.Elite.OVERFLOW) {
            thinOut(trusted);
        }
    }

    /**
     * The leader and a spread of members around it, best first. The rule depends on the set, so a member is left out if
     * it would come before the leader only in this smaller set, or without having been put to the test.
     */
    Selection alternatives(int most) {
        List<Solution> waiting = scale.spreadAround(leader, members);
        List<Solution> chosen = new ArrayList<>();
        List<Solution> dropped = new ArrayList<>();
        int ahead;
        do {
            while (chosen.size() < most && !waiting.isEmpty()) {
                chosen.add(waiting.remove(0));
            }
            chosen = ordered(chosen);
            ahead = chosen.indexOf(leader);
            List<Solution> usurpers = chosen.subList(0, (ahead + 3) / 4);
            dropped.addAll(usurpers);
            usurpers.clear();
        } while (ahead > 0);
        for (int i = 0; i < Math.min(dropped.size(), Tuning.Elite.SECOND_CHANCES) && chosen.size() < most; i++) {
            List<Solution> wider = new ArrayList<>(chosen);
            wider.add(dropped.get(i));
            wider = ordered(wider);
            chosen = wider.get(0) == leader ? wider : chosen;
        }
        List<Schedule> schedules = new ArrayList<>();
        for (Solution find : chosen) {
            schedules.add(find.schedule());
        }
        dropped.removeAll(chosen);
        return new Selection(schedules, dropped.size());
    }

    private Standing standing(Solution find) {
        return standings.computeIfAbsent(find, key -> new Standing());
    }

    private double doubt(Solution member) {
        return standing(member).beaters + Tuning.Elite.WEAKNESS * Math.max(remoteness(member), narrowness(member));
    }

    /** From 0 to 1. The rule cannot compare schedules that are far apart, so there the weighted sum has a say. */
    private double remoteness(Solution member) {
        if (outranking.sigma(member.values(), leader.values()) >= 0.5) {
            return 0;
        }
        double beyond = Math.max(0, scale.score(member) - scale.score(centre) - Tuning.Elite.NEARBY);
        return beyond / (beyond + Tuning.Elite.NEARBY);
    }

    /**
     * From 0 to 1: how nearly an unbeaten member is clearly beaten. Weak preferences draw the leader to the edge of the
     * unbeaten ones, where another seed's slightly better find would beat it.
     */
    private double narrowness(Solution member) {
        int safe = Tuning.Elite.MARGINS;
        for (int i = 0; i < members.size() && standing(member).beaters == 0 && scale.isImprecise(); i++) {
            while (safe > 0
                    && outranking.clearlyBeats(
                            scale.bettered(members.get(i), safe * Tuning.Elite.MARGIN), member.values())) {
                safe--;
            }
        }
        return 1 - (double) safe / Tuning.Elite.MARGINS;
    }

    private void moveCentre() {
        Solution former = centre;
        centre = members.get(0);
        for (Solution member : members) {
            centre = scale.score(member) < scale.score(centre) ? member : centre;
        }
        if (!centre.covers(former)) {
            drift = new double[drift.length];
            for (int k = 0; k < drift.length; k++) {
                drift[k] = centre.costs()[k] - former.costs()[k];
            }
        }
    }

    /** The first member that is strictly preferred to this one; itself if there is none. */
    private Solution rival(Solution find) {
        for (Solution member : members) {
            if (outranking.holds(Relation.P, member.values(), find.values())) {
                return member;
            }
        }
        return find;
    }

    /** A contender keeps its rival, or it would seem unbeaten again. */
    private void thinOut(double trusted) {
        Set<Solution> kept = new LinkedHashSet<>(List.of(leader, centre));
        for (int i = 0; i < members.size(); i++) {
            if (i < Tuning.Elite.CONTENDERS || standing(members.get(i)).scrutiny >= trusted) {
                kept.add(members.get(i));
                kept.add(rival(members.get(i)));
            }
        }
        for (Solution member : scale.spreadAround(leader, members)) {
            if (kept.size() < Tuning.Elite.CAPACITY) {
                kept.add(member);
            }
        }
        members.retainAll(kept);
    }

    private List<Solution> ordered(List<Solution> finds) {
        List<double[]> values = new ArrayList<>();
        for (Solution find : finds) {
            values.add(find.values());
        }
        List<Solution> order = new ArrayList<>();
        Ranking ranking = new Ranking(outranking, values);
        for (int index : ranking.order()) {
            standing(finds.get(index)).beaters = ranking.standing(index).strict();
            order.add(finds.get(index));
        }
        return order;
    }
}
