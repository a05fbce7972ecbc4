package org.outrank.benchmark.sequence;

import java.util.Arrays;
import java.util.Locale;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;

/** The default solver on days that are known to fit, because they were drawn around a {@link HiddenPlan}. */
public final class SyntheticDays {
    private static final double TIGHT_SECONDS = 5;
    private static final double SCALE_SECONDS = 30;

    private SyntheticDays() {}

    static void tight() {
        System.out.println("tasks drivers spread window spare  left out");
        int seed = 1000;
        for (int tasks : new int[] {30, 45, 60}) {
            for (double spread : new double[] {0.05, 0.25}) {
                for (int window : new int[] {15, 60, 240}) {
                    HiddenPlan kind = new HiddenPlan(tasks, tasks / 5, spread, window, 5);
                    SolverResult result = ColdStart.solve(kind.draw(seed++), TIGHT_SECONDS, SolverProgress.SILENT);
                    System.out.printf(
                            Locale.ROOT,
                            "%5d %7d %6.2f %6d %5d %9d%n",
                            tasks,
                            kind.machines(),
                            spread,
                            window,
                            kind.spare(),
                            result.schedules().get(0).leftOut().length);
                }
            }
        }
    }

    static void scale() {
        scale(new HiddenPlan(2000, 100, 0.25, 240, 30).draw(1));
    }

    /** Prints the first answer and the last. */
    public static void scale(Problem problem) {
        double[] first = {Double.NaN};
        SolverResult result = ColdStart.solve(problem, SCALE_SECONDS, new SolverProgress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public void leader(double seconds, long evaluations, double[] values) {
                if (Double.isNaN(first[0])) {
                    first[0] = seconds;
                    System.out.printf(Locale.ROOT, "First answer at %.2f s: %s%n", seconds, Arrays.toString(values));
                }
            }
        });
        Schedule best = result.schedules().get(0);
        System.out.printf(
                Locale.ROOT,
                "After %.1f s and %d evaluations in %d MB of heap: %s = %s, %d left out%n",
                result.seconds(),
                result.evaluations(),
                Runtime.getRuntime().maxMemory() >> 20,
                problem.objectiveNames(),
                best,
                best.leftOut().length);
    }
}
