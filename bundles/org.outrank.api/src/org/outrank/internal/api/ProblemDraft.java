package org.outrank.internal.api;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.api.Criterion;
import org.outrank.api.ProblemBuilder;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceDraft;
import org.outrank.io.InstanceFiles;
import org.outrank.io.KnownCriteria;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.day.TypedLimits;
import org.outrank.io.table.Moment;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/** An instance that waits for its objectives, limits and settings of time. */
public final class ProblemDraft implements ProblemBuilder {
    private final InstanceDraft draft;
    private final List<String> objectives = new ArrayList<>();
    private final List<String> maximized = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();
    private @Nullable Moment start;
    private @Nullable ZoneId zone;
    private @Nullable DurationUnit unit;
    private @Nullable Path shifts;
    private boolean pauses;

    private ProblemDraft(InstanceDraft draft) {
        this.draft = draft;
    }

    public static ProblemBuilder read(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("There is no file to read; name at least one.");
        }
        return new ProblemDraft(InstanceFiles.draft(files, Calls.reader()));
    }

    public static ProblemBuilder of(List<String> tasks, List<String> machines, Map<String, double[][]> measures) {
        if (Set.copyOf(tasks).size() < tasks.size() || Set.copyOf(machines).size() < machines.size()) {
            throw new InputException("A task or a machine stands twice; give each a name of its own.");
        }
        Map<String, double[]> matrices = new TreeMap<>();
        Map<String, String> negatives = new TreeMap<>();
        measures.forEach((name, rows) -> {
            double[] matrix =
                    Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
            if (Arrays.stream(rows).anyMatch(row -> row.length != machines.size())
                    || Arrays.stream(matrix).anyMatch(Double::isInfinite)) {
                throw new InputException("Measure \"" + name
                        + "\": give each task a row with a finite number or NaN for" + " each machine.");
            }
            if (Arrays.stream(matrix).anyMatch(value -> value < 0)) {
                negatives.put(name, "Measure \"" + name + "\" has a negative value; make it 0 or more.");
            }
            matrices.put(name, matrix);
        });
        return new ProblemDraft(InstanceDraft.of(new InstanceData(new Instance(tasks, machines, matrices), negatives)));
    }

    @Override
    public ProblemBuilder objective(String formula) {
        objectives.add(formula);
        return this;
    }

    @Override
    public ProblemBuilder maximize(String objective) {
        maximized.add(objective);
        return this;
    }

    @Override
    public ProblemBuilder limit(String formula) {
        limits.add(formula);
        return this;
    }

    @Override
    public ProblemBuilder start(LocalDateTime moment) {
        start = new Moment(moment, null, true);
        return this;
    }

    @Override
    public ProblemBuilder zone(ZoneId named) {
        zone = named;
        return this;
    }

    @Override
    public ProblemBuilder timeUnit(TimeUnit named) {
        unit = Calls.guarded(() -> DurationUnit.ofWord(named.name())
                .orElseThrow(() -> new InputException(named + " are too short; choose from milliseconds to days.")));
        return this;
    }

    @Override
    public ProblemBuilder shifts(Path table) {
        shifts = table;
        return this;
    }

    @Override
    public ProblemBuilder allowPauses() {
        pauses = true;
        return this;
    }

    @Override
    public org.outrank.api.Problem build() {
        return Calls.guarded(() -> {
            List<Objective> asked = objectives.stream().map(Objective::parse).toList();
            TableReader reader = Calls.reader();
            InstanceData data = draft.with(Stream.ofNullable(shifts)
                            .map(file -> DayTable.SHIFTS.read(file, reader))
                            .toList())
                    .read(asked, new TimeSettings(start, zone, unit, pauses), reader.notices());
            Problem free = data.problem(asked);
            for (String name : maximized) {
                if (!free.objectiveNames().contains(name)) {
                    throw new InputException("There is no objective \"" + name + "\" to maximize; choose from "
                            + Texts.list(free.objectiveNames()) + ".");
                }
            }
            return new ProblemView(
                    TypedLimits.add(free, limits, null, reader.notices()),
                    free.objectives().stream()
                            .map(objective -> criterion(objective, data))
                            .toList(),
                    () -> {});
        });
    }

    private Criterion criterion(Objective objective, InstanceData data) {
        Direction usual = KnownCriteria.usualDirection(objective.name(), data.scale(objective));
        return new Criterion(objective.name(), usual == Direction.MAX || maximized.contains(objective.name()));
    }
}
