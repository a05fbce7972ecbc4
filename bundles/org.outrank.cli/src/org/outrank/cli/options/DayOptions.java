package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.DayTimes;
import org.outrank.io.table.Labels;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import picocli.CommandLine.Option;

/** A command's mixin for a day's tables and the hard limits on its objectives. */
public final class DayOptions {
    @Option(
            names = "--tasks",
            paramLabel = "FILE",
            description = "The columns task, release, due, deadline, weight, family and machine (a pin).")
    private @Nullable Path tasks;

    @Option(
            names = "--machines",
            paramLabel = "FILE",
            description = "The columns machine, from, until, max_tasks and max_MEASURE.")
    private @Nullable Path machines;

    @Option(names = "--downtimes", paramLabel = "FILE", description = "The columns machine, from and until.")
    private @Nullable Path downtimes;

    @Option(
            names = "--setups",
            paramLabel = "FILE",
            description = "The columns from and to (tasks or families), time and machine.")
    private @Nullable Path setups;

    @Option(
            names = "--limit",
            paramLabel = "NAME<=VALUE",
            description = "A hard limit on an objective, with <= or >=; repeat it for each.")
    private List<String> limits = new ArrayList<>();

    public boolean isEmpty() {
        return files().isEmpty() && limits.isEmpty();
    }

    public boolean hasLimits() {
        return !limits.isEmpty();
    }

    public Map<DayTable, Path> files() {
        Map<DayTable, Path> files = new EnumMap<>(DayTable.class);
        Optional.ofNullable(tasks).ifPresent(file -> files.put(DayTable.TASKS, file));
        Optional.ofNullable(machines).ifPresent(file -> files.put(DayTable.MACHINES, file));
        Optional.ofNullable(downtimes).ifPresent(file -> files.put(DayTable.DOWNTIMES, file));
        Optional.ofNullable(setups).ifPresent(file -> files.put(DayTable.SETUPS, file));
        return files;
    }

    OverwriteGuard protect(OverwriteGuard targets) {
        files().values().forEach(targets::protect);
        return targets;
    }

    /** The problem with these tables and limits. The clock says how long a unit of its time is. */
    public Problem apply(Problem problem, Clock unit, TableReader reader) {
        return withLimits(
                files().isEmpty() ? problem : problem.with(withTables(problem.instance(), unit, reader)), unit);
    }

    public Instance withTables(Instance instance, Clock unit, TableReader reader) {
        DayReader day = new DayReader(instance, unit, reader.notices());
        files().forEach((kind, file) -> day.add(kind, kind.read(file, reader)));
        return day.read();
    }

    /** A limit replaces the problem's own on that side of its objective; of two given ones, the stricter holds. */
    public Problem withLimits(Problem problem, Clock unit) {
        Map<List<Object>, ObjectiveLimit> bySide = new LinkedHashMap<>();
        for (String formula : limits) {
            ObjectiveLimit typed = ObjectiveLimit.parse(
                    formula,
                    (name, value) -> DayTimes.typed(
                                    value, problem.instance().day().clock().or(unit))
                            .orElseThrow(() -> new InputException("--limit " + formula + ": \"" + value
                                    + "\" is no number or clock time; write one such as 480 or 16:00.")));
            ObjectiveLimit limit = new ObjectiveLimit(
                    Labels.spelling(problem.objectiveNames(), typed.objective()), typed.atMost(), typed.value());
            bySide.merge(side(limit), limit, (one, other) -> one.excess(other.value()) > 0 ? one : other);
        }
        problem.limits().forEach(limit -> bySide.putIfAbsent(side(limit), limit));
        return limits.isEmpty() ? problem : problem.withLimits(List.copyOf(bySide.values()));
    }

    private static List<Object> side(ObjectiveLimit limit) {
        return List.of(limit.objective(), limit.atMost());
    }
}
