package org.outrank.benchmark.shop;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

/** The default solver under limits on two objectives, which a schedule of the reference front just meets. */
record LimitsMode(double seconds, ReferenceFronts references, long seed) implements ShopMode {
    /** The free objective, and the prices at which the schedule is the reference front's best. */
    private record Trial(int free, double timeShare, double latenessShare) {}

    private static final List<Trial> TRIALS = List.of(
            new Trial(2, 0.75, 0.75), new Trial(2, 0.25, 0.25), new Trial(1, 0.5, 0.25), new Trial(0, 0.5, 0.5));

    /** Enough to outvote the two limited objectives. */
    private static final double FREE_WEIGHT = 18;

    @Override
    public String heading() {
        return """
                For each trial: the free objective, whether the limits are met, the gap on the free objective in per cent,
                and the answer against the reference schedule.
                """ + ShopMode.first("day") + " met";
    }

    @Override
    public String measure(ShopDay day) throws IOException {
        Points reference = references.of(day);
        StringBuilder line = new StringBuilder();
        int met = 0;
        for (Trial trial : TRIALS) {
            int free = trial.free();
            double[] aim = reference.best(day.prices(trial.timeShare(), trial.latenessShare()));
            List<String> names = day.problem().objectiveNames();
            Problem limited = day.problem()
                    .withLimits(IntStream.range(0, aim.length)
                            .filter(k -> k != free)
                            .mapToObj(k -> new ObjectiveLimit(names.get(k), true, aim[k]))
                            .toList());
            SolverSettings settings = SolverSettings.seeded(seed).withTimeLimit(seconds);
            Schedule answer = Solvers.named(Solvers.DEFAULT_ID)
                    .solve(limited, favouring(day, free), settings, SolverProgress.SILENT)
                    .schedules()
                    .get(0);
            boolean meets = answer.leftOut().length == 0
                    && limited.missedLimits(answer.values()).isEmpty();
            met += meets ? 1 : 0;
            line.append(String.format(
                    " | %s %-6s %+6.2f %s : %s",
                    names.get(free),
                    meets ? "met" : "MISSED",
                    100 * (answer.values()[free] - aim[free]) / Math.max(1, aim[free]),
                    Points.shown(answer.values()),
                    Points.shown(aim)));
        }
        return met + "/" + TRIALS.size() + line;
    }

    private static Preferences favouring(ShopDay day, int free) {
        double none = CriterionPreference.NO_VETO;
        return new Preferences(
                IntStream.range(0, ShopDay.OBJECTIVES)
                        .mapToObj(k -> new CriterionPreference(
                                day.criteria().get(k), k == free ? FREE_WEIGHT : 1, 0, none, none))
                        .toList(),
                0.6,
                0.1,
                0);
    }
}
