package org.outrank.history.trips;

import java.util.List;

/**
 * What is known of a delivery before anybody drives it. Text is folded to one letter case, and empty where it is missing.
 *
 * @param quantities the numbers that the time depends on; NaN where one is missing
 * @param categories the kinds that the time depends on
 * @param freightType the values that together make its type of freight
 */
public record Load(List<Double> quantities, List<String> categories, List<String> freightType) {
    public boolean hasAllQuantities() {
        return quantities.stream().noneMatch(quantity -> quantity.isNaN());
    }

    public boolean hasFreightType() {
        return !freightType.contains("");
    }
}
