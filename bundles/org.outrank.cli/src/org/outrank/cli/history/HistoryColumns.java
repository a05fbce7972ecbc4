package org.outrank.cli.history;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.history.trips.Mapping;
import org.outrank.history.trips.TimeColumns;
import org.outrank.io.table.Table;
import picocli.CommandLine.Option;

/** The options of {@code outrank history} that say which column means what. */
final class HistoryColumns {
    @Option(names = "--driver", paramLabel = "COLUMN", description = "Who drove.")
    private String driver = "";

    @Option(names = "--trip", paramLabel = "COLUMN", description = "The trip's id.")
    private String trip = "";

    @Option(names = "--date", paramLabel = "COLUMN", description = "The trip's day, if its start does not tell.")
    private String date = "";

    @Option(names = "--start", paramLabel = "COLUMN", description = "When the trip started.")
    private String start = "";

    @Option(names = "--end", paramLabel = "COLUMN", description = "When it ended.")
    private String end = "";

    @Option(names = "--end-date", paramLabel = "COLUMN", description = "The day of the end, if that does not tell.")
    private String endDate = "";

    @Option(names = "--duration", paramLabel = "COLUMN", description = "How long it took, in place of --end.")
    private String duration = "";

    @Option(
            names = "--duration-unit",
            paramLabel = "UNIT",
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the heading, else minutes.")
    private @Nullable DurationUnit durationUnit;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, and of the days, such as Europe/Berlin.")
    private String zone = "";

    @Option(
            names = "--satisfactory",
            paramLabel = "COLUMN[=VALUE,...]",
            description = "What marks a satisfactory trip: a yes, these values, or a threshold such as 'rating>=4.5'"
                    + " or 'rating at least 4.5'.")
    private String satisfactory = "";

    @Option(
            names = "--unsatisfactory",
            paramLabel = "COLUMN[=VALUE,...]",
            description = "What marks the opposite. One of the two is enough.")
    private String unsatisfactory = "";

    @Option(
            names = "--time-by",
            paramLabel = "COLUMN",
            split = ",",
            description = "What the time is regressed on. Default: truck type, volume, travel time and distance.")
    private List<String> timeBy = new ArrayList<>();

    @Option(
            names = "--codes",
            paramLabel = "COLUMN",
            split = ",",
            description = "Columns of the regression whose numbers name kinds, not amounts.")
    private List<String> codes = new ArrayList<>();

    @Option(
            names = "--freight-type",
            paramLabel = "COLUMN",
            split = ",",
            description = "What makes a type of freight. Default: client, truck type and volume.")
    private List<String> freightType = new ArrayList<>();

    /** The headings that the trips are known to have. */
    String[] expected() {
        return Stream.of(driver, trip, date, start, endDate, end, duration)
                .filter(name -> !name.isBlank())
                .toArray(String[]::new);
    }

    Optional<ZoneId> zone() {
        return TimeColumns.zone(zone);
    }

    /** What no option names is taken from the headings. */
    Mapping mapping(Table trips) {
        return new Mapping(
                        trip,
                        driver,
                        new TimeColumns(date, start, endDate, end, duration, Optional.ofNullable(durationUnit), zone()),
                        satisfactory,
                        unsatisfactory,
                        timeBy,
                        codes,
                        freightType)
                .or(Mapping.suggestedBy(trips));
    }
}
