package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceFiles;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.day.TypedLimits;
import org.outrank.io.table.Moment;
import org.outrank.io.table.TableReader;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.imports.InstanceSnapshot;
import picocli.CommandLine.Option;

/** A command's mixin for a day's tables and the hard limits on its objectives. */
public final class DayOptions {
    @Option(
            names = "--tasks",
            paramLabel = "FILE",
            description =
                    "The columns task, release, due, deadline, weight, family, machine (a pin), pause and required.")
    private @Nullable Path tasks;

    @Option(
            names = "--machines",
            paramLabel = "FILE",
            description = "The columns machine, from, until, regular_until, family, max_tasks and max_MEASURE.")
    private @Nullable Path machines;

    @Option(
            names = "--shifts",
            paramLabel = "FILE",
            description = "The columns machine (empty: all), days (such as Mon-Fri, or a date), from and until.")
    private @Nullable Path shifts;

    @Option(
            names = "--downtimes",
            paramLabel = "FILE",
            description = "The columns machine (empty: all), from and until.")
    private @Nullable Path downtimes;

    @Option(
            names = "--setups",
            paramLabel = "FILE",
            description = "The columns from and to (tasks or families), time and machine.")
    private @Nullable Path setups;

    @Option(
            names = "--start",
            paramLabel = "MOMENT",
            description = "When the plan begins, such as '2026-03-04 08:00'. Default: midnight of the earliest date.")
    private String start = "";

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description =
                    "The time zone, such as Europe/Berlin. Default: the one that the tables name, or no summer time.")
    private String zone = "";

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The unit of durations that name none: seconds, minutes, hours or days.")
    private String unit = "";

    @Option(names = "--pause", description = "Tasks may stop when their machine does, unless their row says no.")
    private boolean pauses;

    @Option(
            names = "--limit",
            paramLabel = "NAME<=VALUE",
            description = "A hard limit on an objective, with <= or >=; repeat it for each.")
    private List<String> limits = new ArrayList<>();

    private List<Moment> otherDates = List.of();

    void includeDates(List<Moment> dates) {
        otherDates = dates;
    }

    public boolean isEmpty() {
        return !changesDay() && limits.isEmpty();
    }

    /** Whether there is more than limits. */
    public boolean changesDay() {
        return !files().isEmpty() || pauses || !(start + zone + unit).isBlank();
    }

    public boolean hasLimits() {
        return !limits.isEmpty();
    }

    private Map<DayTable, Path> files() {
        Map<DayTable, Path> files = new EnumMap<>(DayTable.class);
        Optional.ofNullable(tasks).ifPresent(file -> files.put(DayTable.TASKS, file));
        Optional.ofNullable(machines).ifPresent(file -> files.put(DayTable.MACHINES, file));
        Optional.ofNullable(shifts).ifPresent(file -> files.put(DayTable.SHIFTS, file));
        Optional.ofNullable(downtimes).ifPresent(file -> files.put(DayTable.DOWNTIMES, file));
        Optional.ofNullable(setups).ifPresent(file -> files.put(DayTable.SETUPS, file));
        return files;
    }

    OverwriteGuard protect(OverwriteGuard targets) {
        files().values().forEach(targets::protect);
        return targets;
    }

    /** The instance in the files with these tables and settings, for these objectives or else for its usual ones. */
    public InstanceData read(List<Path> instance, List<Objective> objectives, TableReader reader) {
        TimeSettings settings = settings(reader);
        return InstanceFiles.draft(instance, reader).with(tables(reader)).read(objectives, settings, reader.notices());
    }

    /** A study's problem with these tables, settings and limits. */
    public Problem apply(InstanceEntry entry, Problem problem, TableReader reader) {
        return withLimits(
                InstanceSnapshot.read(entry, problem, tables(reader), settings(reader), reader.notices()), reader);
    }

    public Problem withLimits(Problem problem, TableReader reader) {
        return TypedLimits.add(problem, limits, reader.settings().dates(), reader.notices());
    }

    public List<DayInput> tables(TableReader reader) {
        return files().entrySet().stream()
                .map(file -> file.getKey().read(file.getValue(), reader))
                .toList();
    }

    public TimeSettings settings(TableReader reader) {
        return TimeSettings.parse(start, zone, unit, pauses, reader.settings().dates())
                .withOtherDates(otherDates);
    }
}
