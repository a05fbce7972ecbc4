package org.outrank.cli.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import org.outrank.cli.terminal.Output;
import org.outrank.history.Estimation;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.history.estimator.TimeAccuracy;
import org.outrank.history.estimator.TimeAccuracy.Errors;
import org.outrank.history.estimator.TrainingTrips;
import org.outrank.history.trips.DateRange;
import org.outrank.relations.PerformanceTable;

/** What {@code outrank history --json} prints. */
final class HistoryJson {
    private HistoryJson() {}

    static JsonObject of(Estimation estimation, PerformanceTable pastDays) {
        TrainingTrips experience = estimation.experience();
        JsonObject document = new JsonObject();
        document.addProperty("rows", experience.log().rowCount());
        document.addProperty("leftOut", experience.leftOut());
        document.addProperty("outsideWindow", experience.outsideWindow());
        document.addProperty("trips", experience.trips().size());
        document.addProperty("timedTrips", experience.timed());
        document.addProperty("ratedTrips", experience.rated());
        document.add("window", experience.window().map(HistoryJson::window).orElse(JsonNull.INSTANCE));
        document.addProperty("timeUnit", "minutes");
        document.addProperty(
                "durationUnit",
                experience.log().durationUnit().map(String::valueOf).orElse(null));
        JsonObject unusable = new JsonObject();
        experience.log().flawCounts().forEach((flaw, count) -> unusable.addProperty(flaw.reason(), count));
        document.add("unusable", unusable);
        document.add(
                "timeError", estimation.accuracy().map(HistoryJson::accuracy).orElse(JsonNull.INSTANCE));
        document.add("references", schedules(estimation.references()));
        document.add("pastDays", schedules(pastDays));
        document.add("estimates", estimates(estimation));
        return document;
    }

    private static JsonElement window(DateRange window) {
        JsonObject days = new JsonObject();
        days.addProperty("from", window.from().toString());
        days.addProperty("to", window.to().toString());
        return days;
    }

    private static JsonElement accuracy(TimeAccuracy accuracy) {
        JsonObject errors = new JsonObject();
        errors.addProperty("heldOut", accuracy.heldOut());
        errors.add("perDriver", errors(accuracy.perDriver()));
        errors.add("fleet", errors(accuracy.fleet()));
        errors.add("plainMean", errors(accuracy.plainMean()));
        errors.add("plainMedian", errors(accuracy.plainMedian()));
        return errors;
    }

    private static JsonObject errors(Errors errors) {
        JsonObject minutes = new JsonObject();
        minutes.add("meanAbsolute", Output.number(errors.meanAbsolute()));
        minutes.add("rootMeanSquare", Output.number(errors.rootMeanSquare()));
        return minutes;
    }

    private static JsonArray schedules(PerformanceTable table) {
        JsonArray schedules = new JsonArray();
        for (double[] values : table.rows()) {
            JsonObject objectives = new JsonObject();
            for (int k = 0; k < values.length; k++) {
                objectives.add(table.criteria().get(k).name(), Output.number(values[k]));
            }
            JsonObject schedule = new JsonObject();
            schedule.addProperty("id", table.ids().get(schedules.size()));
            schedule.add("objectives", objectives);
            schedules.add(schedule);
        }
        return schedules;
    }

    private static JsonArray estimates(Estimation estimation) {
        List<String> drivers = estimation.today().drivers();
        JsonArray pairs = new JsonArray();
        for (Estimate estimate : estimation.estimates()) {
            JsonObject pair = new JsonObject();
            pair.addProperty("task", estimation.today().deliveries().get(pairs.size() / drivers.size()));
            pair.addProperty("machine", drivers.get(pairs.size() % drivers.size()));
            pair.add("time", Output.number(estimate.minutes()));
            pair.addProperty("timeEstimated", estimate.timeEstimated());
            if (estimation.experience().log().hasOutcome()) {
                pair.addProperty("reliability", estimate.reliability());
                pair.add("risk", Output.number(estimate.risk()));
                pair.addProperty("trips", estimate.trips());
                pair.addProperty("riskEstimated", estimate.riskEstimated());
            }
            pairs.add(pair);
        }
        return pairs;
    }
}
