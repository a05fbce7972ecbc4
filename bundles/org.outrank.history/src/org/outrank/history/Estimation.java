package org.outrank.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.history.estimator.Estimator;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.history.estimator.TimeAccuracy;
import org.outrank.history.estimator.TrackRecords.TripCount;
import org.outrank.history.estimator.TrainingTrips;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.LoadColumns;
import org.outrank.history.trips.Trip;
import org.outrank.history.trips.TripCells;
import org.outrank.history.trips.TripLog;
import org.outrank.io.Measures;
import org.outrank.io.table.Column;
import org.outrank.io.table.SizeLimits;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;

/** Today's instance as the history predicts it (Rivera et al. 2022, section 4.1), and what to tell of it. */
public final class Estimation {
    /** The measures that a history can give, each with the objective of its name. */
    public static final List<Criterion> CRITERIA = List.of(
            new Criterion("time", "min", Direction.MIN),
            new Criterion("reliability", "trips", Direction.MAX),
            new Criterion("risk", "%", Direction.MIN));

    private static final int MOST_PAIRS = 1_000_000;

    private final TrainingTrips experience;
    private final Workday today;
    private final Estimator estimator;
    private final List<Estimate> estimates = new ArrayList<>();
    private final Problem problem;

    /** With fewer than {@code leastTrips} trips of a freight type, a driver's risk for it comes from wider rates. */
    Estimation(TrainingTrips experience, Workday today, DayRules rules, int leastTrips, Progress progress) {
        this.experience = experience;
        this.today = today;
        try {
            SizeLimits.check(
                    (long) today.deliveries().size() * today.drivers().size(),
                    MOST_PAIRS,
                    "pairs of delivery and driver");
        } catch (InputException e) {
            throw e.at("The day");
        }
        estimator = new Estimator(experience.trips(), leastTrips, progress.part(0, 0.9));
        List<String> drivers = today.drivers().stream().map(TripCells::fold).toList();
        for (Load load : today.loads()) {
            progress.throwIfCancelled();
            drivers.forEach(driver -> estimates.add(estimator.estimate(driver, load)));
        }
        Problem open = problem(today.deliveries(), today.drivers(), estimates);
        problem = open.with(rules.applyTo(open.instance(), experience.log()));
        List<String> strangers = today.drivers().stream()
                .filter(name -> estimator.timedTrips(TripCells.fold(name))
                                + estimator.ratedTrips(TripCells.fold(name)).trips()
                        == 0)
                .toList();
        if (!strangers.isEmpty()) {
            experience
                    .log()
                    .notice("The window holds no trip of " + Texts.list(strangers)
                            + ", so the fleet's figures stand in. If they are not new, check the spelling.");
        }
    }

    public TrainingTrips experience() {
        return experience;
    }

    public Workday today() {
        return today;
    }

    public Problem problem() {
        return problem;
    }

    /** Time alone, if the history does not tell how trips went. */
    public List<Criterion> criteria() {
        return experience.log().hasOutcome() ? CRITERIA : CRITERIA.subList(0, 1);
    }

    /** What it takes to estimate a further delivery for today's drivers. */
    public DriverForecast forecast() {
        TripLog log = experience.log();
        LoadColumns loads = log.loads();
        return new DriverForecast(new DriverForecast.Content(
                loads.fields(log.kept().stream().map(TripLog.Row::index).toList()),
                names(loads.quantities()),
                names(loads.categories()),
                names(loads.freightType()),
                measures(),
                estimator
                        .learnt()
                        .only(today.drivers().stream().map(TripCells::fold).collect(Collectors.toSet()))));
    }

    /** Delivery by delivery, one for each driver. */
    public List<Estimate> estimates() {
        return Collections.unmodifiableList(estimates);
    }

    public Optional<TimeAccuracy> accuracy() {
        return estimator.accuracy();
    }

    /** What the history gave, a sentence or two each. */
    public List<String> summary() {
        long times = estimates.stream().filter(Estimate::timeEstimated).count();
        long risks = estimates.stream().filter(Estimate::riskEstimated).count();
        return List.of(
                experience.summary(),
                accuracy().map(TimeAccuracy::summary).orElse("The trips are too few to test the time estimates on."),
                "The instance has " + today.deliveries().size()
                        + (today.deliveries().size() == 1 ? " delivery and " : " deliveries and ")
                        + Texts.count(today.drivers().size(), "driver") + ". Of its "
                        + Texts.count(estimates.size(), "pair")
                        + ", wider data gives the time of " + times
                        + (experience.log().hasOutcome() ? " and the risk of " + risks : "") + ".");
    }

    /**
     * The latest days of the window as they were driven, the oldest first. They are valued by today's estimates, so that
     * they compare with today's results. A day with less than half the trips of both today and the median day is no
     * fair comparison, and is passed over.
     */
    public PerformanceTable pastDays(int count) {
        List<String> names = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        if (count > 0) {
            NavigableMap<LocalDate, List<Trip>> days = experience.days();
            int[] sizes = days.values().stream().mapToInt(List::size).sorted().toArray();
            int usual = Math.min(today.deliveries().size(), sizes[sizes.length / 2]);
            days.descendingMap().forEach((day, trips) -> {
                if (names.size() < count && 2 * trips.size() >= usual) {
                    names.add(0, day.toString());
                    values.add(0, asDriven(trips));
                }
            });
        }
        return new PerformanceTable(criteria(), names, values);
    }

