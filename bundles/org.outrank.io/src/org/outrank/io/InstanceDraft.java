package org.outrank.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrank.base.Notices;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.shape.Extras;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskColumns;

/**
 * An instance whose measures have been read. Its day waits, as all its tables share one start, and as the objectives
 * say which measure holds the durations.
 */
public final class InstanceDraft {
    private final InstanceData data;
    private final MeasureUnits units;
    private final List<BiConsumer<DayReader, Instance>> extras;
    private final List<DayInput> tables;

    InstanceDraft(InstanceData data, MeasureUnits units) {
        this(data, units, List.of(), List.of());
    }

    private InstanceDraft(
            InstanceData data,
            MeasureUnits units,
            List<BiConsumer<DayReader, Instance>> extras,
            List<DayInput> tables) {
        this.data = data;
        this.units = units;
        this.extras = extras;
        this.tables = tables;
    }

    /** An instance whose cells name no units. */
    public static InstanceDraft of(InstanceData data) {
        return new InstanceDraft(data, new MeasureUnits(0));
    }

    /** The measures as they stand in the cells. */
    public InstanceData measures() {
        return data;
    }

    /** The same with more of its day's tables. */
    public InstanceDraft with(List<DayInput> more) {
        return new InstanceDraft(
                data,
                units,
                extras,
                Stream.concat(tables.stream(), more.stream()).toList());
    }

    /** The same with the tasks' own columns. */
    public InstanceDraft with(TaskColumns columns) {
        return new InstanceDraft(data.with(data.instance().with(columns)), units, extras, tables);
    }

    /** The same with rules that stand in the lists from which the measures came. */
    public InstanceDraft withRules(Consumer<DayReader> rules) {
        List<BiConsumer<DayReader, Instance>> all = new ArrayList<>(extras);
        all.add((day, instance) -> rules.accept(day));
        return new InstanceDraft(data, units, all, tables);
    }

    /** The same with what stands beside a measure. */
    InstanceDraft with(List<Extras> beside, String measure) {
        int place = data.instance().measureNames().indexOf(measure);
        List<BiConsumer<DayReader, Instance>> all = new ArrayList<>(extras);
        beside.forEach(some -> all.add(new DayExtras(some, place)::addTo));
        return new InstanceDraft(data, units, all, tables);
    }

    /** The instance with its day, for these objectives or else for its usual ones. */
    public InstanceData read(List<Objective> given, TimeSettings settings, Notices notices) {
        InstanceData named = data.namedBy(given);
        List<Objective> objectives = named.objectivesOnOwnMeasures(given);
        boolean open = extras.isEmpty() && tables.isEmpty() && settings.start() == null && !settings.pauses();
        String durations = Problem.durationMeasure(
                named.instance().measureNames(),
                objectives,
                open && data.instance().day().isOpen());
        InstanceData converted = units.convert(named, durations, settings.unit(), notices);
        if (open && settings.equals(TimeSettings.NONE)) {
            return converted;
        }
        DayReader day = new DayReader(converted.instance(), settings, notices).withMeasureUnits(converted.units());
        extras.forEach(some -> some.accept(day, converted.instance()));
        return converted.with(day.add(tables).read(objectives));
    }
}
