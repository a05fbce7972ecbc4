package org.outrank.io.reading;

import java.util.List;
import org.outrank.io.formula.Requirement;

/**
 * How a planner's tables become an instance. What the user has settled is a reading that says only some of this; a
 * proposal fills in the rest, and reading by the result guesses nothing.
 *
 * @param formulas of the measures of a list of orders, each as NAME=FORMULA
 * @param machineCount so many alike, where no table lists the machines; else 0
 */
public record InstanceReading(
        List<TableReading> tables, List<String> formulas, List<Requirement> requirements, int machineCount) {
    /** Nothing is settled. */
    public static final InstanceReading NONE = new InstanceReading(List.of(), List.of(), List.of(), 0);

    public InstanceReading {
        tables = List.copyOf(tables);
        formulas = List.copyOf(formulas);
        requirements = List.copyOf(requirements);
    }
}