    /** The values to beat: the current policy's and, for a day that is planned anew, those of what was done. */
    public PerformanceTable references() {
        List<String> names = new ArrayList<>(List.of("Current policy"));
        List<double[]> values =
                new ArrayList<>(List.of(CurrentPolicy.schedule(problem).values()));
        today.replayed().ifPresent(day -> {
            names.add("As driven");
            values.add(asDriven(experience.log().kept().stream()
                    .map(TripLog.Row::trip)
                    .filter(trip -> day.equals(trip.day()))
                    .toList()));
        });
        return new PerformanceTable(criteria(), names, values);
    }

    /** The instance in the layout that is read as one: a row for each pair. */
    public Sheet instanceSheet() {
        Sheet all = estimateSheet();
        int width = 2 + measures().size();
        return new Sheet(
                "Instance",
                all.header().subList(0, width),
                all.rows().stream().map(row -> row.subList(0, width)).toList());
    }

    /** The sheets tasks and machines that go with it in a workbook; none for a day without rules. */
    public List<Sheet> ruleSheets() {
        return DayRules.sheets(problem.instance());
    }

    /** The same rows, with what each rests on. */
    public Sheet estimateSheet() {
        List<String> header = new ArrayList<>(List.of("task", "machine"));
        header.addAll(measures());
        boolean rated = experience.log().hasOutcome();
        header.addAll(rated ? List.of("trips of this type", "time from", "risk from") : List.of("time from"));
        List<List<Object>> rows = new ArrayList<>();
        for (Estimate estimate : estimates) {
            String task = today.deliveries().get(rows.size() / today.drivers().size());
            String machine = today.drivers().get(rows.size() % today.drivers().size());
            String timeFrom = estimate.timeEstimated() ? "wider data" : "own trips";
            String riskFrom = estimate.riskEstimated() ? "wider data: " + estimate.riskFallback() : "own trips";
            rows.add(
                    rated
                            ? List.of(
                                    task,
                                    machine,
                                    estimate.minutes(),
                                    estimate.reliability(),
                                    estimate.risk(),
                                    estimate.trips(),
                                    timeFrom,
                                    riskFrom)
                            : List.of(task, machine, estimate.minutes(), timeFrom));
        }
        return new Sheet("Estimates", header, rows);
    }

    /** How much is known of each driver on duty. */
    public Sheet driverSheet() {
        List<List<Object>> rows = new ArrayList<>();
        for (String name : today.drivers()) {
            TripCount rated = estimator.ratedTrips(TripCells.fold(name));
            rows.add(List.of(name, estimator.timedTrips(TripCells.fold(name)), rated.satisfactory(), rated.failures()));
        }
        return new Sheet("Drivers", List.of("driver", "timed trips", "satisfactory", "not satisfactory"), rows);
    }

    /** Past days or references, in the layout of a table that the other commands read. */
    public static Sheet sheet(String name, PerformanceTable schedules) {
        List<String> header = new ArrayList<>(List.of("schedule"));
        schedules.criteria().forEach(criterion -> header.add(criterion.name()));
        List<List<Object>> rows = new ArrayList<>();
        for (double[] values : schedules.rows()) {
            List<Object> row = new ArrayList<>(List.of(schedules.ids().get(rows.size())));
            Arrays.stream(values).forEach(value -> row.add(Double.valueOf(Texts.number(value))));
            rows.add(row);
        }
        return new Sheet(name, header, rows);
    }

    /** It starts with today's first shift, since the time of today's schedules is that of their last end. */
    private double[] asDriven(List<Trip> trips) {
        List<String> drivers = trips.stream().map(Trip::driver).distinct().toList();
        List<Estimate> pairs = new ArrayList<>();
        for (Trip trip : trips) {
            // Only the driver's own pair is evaluated, so it may stand for the whole row.
            pairs.addAll(Collections.nCopies(drivers.size(), estimator.estimate(trip.driver(), trip.load())));
        }
        double[] values = problem(trips.stream().map(Trip::id).toList(), drivers, pairs)
                .evaluate(trips.stream()
                        .mapToInt(trip -> drivers.indexOf(trip.driver()))
                        .toArray());
        values[0] += problem.instance().day().machines().stream()
                .mapToDouble(MachineRule::from)
                .min()
                .orElse(0);
        return values;
    }

    private Problem problem(List<String> deliveries, List<String> drivers, List<Estimate> pairs) {
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String measure : measures()) {
            values.put(
                    measure,
                    pairs.stream().mapToDouble(pair -> pair.value(measure)).toArray());
        }
        return new Problem(new Instance(deliveries, drivers, values), Measures.objectives(measures()));
    }

    private List<String> measures() {
        return criteria().stream().map(Criterion::name).toList();
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
