package org.outrank.history;

import java.time.LocalDate;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.history.estimator.TrainingTrips;
import org.outrank.history.source.HistorySource;
import org.outrank.history.trips.TripLog;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/**
 * The day that an instance is wanted for, and how to learn from the history. Empty text means that it is not given.
 *
 * @param deliveries a file, or a query on the history's database
 * @param drivers the same for the drivers on duty
 * @param day a day of the history to plan anew, in place of the deliveries
 * @param leastTrips with fewer trips of a freight type, a driver's risk for it comes from wider rates
 */
public record DayRequest(
        String deliveries,
        String drivers,
        Optional<LocalDate> day,
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        int leastTrips) {
    public DayRequest {
        if (day.isPresent() && !deliveries.isBlank()) {
            throw new InputException(
                    "Give either the deliveries (--deliveries) or a day of the history (--day), not both.");
        }
        if (day.isEmpty() && (deliveries.isBlank() || drivers.isBlank())) {
            throw new InputException("Give today's deliveries (--deliveries) and the drivers on duty (--drivers),"
                    + " or a day of the history to plan anew (--day).");
        }
    }

    /** Notices and progress go to the reader. */
    public Estimation estimate(HistorySource source, TripLog log, TableReader reader) {
        String[] headings = log.loads().all().stream().map(Column::name).toArray(String[]::new);
        Optional<Table> requests = Optional.of(deliveries)
                .filter(place -> day.isEmpty())
                .map(place -> source.beside(place, "deliveries", reader, headings));
        Optional<Table> onDuty = Optional.of(drivers)
                .filter(place -> !place.isBlank())
                .map(place -> source.beside(place, "drivers", reader, log.driverColumn()));
        Workday today;
        if (day.isPresent()) {
            Workday driven = Workday.replay(log, day.get());
            today = onDuty.map(table -> driven.with(log, table)).orElse(driven);
        } else {
            today = Workday.of(log, requests.orElseThrow(), onDuty.orElseThrow());
        }
        return new Estimation(
                TrainingTrips.of(log, from, to, day),
                today,
                new DayRules(requests, onDuty),
                leastTrips,
                reader.progress());
    }
}
