package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.relations.Outranking;

/**
 * A member of the swarm. Its position is a machine for each task. In a flight it draws an aim near a member of the
 * elite, takes over machines from that guide and from its personal best, and pursues the aim from there.
 */
final class Particle {
    private static final double PATIENCE = Tune.of("patience", 0.25);
    private static final double COGNITIVE = Tune.of("c1", 0.15);
    private static final double INERTIA = Tune.of("c0", 0.15);
    private static final double POLISH = Tune.of("polish", 0.45);
    private static final double NEAR = 6;
    private static final double FAR = 100;

    /** Evaluations that went into beating a schedule. */
    record Effort(Find anchor, long evaluations) {}

    private final Aim.Source aims;
    private final Goals goals;
    private final Outranking outranking;
    private final SplittableRandom random;
    private final Audit audit;
    private final List<Find> finds = new ArrayList<>();
    private final List<Effort> efforts = new ArrayList<>();
    private int[] position;
    private Find personalBest;

    Particle(Aim.Source aims, Outranking outranking, Find start, SplittableRandom random, Audit audit) {
        this.aims = aims;
        this.outranking = outranking;
        this.random = random;
        this.audit = audit;
        goals = aims.goals();
        position = start.machineOf();
        personalBest = start;
    }

    /** The mutually non-dominated schedules of the last round. */
    List<Find> finds() {
        return finds;
    }

    List<Effort> efforts() {
        return efforts;
    }

    /**
     * Flies until the meter stops it.
     *
     * @param span the evaluations of a full round, which set how long a search may go without gain
     * @param scouting the share of flights that look far afield
     */
    void fly(Elite elite, Meter meter, int span, double scouting) {
        finds.clear();
        efforts.clear();
        Attempt attempt = new Attempt(goals, random, meter, audit);
        while (!meter.isStopped()) {
            long before = meter.used();
            boolean scout = random.nextDouble() < scouting;
            Find anchor = scout ? scoutsAnchor(elite) : anchor(elite);
            Aim aim = scout ? farAim(anchor) : nearAim(anchor);
            int patience = (int) (span * PATIENCE * (aim.thorough() ? 1 : 0.2));
            learnFrom(anchor);
            pursue(aim, elite, anchor.prices, attempt, patience);
            if (aim.thorough()) {
                efforts.add(new Effort(anchor, meter.used() - before));
            }
        }
    }

    private Find anchor(Elite elite) {
        int draw = random.nextInt(20);
        if (draw < 12) {
            return elite.leader();
        }
        if (draw < 15) {
            return elite.favourite();
        }
        if (draw < 17) {
            return draw == 15 ? elite.centre() : personalBest;
        }
        return elite.members().get(random.nextInt(Math.min(elite.members().size(), 12)));
    }

    private Find scoutsAnchor(Elite elite) {
        return random.nextInt(3) > 0
                ? elite.centre()
                : elite.members().get(random.nextInt(elite.members().size()));
    }

    private Aim nearAim(Find anchor) {
        double draw = random.nextDouble();
        if (draw < 0.4) {
            return aims.explore(anchor, NEAR, random);
        }
        return random.nextDouble() < POLISH ? aims.polish(anchor, random) : aims.challenge(anchor, random);
    }

    private Aim farAim(Find anchor) {
        return random.nextInt(12) == 0 ? aims.extreme(random.nextInt(goals.size())) : aims.explore(anchor, FAR, random);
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

    /** Asks for more than the record, in strides that grow with success and shrink with failure. */
    private void pursue(Aim aim, Elite elite, double[][] known, Attempt attempt, int patience) {
        int k = aim.focus();
        double step = goals.step(k);
        double record = Math.min(aim.record(elite.members(), goals), aim.record(finds, goals));
        double stride = aim.thorough() ? step : Math.max(step, aims.yardstick().unit(k) / 4);
        double[][] prices = known;
        boolean loose = random.nextInt(3) == 0;
        while (true) {
            boolean bold = stride > step;
            double[] goal = aim.goalAt(record - Math.rint(stride / step) * step);
            Attempt.Outcome outcome = attempt.run(goal, position, prices, loose, bold ? patience / 4 : patience);
            double reached = Double.POSITIVE_INFINITY;
            if (outcome != null) {
                Find find = outcome.find();
                remember(find);
                position = find.machineOf();
                prices = find.prices;
                reached = aim.admits(find, goals) ? find.costs[k] : reached;
            }
            if (outcome != null && outcome.withinLimits() && reached < record) {
                double gain =
                        record == Double.POSITIVE_INFINITY ? aims.yardstick().unit(k) : record - reached;
                stride = Math.max(step, 2 * gain - step / 2);
            } else if (outcome != null && outcome.withinLimits() && loose) {
                loose = false;
            } else if (bold && record < Double.POSITIVE_INFINITY) {
                stride = stride < aims.yardstick().unit(k) / 16 ? step : Math.max(step, stride / 4);
            } else {
                return;
            }
            record = Math.min(record, reached);
        }
    }

    private void remember(Find find) {
        double credibility = outranking.sigma(find.values(), personalBest.values());
        double against = outranking.sigma(personalBest.values(), find.values());
        if (credibility > against || (credibility == against && !personalBest.covers(find))) {
            personalBest = find;
        }
        for (Find other : finds) {
            if (other.covers(find)) {
                return;
            }
        }
        finds.removeIf(find::covers);
        finds.add(find);
    }
}
