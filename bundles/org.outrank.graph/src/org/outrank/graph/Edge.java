package org.outrank.graph;

import org.outrank.relations.Relation;

/**
 * The relation that a pair of table rows shows. For P, Q and K, {@code from} is the preferred one.
 *
 * @param sigma the credibility that {@code from} is at least as good as {@code to}
 * @param implied whether this is a P edge whose ends are also joined by a path of P edges that are not implied
 */
public record Edge(int from, int to, Relation relation, double sigma, double reverseSigma, boolean implied) {
    public boolean touches(int node) {
        return from == node || to == node;
    }

    public int opposite(int node) {
        return from == node ? to : from;
    }

    Edge asImplied() {
        return new Edge(from, to, relation, sigma, reverseSigma, true);
    }
}
