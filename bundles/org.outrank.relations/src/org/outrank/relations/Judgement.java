package org.outrank.relations;

/**
 * The decision maker's word that "a relation b" holds, a and b being rows of a {@link PerformanceTable}.
 *
 * @param insisted whether inference must restore it ahead of the others
 */
public record Judgement(int a, Relation relation, int b, boolean insisted) {
    public Judgement(int a, Relation relation, int b) {
        this(a, relation, b, false);
    }

    public boolean isRestored(Outranking outranking, PerformanceTable table) {
        return outranking.holds(relation, table.rows().get(a), table.rows().get(b));
    }
}
