package org.outrank.study.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.DriverForecast;
import org.outrank.history.DriverForecast.Field;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.model.InstanceEntry;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TypedValues;

/** Estimates a further delivery for an instance that came from a trip history, from what the instance keeps of that. */
public final class NewDelivery {
    private final DriverForecast forecast;
    private final List<String> drivers;
    private final List<String> measures;

    /**
     * One measure of a delivery on one driver.
     *
     * @param isMarked whether it rests on wider data than the driver's own trips
     */
    public record Value(double value, boolean isMarked) {}

    private NewDelivery(InstanceEntry instance) {
        forecast = DriverForecast.parse(instance.getForecast());
        drivers = List.copyOf(instance.getMachines());
        measures = InstanceEdits.measureNames(instance).stream()
                .filter(forecast.measures()::contains)
                .toList();
    }

    /** Empty for an instance without a history. */
    public static Optional<NewDelivery> of(InstanceEntry instance) {
        return instance.getForecast().isEmpty() ? Optional.empty() : Optional.of(new NewDelivery(instance));
    }

    /** What to ask for. */
    public List<Field> fields() {
        return forecast.fields();
    }

    /**
     * For each measure that the history gave, a value for each machine in the instance's order. Wider data stands in
     * for a blank field, and for a machine that was added or renamed since.
     *
     * @param typed the text of each field, by its name
     */
    public Map<String, List<Value>> estimate(Map<String, String> typed) {
        Map<String, String> delivery = new HashMap<>();
        for (Field field : fields()) {
            String text = typed.getOrDefault(field.name(), "");
            if (!text.isBlank()) {
                delivery.put(field.name(), field.isAmount() ? amount(field, text) : text);
            }
        }
        Map<String, List<Value>> values = new LinkedHashMap<>();
        for (String driver : drivers) {
            Estimate estimate = forecast.estimate(driver, delivery);
            for (String measure : measures) {
                values.computeIfAbsent(measure, name -> new ArrayList<>())
                        .add(new Value(estimate.value(measure), estimate.isMarked(measure)));
            }
        }
        return values;
    }

    private static String amount(Field field, String typed) {
        try {
            return Texts.number(TypedValues.number(typed));
        } catch (InputException e) {
            throw e.at(field.name());
        }
    }
}
