package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.scheduling.Schedule;

/**
 * The swarm's mutually non-dominated schedules, ordered by the best-compromise rule. Particles only read it; it
 * changes between rounds.
 *
 * <p>The rule flatters a schedule whose neighbours nobody has looked for, since nothing in the set beats it. So the
 * first by the rule is only the favourite, and draws particles. The leader is the first that has stood up to them, or
 * that outranks one that has.
 */
final class Elite {
    private static final int CAPACITY = 160;
    /** The share of all evaluations that must have gone into beating a schedule before it is trusted. */
    private static final double TRUSTED_SHARE = 0.05;

    private final Outranking outranking;
    private final Yardstick yardstick;
    private List<Find> members = new ArrayList<>();
    private boolean ranked;
    private Find leader;
    private Find centre;

    Elite(Outranking outranking, Yardstick yardstick, List<Find> starts) {
        this.outranking = outranking;
        this.yardstick = yardstick;
        leader = starts.get(0);
        centre = leader;
        for (Find start : starts) {
            offer(start);
        }
        rank(0);
    }

    /** Best first. */
    List<Find> members() {
        return members;
    }

    Find leader() {
        return leader;
    }

    Find favourite() {
        return members.get(0);
    }

    /** The member with the best weighted sum. */
    Find centre() {
        return centre;
    }

    /** Takes the schedule unless a member dominates it. It replaces an equal one, so that the swarm can drift. */
    void offer(Find find) {
        for (int i = 0; i < members.size(); i++) {
            Find member = members.get(i);
            if (member.covers(find)) {
                if (find.covers(member)) {
                    find.scrutiny = member.scrutiny;
                    members.set(i, find);
                }
                return;
            }
        }
        for (int i = members.size() - 1; i >= 0; i--) {
            if (find.covers(members.get(i))) {
                find.scrutiny = Math.max(find.scrutiny, members.remove(i).scrutiny);
            }
        }
        members.add(find);
        ranked = false;
    }

    /** Orders the members and names the leader, after the given number of evaluations. */
    void rank(long evaluations) {
        centre = members.get(0);
        for (Find member : members) {
            centre = yardstick.score(member) < yardstick.score(centre) ? member : centre;
        }
        if (!ranked) {
            dropFarthest();
            members = ordered(members);
            ranked = true;
        }
        List<Find> trusted = new ArrayList<>(List.of(centre));
        for (Find member : members) {
            if (member.scrutiny > TRUSTED_SHARE * evaluations) {
                trusted.add(member);
            }
        }
        for (Find member : members) {
            for (Find other : trusted) {
                if (outranking.sigma(member.values(), other.values()) >= 0.5) {
                    leader = member;
                    return;
                }
            }
        }
    }

    /**
     * The leader and the members nearest to it, best first. The rule depends on the set, so a member is left out if
     * it would come first only in this smaller set, or without having been put to the test.
     */
    List<Schedule> alternatives(int most) {
        List<Find> waiting = new ArrayList<>(members);
        waiting.remove(leader);
        waiting.sort(Comparator.comparingDouble(member -> yardstick.distance(member, leader)));
        List<Find> chosen = new ArrayList<>(List.of(leader));
        while (true) {
            while (chosen.size() < most && !waiting.isEmpty()) {
                chosen.add(waiting.remove(0));
            }
            List<Find> order = ordered(chosen);
            if (order.get(0) == leader) {
                return order.stream().map(find -> find.schedule).toList();
            }
            chosen.remove(order.get(0));
        }
    }

    private void dropFarthest() {
        if (members.size() > CAPACITY) {
            members.sort(Comparator.comparingDouble(
                    member -> Math.min(yardstick.distance(member, leader), yardstick.distance(member, centre))));
            members.subList(CAPACITY, members.size()).clear();
        }
    }

    private List<Find> ordered(List<Find> finds) {
        List<double[]> values = new ArrayList<>();
        for (Find find : finds) {
            values.add(find.values());
        }
        List<Find> order = new ArrayList<>();
        for (int index : new Ranking(outranking, values).order()) {
            order.add(finds.get(index));
        }
        return order;
    }
}
