package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

/** One particle's work between two looks at the elite. It can be read up to any count of evaluations. */
final class SearchRound {
    private record Pass(Solution find, long at) {}

    final SearchLog log;
    private final List<Pass> passed = new ArrayList<>();

    SearchRound(SearchLog log) {
        this.log = log;
    }

    /** Notes that a schedule has passed an examination. */
    void logPassed(Solution find) {
        if (!log.meter().isStopped()) {
            passed.add(new Pass(find, log.meter().used()));
        }
    }

    /** Tells the elite what the first so many evaluations brought. */
    void report(Elite elite, long evaluations) {
        elite.learn(log);
        for (Solution find : log.finds(evaluations)) {
            elite.offer(find);
        }
        for (Pass pass : passed) {
            if (pass.at() <= evaluations) {
                elite.credit(pass.find());
            }
        }
    }
}
