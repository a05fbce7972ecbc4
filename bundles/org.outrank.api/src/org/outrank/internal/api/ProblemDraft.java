package org.outrank.internal.api;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.outrank.api.Criterion;
import org.outrank.api.ProblemBuilder;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceDraft;
import org.outrank.io.KnownCriteria;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.NameIndex;
import org.outrank.io.day.TypedLimits;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.reading.TimeChoices;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;

/** An instance that waits for its objectives, limits and settings of time. */
public final class ProblemDraft implements ProblemBuilder {
    /** Null for a problem that is read from files. */
    private final @Nullable InstanceDraft draft;

    private final @Nullable InstanceTables tables;
    private final Map<TableKind, Path> beside = new EnumMap<>(TableKind.class);
    private final List<Remedy> listOptions = new ArrayList<>();
    private final List<String> objectives = new ArrayList<>();
    private final List<String> maximized = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private @Nullable LocalDateTime start;
    private @Nullable ZoneId zone;
    private @Nullable DurationUnit unit;
    private boolean pauses;

    private record Link(List<String> ahead, double waiting) {}

    private ProblemDraft(@Nullable InstanceDraft draft, @Nullable InstanceTables tables) {
        this.draft = draft;
        this.tables = tables;
    }

    public static ProblemBuilder read(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("There is no file to read; name at least one.");
        }
        return new ProblemDraft(null, InstanceTables.open(files, Map.of(), ReadSettings.DETECT, Progress.NONE));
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
        return new ProblemDraft(
                InstanceDraft.of(new InstanceData(new Instance(tasks, machines, matrices), negatives)), null);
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
        start = moment;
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
        beside.put(TableKind.SHIFTS, table);
        return this;
    }

    @Override
    public ProblemBuilder allowPauses() {
        pauses = true;
        return this;
    }

    @Override
    public ProblemBuilder after(String task, List<String> ahead, double wait) {
        links.put(task, new Link(List.copyOf(ahead), wait));
        return this;
    }

    @Override
    public ProblemBuilder measure(String formula) {
        listOptions.add(new Remedy("", "measure", formula));
        return this;
    }

    @Override
    public ProblemBuilder requires(String requirement) {
        listOptions.add(new Remedy("", "requires", requirement));
        return this;
    }

    @Override
    public ProblemBuilder machineCount(int count) {
        listOptions.add(new Remedy("", "machine-count", String.valueOf(count)));
        return this;
    }

    @Override
    public ProblemBuilder machines(Path table) {
        beside.put(TableKind.MACHINES, table);
        return this;
    }

    @Override
    public ProblemBuilder rates(Path table) {
        beside.put(TableKind.RATES, table);
        return this;
    }

    @Override
    public org.outrank.api.Problem build() {
        return Calls.guarded(() -> {
            List<Objective> asked = objectives.stream().map(Objective::parse).toList();
            TableReader reader = Calls.reader();
            InstanceData data = tables == null ? typed(asked, reader) : read(tables, asked, reader);
            Problem free = (links.isEmpty() ? data : data.with(linked(data.instance()))).problem(asked);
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

    private InstanceData read(InstanceTables files, List<Objective> asked, TableReader reader) {
        InstanceReading reading = InstanceReading.NONE.with(time()).withObjectives(asked);
        for (Remedy option : listOptions) {
            reading = reading.with(option);
        }
        return Proposal.of(files.with(beside, ReadSettings.DETECT), reading).require(reader.notices());
    }

    private InstanceData typed(List<Objective> asked, TableReader reader) {
        if (!listOptions.isEmpty() || beside.containsKey(TableKind.RATES)) {
            throw new InputException(
                    "Formulas, requirements, rates and a number of machines need a list of orders; read one from a file.");
        }
        return Objects.requireNonNull(draft)
                .with(beside.entrySet().stream()
                        .map(file -> DayTable.valueOf(file.getKey().name()).read(file.getValue(), reader))
                        .toList())
                .read(asked, time().settings(null), reader.notices());
    }

    private Instance linked(Instance instance) {
        NameIndex tasks = new NameIndex(instance.tasks(), "task");
        Map<Integer, Precedence.Step> steps = new TreeMap<>();
        instance.day().precedence().steps().forEach(step -> steps.put(step.task(), step));
        links.forEach((name, link) -> {
            int task = tasks.require(name);
            steps.put(
                    task,
                    new Precedence.Step(
                            task, link.ahead.stream().map(tasks::require).toList(), link.waiting));
        });
        Instance linked = instance.with(instance.day().with(new Precedence(List.copyOf(steps.values()))));
        Contradiction.in(linked).stream().findFirst().ifPresent(found -> {
            throw new InputException(found.text());
        });
        return linked;
    }

    private TimeChoices time() {
        return new TimeChoices(
                start == null ? "" : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start),
                zone == null ? "" : zone.getId(),
                Objects.toString(unit, ""),
                pauses);
    }

    private Criterion criterion(Objective objective, InstanceData data) {
        Direction usual = KnownCriteria.usualDirection(objective.name(), data.scale(objective));
        return new Criterion(objective.name(), usual == Direction.MAX || maximized.contains(objective.name()));
    }
}
