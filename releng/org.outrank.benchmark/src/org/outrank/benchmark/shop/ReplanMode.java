package org.outrank.benchmark.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.replan.Ladder;
import org.outrank.solver.replan.LadderSearch;

/**
 * The ladder of repairs after the busiest machine breaks down, a quarter into a plan of the annealer's.
 *
 * @param outage how long the machine is out, as a share of the plan's length; infinite for good
 */
record ReplanMode(double outage, long seed) implements ShopMode {
    /** A difference begins to matter at this share of the plan's middle weighted sum. */
    private static final double NOTICED_SHARE = 0.003;

    @Override
    public String heading() {
        return "Each rung has its moves and its values; * is recommended, and ! leaves tasks out.\n"
                + ShopMode.first("day")
                + String.format(" %8s %8s | %-18s | %s", "first s", "ladder s", "plan", "rungs");
    }

    @Override
    public String measure(ShopDay day) {
        Problem problem = day.problem();
        Schedule plan = AnnealerRuns.goodPlan(day, seed);
        double length = plan.values()[0];
        double now = Math.floor(length / 4);
        Event breakdown = new Event.MachineOut(busiest(problem, plan, now), now, now + Math.ceil(outage * length));
        long start = System.nanoTime();
        Disruption disruption = new Disruption(problem, DispatchedPlan.of(problem, plan), now, List.of(breakdown));
        double[] untilFirst = new double[1];
        Ladder ladder = new LadderSearch(disruption, preferences(day, plan), SolverSettings.seeded(seed), Progress.NONE)
                .run(first -> untilFirst[0] = ShopMode.secondsSince(start));
        double took = ShopMode.secondsSince(start);
        StringBuilder line = new StringBuilder(
                String.format("%8.2f %8.2f | %-18s |", untilFirst[0], took, Points.shown(plan.values())));
        for (int at = 0; at < ladder.rungs().size(); at++) {
            Ladder.Rung rung = ladder.rungs().get(at);
            line.append(String.format(
                    " %s%d:%s%s",
                    at == ladder.recommended() ? "*" : "",
                    rung.moved(),
                    Points.shown(rung.schedule().values()),
                    rung.schedule().leftOut().length > 0 ? "!" : ""));
        }
        return line.toString();
    }

    /** The machine with the most tasks still to end. */
    private static String busiest(Problem problem, Schedule plan, double now) {
        Timetable timetable = problem.timetable(plan);
        int busiest = IntStream.range(0, problem.instance().machineCount())
                .boxed()
                .max(Comparator.comparingLong(machine -> timetable.slots(machine).stream()
                        .filter(slot -> slot.end() > now)
                        .count()))
                .orElseThrow();
        return problem.instance().machines().get(busiest);
    }

    /** Equal weights, and thresholds that are worth the same at the middle prices. */
    private static Preferences preferences(ShopDay day, Schedule plan) {
        Prices prices = day.middlePrices();
        List<CriterionPreference> criteria = new ArrayList<>();
        for (int k = 0; k < ShopDay.OBJECTIVES; k++) {
            double noticed = NOTICED_SHARE * prices.sum(plan.values()) / prices.of(k);
            criteria.add(new CriterionPreference(day.criteria().get(k), 1, noticed, 4 * noticed, 10 * noticed));
        }
        return new Preferences(criteria, 0.6, 0.1, 0);
    }
}
