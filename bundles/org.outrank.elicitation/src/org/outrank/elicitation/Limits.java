package org.outrank.elicitation;

import java.util.List;

/** What the analyst lays down before inference. Criteria are known by their column in the table. */
public record Limits(List<Bound> bounds, List<Order> orders, List<Integer> vetoFree) {
    public static final Limits NONE = new Limits(List.of(), List.of(), List.of());

    /** Equal ends fix the parameter, and an open end is infinite. Having no veto meets any lower end of s and v. */
    public record Bound(Parameter parameter, int criterion, double least, double most) {}

    /** One criterion weighs at least as much as another. */
    public record Order(int heavier, int lighter) {}

    public Limits {
        bounds = List.copyOf(bounds);
        orders = List.copyOf(orders);
        vetoFree = List.copyOf(vetoFree);
    }

    public boolean isEmpty() {
        return bounds.isEmpty() && orders.isEmpty() && vetoFree.isEmpty();
    }
}
