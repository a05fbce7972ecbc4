package org.outrank.graph.picture;

import java.util.List;
import org.outrank.graph.RelationGraph;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/** Loading ELK takes far longer than a layout, so a program with time to spare does it before it needs one. */
public final class WarmUp {
    private WarmUp() {}

    /** Lays out a tiny graph, and drops it. */
    public static void run() {
        Criterion cost = new Criterion("cost", Direction.MIN);
        PerformanceTable table = new PerformanceTable(
                List.of(cost), List.of("a", "b", "c"), List.of(new double[] {1}, new double[] {1}, new double[] {5}));
        Preferences preferences = new Preferences(List.of(new CriterionPreference(cost, 1, 0, 1, 2)), 1, 0, 0);
        GraphFigure.of(RelationGraph.of(table, preferences));
    }
}
