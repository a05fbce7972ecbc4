package org.outrank.history;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.history.estimator.Estimator;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.TripCells;

/**
 * What was learnt from a history about the drivers of one day, without the trips. It can be kept as text, and gives
 * for a further delivery the estimates that the history would give.
 */
public final class DriverForecast {
    private final Content content;

    /**
     * Something to know of a delivery.
     *
     * @param isAmount whether it is a number, rather than the name of a kind
     * @param choices the kinds that past trips had, the commonest first
     */
    public record Field(String name, boolean isAmount, List<String> choices) {}

    /** The lists of names give the fields in the order of a {@link Load}'s. */
    record Content(
            List<Field> fields,
            List<String> quantities,
            List<String> categories,
            List<String> freightType,
            List<String> measures,
            Estimator.Learnt learnt) {}

    DriverForecast(Content content) {
        this.content = content;
    }

    /** The reverse of {@link #text}. */
    public static DriverForecast parse(String text) {
        try {
            DriverForecast forecast = new DriverForecast(new Gson().fromJson(text, Content.class));
            // Text that was edited by hand may lack any part.
            forecast.estimate("", Map.of());
            return forecast;
        } catch (RuntimeException e) {
            throw new InputException(
                    "What the instance keeps of its trip history is damaged; import the history again.", e);
        }
    }

    /** One JSON document. */
    public String text() {
        return new Gson().toJson(content);
    }

    public List<Field> fields() {
        return content.fields();
    }

    /** The names of the measures that it estimates. */
    public List<String> measures() {
        return content.measures();
    }

    /**
     * Wider data stands in for an unknown driver, and for a field that is left out.
     *
     * @param delivery by the fields' names; an amount is written as Java reads it
     */
    public Estimate estimate(String driver, Map<String, String> delivery) {
        List<Double> amounts = content.quantities().stream()
                .map(name -> Double.valueOf(delivery.getOrDefault(name, "NaN")))
                .toList();
        Load load = new Load(amounts, kinds(content.categories(), delivery), kinds(content.freightType(), delivery));
        return content.learnt().estimate(TripCells.fold(driver), load);
    }

    /** Sorted, so that the same history always gives the same text. */
    public static <V> Map<String, V> only(Map<String, V> byDriver, Set<String> drivers) {
        return byDriver.entrySet().stream()
                .filter(entry -> drivers.contains(entry.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one, TreeMap::new));
    }

    private static List<String> kinds(List<String> names, Map<String, String> delivery) {
        return names.stream()
                .map(name -> TripCells.kind(delivery.getOrDefault(name, "")))
                .toList();
    }
}
