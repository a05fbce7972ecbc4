package org.outrank.ui.history;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.DurationUnit;
import org.outrank.history.trips.Mapping;
import org.outrank.history.trips.TimeColumns;
import org.outrank.history.trips.TripLog;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.ui.SheetViewer;

/** Which column of the trips means what, beside the first rows. */
final class ColumnsPage extends HistoryPage {
    private static final int PREVIEW_ROWS = 100;
    /** A column with more values than this is not offered as an outcome, though it can be typed. */
    private static final int MOST_OUTCOMES = 5;

    private final TripsPage source;
    private final Map<Role, Combo> choices = new EnumMap<>(Role.class);
    private SheetViewer preview;
    private Combo unit;
    private ColumnList timeBy;
    private ColumnList codes;
    private ColumnList freightType;
    private List<String> header = List.of();
    private Optional<TripLog> log = Optional.empty();

    private enum Role {
        DRIVER("&Driver:", "Who drove", Mapping::driver),
        TRIP("Trip &id:", "Optional: names the trips, and shows rows that were entered twice", Mapping::trip),
        SATISFACTORY(
                "Satisfactor&y if:",
                "A column of yes and no, COLUMN=VALUE, or a threshold such as rating>=4.5. Without an outcome, only time is estimated",
                Mapping::satisfactory),
        UNSATISFACTORY("N&ot satisfactory if:", "The opposite; one of the two is enough", Mapping::unsatisfactory),
        START("&Start:", "When the trip started", mapping -> mapping.times().start()),
        DATE(
                "Its d&ate:",
                "Only needed if the start does not tell the day",
                mapping -> mapping.times().date()),
        END("&End:", "When the trip ended", mapping -> mapping.times().end()),
        END_DATE(
                "Its date:",
                "Only needed for a time of day, on trips of more than a night",
                mapping -> mapping.times().endDate()),
        DURATION(
                "Or d&uration:",
                "How long the trip took; it takes the place of the end",
                mapping -> mapping.times().duration());

        private final String label;
        private final String tip;
        private final Function<Mapping, String> column;

        Role(String label, String tip, Function<Mapping, String> column) {
            this.label = label;
            this.tip = tip;
            this.column = column;
        }

        boolean isOutcome() {
            return this == SATISFACTORY || this == UNSATISFACTORY;
        }
    }

    ColumnsPage(TripsPage source) {
        super("Columns", "Check what each column means. The first choice was made from the headings.");
        this.source = source;
    }

    TripLog log() {
        return log.orElseThrow();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        preview = Fields.filling(new SheetViewer(page));
        Composite roles = Fields.grid(page, 8);
        for (Role role : Role.values()) {
            choices.put(role, Fields.combo(roles, role.label, role.isOutcome() ? SWT.NONE : SWT.READ_ONLY, role.tip));
        }
        unit = Fields.combo(roles, "Its unit:", SWT.READ_ONLY, "Of the duration; minutes if nothing tells");
        unit.add("Detect");
        Arrays.stream(DurationUnit.values()).forEach(choice -> unit.add(choice.toString()));
        GridDataFactory.swtDefaults()
                .span(4, 1)
                .applyTo(Fields.label(roles, "An outcome is optional, and may be typed, as in rating>=4.5."));
        Composite lists = Fields.filling(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).applyTo(lists);
        timeBy = new ColumnList(lists, "&Time depends on:", "Each driver's time is regressed on these");
        freightType = new ColumnList(
                lists, "A f&reight type is made of:", "Reliability and risk are counted for each mix of these");
        codes = new ColumnList(
                lists, "Numbers that are &codes, not amounts:", "Such as a truck type written as 1, 2, 3");
    }

    /** What the user has chosen stays while the headings do. */
    @Override
    protected void entered() {
        Table table = source.trips().table();
        preview.show(table.preview(PREVIEW_ROWS));
        if (table.header().equals(header)) {
            return;
        }
        header = table.header();
        Mapping suggested = Mapping.suggestedBy(table);
        List<String> outcomes = table.columns().stream()
                .flatMap(column -> outcomes(table, column))
                .toList();
        choices.forEach((role, combo) -> {
            combo.setItems(Stream.concat(Stream.of(""), (role.isOutcome() ? outcomes : header).stream())
                    .toArray(String[]::new));
            combo.setText(role.column.apply(suggested));
        });
        unit.select(0);
        timeBy.offer(header, suggested.timeBy());
        freightType.offer(header, suggested.freightType());
        codes.offer(
                table.columns().stream()
                        .filter(Column::isNumeric)
                        .map(Column::name)
                        .toList(),
                List.of());
    }

    @Override
    protected boolean commit() {
        Mapping mapping = new Mapping(
                chosen(Role.TRIP),
                chosen(Role.DRIVER),
                new TimeColumns(
                        chosen(Role.DATE),
                        chosen(Role.START),
                        chosen(Role.END_DATE),
                        chosen(Role.END),
                        chosen(Role.DURATION),
                        Arrays.stream(DurationUnit.values())
                                .filter(choice -> choice.toString().equals(unit.getText()))
                                .findFirst(),
                        source.trips().zone()),
                chosen(Role.SATISFACTORY),
                chosen(Role.UNSATISFACTORY),
                timeBy.ticked(),
                codes.ticked(),
                freightType.ticked());
        Table table = source.trips().table();
        source.trips().forgetLaterNotices();
        log = await("Reading the trips", progress -> new TripLog(table, mapping, progress));
        return log.isPresent();
    }

    private String chosen(Role role) {
        return Objects.requireNonNull(choices.get(role)).getText().strip();
    }

    private static Stream<String> outcomes(Table table, Column column) {
        List<String> values = IntStream.range(0, table.rowCount())
                .mapToObj(column::text)
                .distinct()
                .limit(MOST_OUTCOMES + 1)
                .toList();
        return values.size() > MOST_OUTCOMES
                ? Stream.empty()
                : values.stream().sorted().map(value -> column.name() + "=" + value);
    }
}
