package org.outrank.io.day;

import java.util.List;
import org.outrank.scheduling.Precedence;

/**
 * The orders of a list, whose steps stand in numbered rows or in a column each.
 *
 * @param names for each task, that of its order; none if the tasks came from no list
 * @param links those among the steps of one order
 */
public record ListedOrders(List<String> names, Precedence links) {
    static final ListedOrders NONE = new ListedOrders(List.of(), Precedence.NONE);

    public ListedOrders {
        names = List.copyOf(names);
    }

    boolean areOfOneOrder(int task, int other) {
        return !names.isEmpty() && names.get(task).equals(names.get(other));
    }
}
