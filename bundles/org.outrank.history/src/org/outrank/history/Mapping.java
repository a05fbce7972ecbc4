package org.outrank.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/**
 * Which columns of a history mean what. An empty name means that there is no such column.
 *
 * @param trip names a trip in lists, and shows that a row was entered twice
 * @param date the day of a trip, if its start does not tell
 * @param duration the time that a trip took; it takes the place of end less start
 * @param satisfactory COLUMN for one of yes and no, or COLUMN=VALUE,VALUE
 * @param unsatisfactory the same for the opposite outcome; one of the two is enough
 * @param timeBy what the time is regressed on
 * @param codes those of {@code timeBy} whose numbers name kinds rather than amounts
 * @param freightType the columns whose values together make a type of freight
 */
public record Mapping(
        String trip,
        String driver,
        String date,
        String start,
        String end,
        String duration,
        String satisfactory,
        String unsatisfactory,
        List<String> timeBy,
        List<String> codes,
        List<String> freightType) {
    /** The headings under which a driver usually stands. */
    static final String DRIVER = "driver(id|name|no)?|machine";

    private static final String TRUCK_TYPE = "(truck|vehicle)type";
    private static final String VOLUME = "(load)?volume.*";

    /** What the table's headings suggest. The user is always shown the result. */
    public static Mapping suggestedBy(Table trips) {
        Predicate<Column> yesOrNo = column -> Outcomes.isYesOrNo(column, trips.rowCount());
        Optional<Column> duration = Cells.first(
                        trips, "duration.*|minutes|time(min(utes)?|taken)?|(actual|delivery|trip)time.*")
                .filter(Column::isNumeric);
        return new Mapping(
                name(Cells.first(trips, "trip(id|no|number)?|id")),
                name(Cells.first(trips, DRIVER)),
                name(Cells.first(trips, "(trip|delivery)?(date|day)").filter(Column::isDates)),
                name(Cells.first(trips, "(trip)?start(ed)?(at|time|date)?|departure(time)?")),
                duration.isPresent()
                        ? ""
                        : name(Cells.first(trips, "(trip)?end(ed)?(at|time|date)?|finish(ed)?|arrival(time)?")),
                name(duration),
                name(Cells.first(trips, "satisfactory|satisfied|ok|success(ful)?|ontime|outcome")
                        .filter(yesOrNo)),
                name(Cells.first(trips, "unsatisfactory|failed|late").filter(yesOrNo)),
                names(trips, TRUCK_TYPE, VOLUME, "travel(time|min).*", "distance.*"),
                List.of(),
                Cells.first(trips, "freighttype")
                        .map(column -> List.of(column.name()))
                        .orElseGet(() -> names(trips, "(client|customer)(id|name)?", TRUCK_TYPE, VOLUME)));
    }

    /** This mapping, with what it leaves open taken from the other. */
    public Mapping or(Mapping other) {
        Mapping timing = end.isEmpty() && duration.isEmpty() ? other : this;
        Mapping outcome = satisfactory.isEmpty() && unsatisfactory.isEmpty() ? other : this;
        return new Mapping(
                trip.isEmpty() ? other.trip : trip,
                driver.isEmpty() ? other.driver : driver,
                date.isEmpty() ? other.date : date,
                start.isEmpty() ? other.start : start,
                timing.end,
                timing.duration,
                outcome.satisfactory,
                outcome.unsatisfactory,
                timeBy.isEmpty() ? other.timeBy : timeBy,
                codes,
                freightType.isEmpty() ? other.freightType : freightType);
    }

    /** The columns that a trip's time and outcome are read from, in a sentence. */
    String describe() {
        List<String> parts = new ArrayList<>(List.of(
                "The driver is in column " + driver,
                "the time taken is " + (duration.isEmpty() ? "from " + start + " to " + end : duration)));
        if (!satisfactory.isEmpty()) {
            parts.add("a trip is satisfactory if " + inWords(satisfactory));
        }
        if (!unsatisfactory.isEmpty()) {
            parts.add("a trip is not satisfactory if " + inWords(unsatisfactory));
        }
        return String.join("; ", parts) + ".";
    }

    private static String inWords(String sign) {
        return sign.contains("=") ? sign : "column " + sign + " says yes";
    }

    private static String name(Optional<Column> column) {
        return column.map(Column::name).orElse("");
    }

    private static List<String> names(Table table, String... patterns) {
        return Arrays.stream(patterns)
                .flatMap(pattern -> Cells.first(table, pattern).stream())
                .map(Column::name)
                .toList();
    }
}
