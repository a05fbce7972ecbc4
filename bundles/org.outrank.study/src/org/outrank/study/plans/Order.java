package org.outrank.study.plans;

import java.util.List;
import java.util.Map;

/**
 * What becomes of one order in a plan. A task that neither follows nor precedes another is an order of one step.
 *
 * @param task its last step, which carries its due date and weight
 * @param end NaN if it is left out
 * @param columns the user's own columns in which it has a text, by heading
 * @param contact those texts that tell whom to phone: its customer and its priority
 */
public record Order(
        int task,
        String name,
        double weight,
        double due,
        double end,
        double lateness,
        Map<String, String> columns,
        List<String> contact) {
    public boolean isLeftOut() {
        return Double.isNaN(end);
    }

    public boolean isLate() {
        return lateness > 0;
    }

    /** "WO-4129 (Medical, High)", or the name alone. */
    public String label() {
        return contact.isEmpty() ? name : name + " (" + String.join(", ", contact) + ")";
    }
}
