package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.relations.Outranking;
import org.outrank.solver.plus.Aim.Care;

/**
 * A member of the swarm. Its position is a machine for each task. In a flight it draws aims near members of the elite,
 * takes over machines from that guide and from its personal best, and pursues each aim from there.
 */
final class Particle {
    /** The mean shares of tasks that take the machine of the personal best, and that keep their own. */
    private static final double COGNITIVE = 0.15;

    private static final double INERTIA = 0.15;
    /** The share of the work near the leader that goes into examinations. */
    private static final double EXAMINING = 0.6;
    /** An examination covers this many objectives, drawn at random. */
    private static final int MOST_EXAMINED = 4;

    private final Aims aims;
    private final Goals goals;
    private final Outranking outranking;
    private final SplittableRandom random;
    private final Audit audit;
    /** The elite as last seen, and the finds since. */
    private final List<Find> known = new ArrayList<>();

    private int[] position;
    private Find personalBest;

    Particle(Aims aims, Find start, Audit audit) {
        this.aims = aims;
        this.audit = audit;
        outranking = aims.outranking();
        random = aims.random();
        goals = aims.goals();
        position = start.machineOf();
        personalBest = start;
    }

    Flight fly(Guides guides, Pace pace, Meter meter) {
        Flight flight = new Flight(meter, guides.fence());
        known.clear();
        known.addAll(guides.members());
        while (meter.used() < pace.span() && meter.getAsBoolean()) {
            boolean scout = random.nextDouble() < pace.scouting();
            Find anchor = scout ? scoutsAnchor(guides) : anchor(guides);
            if (!scout && random.nextDouble() < EXAMINING) {
                examine(anchor, pace, flight);
            } else {
                Aim aim = scout ? farAim(anchor, guides) : nearAim(anchor);
                Find won = pursue(aim, anchor, pace, flight);
                if (won != null && !goals.isSum(aim.focus())) {
                    // What the goal allowed the other objectives is seldom all needed.
                    pursue(aims.tighten(won, aim.care()), won, pace, flight);
                }
            }
        }
        return flight;
    }

    /** The anchor passes if no new schedule is found that clearly beats it. It is then polished in each objective. */
    private void examine(Find anchor, Pace pace, Flight flight) {
        int[] order = aims.shuffled();
        int count = Math.min(order.length, MOST_EXAMINED);
        for (int i = 0; i < count && order.length > 1; i++) {
            Aim aim = aims.challenge(anchor, order[i]);
            if (!isMet(aim) && pursue(aim, anchor, pace, flight) != null) {
                return;
            }
        }
        Find polished = anchor;
        for (int i = 0; i < count; i++) {
            Care care = goals.isSum(order[i]) ? Care.THOROUGH : Care.BRIEF;
            Find won = pursue(new Aim(order[i], polished.costs, care), polished, pace, flight);
            polished = won == null ? polished : won;
        }
        flight.logPassed(polished);
    }

    private Find anchor(Guides guides) {
        List<Find> untested = guides.untested();
        if (random.nextBoolean() && !untested.isEmpty()) {
            return untested.get(random.nextInt(untested.size()));
        }
        return switch (random.nextInt(10)) {
            case 0 -> random.nextBoolean() ? guides.centre() : personalBest;
            case 1 ->
                guides.members().get(random.nextInt(Math.min(guides.members().size(), 12)));
            case 2, 3 -> guides.favourite();
            default -> guides.leader();
        };
    }

    private Find scoutsAnchor(Guides guides) {
        List<Find> members = guides.members();
        return random.nextInt(4) > 0 ? guides.centre() : members.get(random.nextInt(members.size()));
    }

    private Aim nearAim(Find anchor) {
        return switch (random.nextInt(4)) {
            case 0 -> aims.nudge(anchor);
            case 1 -> aims.tighten(anchor, Care.THOROUGH);
            default -> aims.explore(anchor, Care.BRIEF);
        };
    }

    private Aim farAim(Find anchor, Guides guides) {
        return switch (random.nextInt(16)) {
            case 0 -> aims.extreme();
            case 1, 2, 3, 4 -> aims.follow(guides);
            case 5, 6, 7, 8 -> aims.advance(anchor);
            default -> aims.explore(anchor, Care.ROUGH);
        };
    }

    /** Each task keeps its machine, or takes that of the personal best or of the guide. */
    private void learnFrom(Find guide) {
        int[] next = guide.machineOf().clone();
        double daring = 2 * random.nextDouble();
        for (int task = 0; task < next.length; task++) {
            double draw = random.nextDouble();
            if (draw < daring * INERTIA) {
                next[task] = position[task];
            } else if (draw < daring * (INERTIA + COGNITIVE)) {
                next[task] = personalBest.machineOf()[task];
            }
        }
        position = next;
    }

    /**
     * Asks for more than the record, in strides that grow with success and shrink with failure.
     *
     * @return the new record; null if the old one stands
     */
    private @Nullable Find pursue(Aim aim, Find guide, Pace pace, Flight flight) {
        int k = aim.focus();
        double step = goals.step(k);
        double unit = aims.yardstick().unit(k);
        double shortest = aim.care() == Care.ROUGH ? Math.max(step, unit / 2) : step;
        int patience = aim.care() == Care.THOROUGH ? pace.patience() : pace.patience() / 5;
        double record = record(aim);
        double usual = aim.care() == Care.THOROUGH ? step : Math.max(shortest, unit / 4);
        double stride = isMet(aim) ? usual : step;
        if (flight.isRefuted(aim.goalAt(record - step))) {
            return null;
        }
        learnFrom(guide);
        double[][] prices = guide.prices;
        Attempt attempt = new Attempt(goals, random, flight, audit);
        Find won = null;
        while (true) {
            boolean bold = stride > shortest;
            double[] goal = aim.goalAt(record - Math.rint(stride / step) * step);
            Find find = attempt.run(goal, k, position, prices, bold ? patience / 4 : patience);
            double gain = 0;
            if (find != null) {
                moveTo(find);
                prices = find.prices;
                if (goals.meets(find, aim.goal()) && find.costs[k] < record) {
                    gain = record == Double.POSITIVE_INFINITY ? unit : record - find.costs[k];
                    record = find.costs[k];
                    won = find;
                }
            }
            if (find != null && gain > 0 && goals.meets(find, goal)) {
                stride = Math.max(usual, 2 * gain - step / 2);
            } else if (bold && record < Double.POSITIVE_INFINITY && !flight.meter.isStopped()) {
                stride = stride < unit / 16 ? shortest : Math.max(shortest, stride / 4);
            } else {
                return won;
            }
        }
    }

    private boolean isMet(Aim aim) {
        return goals.meets(aim.focus(), record(aim), aim.goal()[aim.focus()]);
    }

    /** The least cost of the focus among the schedules that meet the goal; without one, a step above the goal. */
    private double record(Aim aim) {
        int k = aim.focus();
        double record = aim.goal()[k] + goals.step(k);
        for (Find find : known) {
            if (find.costs[k] < record && goals.meets(find, aim.goal())) {
                record = find.costs[k];
            }
        }
        return record;
    }

    private void moveTo(Find find) {
        position = find.machineOf();
        known.add(find);
        double credibility = outranking.sigma(find.values(), personalBest.values());
        double against = outranking.sigma(personalBest.values(), find.values());
        if (credibility > against || (credibility == against && !personalBest.covers(find))) {
            personalBest = find;
        }
    }
}
