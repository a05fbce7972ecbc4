package org.outrank.ui.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.outrank.history.DayRequest;
import org.outrank.history.Estimation;
import org.outrank.history.trips.DateRange;
import org.outrank.history.trips.TripLog;
import org.outrank.relations.PerformanceTable;
import org.outrank.ui.PathField;

/** Today's deliveries and drivers, and which trips to learn from. */
final class DayPage extends HistoryPage {
    private static final int USUAL_PAST_DAYS = 10;
    private static final int MOST_DAYS_OFFERED = 60;

    private final TripsPage source;
    private final ColumnsPage columns;
    private Button replay;
    private PathField deliveries;
    private Combo day;
    private PathField drivers;
    private Text from;
    private Text to;
    private Spinner leastTrips;
    private Spinner pastDays;
    private Optional<Result> result = Optional.empty();

    /** All that Finish adds to the study, and what the readers said on the way. */
    record Result(Estimation estimation, PerformanceTable pastDays, List<String> notices) {}

    DayPage(TripsPage source, ColumnsPage columns) {
        super(
                "The day to plan",
                "The deliveries need the columns that time and freight type depend on. They may also have release, due,"
                        + " deadline, weight, family and machine (a pin); the drivers from, until, max_tasks and max_time.");
        this.source = source;
        this.columns = columns;
    }

    Result result() {
        return result.orElseThrow();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        Composite grid = Fields.grid(page, 2);
        Button given =
                WidgetFactory.button(SWT.RADIO).text("Today's de&liveries:").create(grid);
        deliveries = new PathField(
                grid, false, "A file, in the order of the requests; with a database, also a SELECT", () -> {});
        replay = WidgetFactory.button(SWT.RADIO)
                .text("Or a day of the &history, planned anew:")
                .onSelect(event -> enable())
                .create(grid);
        day = new Combo(grid, SWT.NONE);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(day);
        given.setSelection(true);
        Fields.label(grid, "&Drivers on duty:");
        drivers = new PathField(
                grid, false, "A file or a SELECT; for a day of the history, empty means those who drove", () -> {});
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
        from = Fields.text(
                grid, "Learn from trips &since:", SWT.NONE, "A year before the end; or a day such as 2024-01-31");
        to = Fields.text(grid, "Learn from trips &until:", SWT.NONE, "The newest trip");
        leastTrips = Fields.spinner(
                grid,
                "&Trips that a driver's own risk needs:",
                1,
                1,
                "With fewer trips of a freight type, wider rates stand in");
        pastDays = Fields.spinner(
                grid,
                "&Past days to archive for judging:",
                0,
                USUAL_PAST_DAYS,
                "The latest days become schedules that the decision maker can compare");
    }

    @Override
    protected void entered() {
        source.example().filter(files -> deliveries.text().isEmpty()).ifPresent(files -> {
            deliveries.setPath(files.deliveries());
            drivers.setPath(files.drivers());
        });
        String[] days = columns.log().days().stream()
                .limit(MOST_DAYS_OFFERED)
                .map(String::valueOf)
                .toArray(String[]::new);
        if (!Arrays.equals(days, day.getItems())) {
            day.setItems(days);
            day.select(0);
        }
        for (Control needsDates : List.of(replay, from, to, pastDays)) {
            needsDates.setEnabled(days.length > 0);
        }
        enable();
    }

    @Override
    protected boolean commit() {
        boolean dated = replay.getEnabled();
        DayRequest request = new DayRequest(
                replays() ? "" : deliveries.text(),
                drivers.text(),
                DateRange.day(replays() ? day.getText() : "", "The day to plan"),
                DateRange.day(dated ? from.getText() : "", "Since"),
                DateRange.day(dated ? to.getText() : "", "Until"),
                leastTrips.getSelection());
        int days = dated ? pastDays.getSelection() : 0;
        TripsPage.Trips trips = source.trips();
        TripLog log = columns.log();
        List<String> earlier = List.copyOf(trips.notices());
        result = await("Estimating", progress -> {
            Estimation estimation = request.estimate(trips.source(), log, trips.reader(progress));
            return new Result(estimation, estimation.pastDays(days), List.copyOf(trips.notices()));
        });
        // What was said of this day must not haunt the next attempt.
        trips.notices().retainAll(earlier);
        return result.isPresent();
    }

    private boolean replays() {
        return replay.getEnabled() && replay.getSelection();
    }

    private void enable() {
        deliveries.setEnabled(!replays());
        day.setEnabled(replays());
    }
}
