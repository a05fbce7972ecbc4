package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.DispatchFile;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.day.TypedLimits;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.reading.TimeChoices;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.UnusedRoles;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.imports.InstanceSnapshot;
import picocli.CommandLine.Mixin;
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
            description =
                    "The list of machines, with any columns for formulas, and from, until, regular_until, family, max_tasks and max_MEASURE.")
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

    @Option(names = "--no-pause", description = "They may not, unless their row says yes. This is the default.")
    private boolean unbroken;

    @Mixin
    private ListOptions lists;

    @Option(
            names = "--limit",
            paramLabel = "NAME<=VALUE",
            description =
                    "A hard limit on an objective, with <= or >=, or in words: 'time at most 16:00', 'reliability at least 90'."
                            + " In PowerShell, use the words. Repeat it for each.")
    private List<String> limits = new ArrayList<>();

    private Optional<Table> plan = Optional.empty();

    void includePlan(Table table) {
        plan = Optional.of(table);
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
        lists.rates().ifPresent(targets::protect);
        return targets;
    }

    /** The tables in the files, and those that the options name. */
    public InstanceTables open(List<Path> instance, TableReader reader) {
        Map<TableKind, Path> beside = new EnumMap<>(TableKind.class);
        files().forEach((table, file) -> beside.put(TableKind.of(table), file));
        lists.rates().ifPresent(file -> beside.put(TableKind.RATES, file));
        InstanceTables tables = InstanceTables.open(instance, beside, reader.settings(), reader.progress());
        return plan.map(tables::withPlan).orElse(tables);
    }

    /** What the options say of how an instance is read. */
    public InstanceReading settled(List<Objective> objectives, TableReader reader) {
        if (pauses && unbroken) {
            throw new InputException("--pause and --no-pause exclude each other; give one of them.");
        }
        return lists.settle(InstanceReading.NONE
                .with(reader.settings())
                .with(new TimeChoices(start, zone, unit, pauses || unbroken ? Boolean.valueOf(pauses) : null))
                .withObjectives(objectives));
    }

    /** The instance in the files with these tables and settings, for these objectives or else for its usual ones. */
    public Proposal propose(List<Path> instance, List<Objective> objectives, TableReader reader) {
        return Proposal.of(open(instance, reader), settled(objectives, reader));
    }

    /** Refuses the options that only say how a file is read. */
    public void refuseWithoutFile() {
        lists.refuseWithoutFile();
    }

    /** A study's problem with these tables, settings and limits. */
    public Problem apply(InstanceEntry entry, Problem problem, TableReader reader) {
        refuseWithoutFile();
        List<DayInput> tables = tables(reader);
        UnusedRoles.tell(
                reader.settings().shape(),
                Stream.concat(tables.stream().map(DayInput::table), plan.stream())
                        .toList(),
                reader.notices());
        return withLimits(InstanceSnapshot.read(entry, problem, tables, settings(reader), reader.notices()), reader);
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
                .withOtherDates(plan.map(DispatchFile::dates).orElse(List.of()));
    }
}
