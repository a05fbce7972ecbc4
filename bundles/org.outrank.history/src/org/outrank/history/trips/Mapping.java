package org.outrank.history.trips;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/**
 * Which columns of a history mean what. An empty name means that there is no such column.
 *
 * @param trip names a trip in lists, and shows that a row was entered twice
 * @param satisfactory COLUMN for one of yes and no, COLUMN=VALUE,VALUE, or a threshold such as COLUMN>=4.5
 * @param unsatisfactory the same for the opposite outcome; one of the two is enough, and with neither only time is estimated
 * @param timeBy what the time is regressed on
 * @param codes those of {@code timeBy} whose numbers name kinds rather than amounts
 * @param freightType the columns whose values together make a type of freight
 */
public record Mapping(
        String trip,
        String driver,
        TimeColumns times,
        String satisfactory,
        String unsatisfactory,
        List<String> timeBy,
        List<String> codes,
        List<String> freightType) {
    /** The headings under which a driver usually stands. */
    public static final String DRIVER = "driver(id|name|no)?|machine";

    private static final String TRUCK_TYPE = "(truck|vehicle)type";
    private static final String VOLUME = "(load)?volume.*";

    /** What the table's headings suggest. The user is always shown the result. */
    public static Mapping suggestedBy(Table trips) {
        Predicate<Column> yesOrNo = column -> TripOutcomes.isYesOrNo(column, trips.rowCount());
        return new Mapping(
                TripCells.name(TripCells.first(trips, "trip(id|no|number)?|id")),
                TripCells.name(TripCells.first(trips, DRIVER)),
                TimeColumns.suggestedBy(trips),
                TripCells.name(TripCells.first(trips, "satisfactory|satisfied|ok|success(ful)?|ontime|outcome")
                        .filter(yesOrNo)),
                TripCells.name(
                        TripCells.first(trips, "unsatisfactory|failed|late").filter(yesOrNo)),
                names(trips, TRUCK_TYPE, VOLUME, "travel(time|min).*", "distance.*"),
                List.of(),
                TripCells.first(trips, "freighttype")
                        .map(column -> List.of(column.name()))
                        .orElseGet(() -> names(trips, "(client|customer)(id|name)?", TRUCK_TYPE, VOLUME)));
    }

    /** This mapping, with what it leaves open taken from the other. */
    public Mapping or(Mapping other) {
        Mapping outcome = hasOutcome() ? this : other;
        return new Mapping(
                trip.isEmpty() ? other.trip : trip,
                driver.isEmpty() ? other.driver : driver,
                times.or(other.times),
                outcome.satisfactory,
                outcome.unsatisfactory,
                timeBy.isEmpty() ? other.timeBy : timeBy,
                codes,
                freightType.isEmpty() ? other.freightType : freightType);
    }

    /** Whether it tells how trips went, which reliability and risk need. */
    boolean hasOutcome() {
        return !satisfactory.isBlank() || !unsatisfactory.isBlank();
    }

    private static List<String> names(Table table, String... patterns) {
        return Arrays.stream(patterns)
                .flatMap(pattern -> TripCells.first(table, pattern).stream())
                .map(Column::name)
                .toList();
    }
}
