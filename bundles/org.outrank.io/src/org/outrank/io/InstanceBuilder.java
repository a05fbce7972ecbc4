package org.outrank.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.SizeLimits;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.TaskColumns;

/** Gathers the values of an instance of any layout. A pair is not allowed until it has a value in every measure. */
public final class InstanceBuilder {
    private final String source;
    private final List<String> tasks;
    private final List<String> machines;
    private final List<String> measures;
    private final double[][] matrices;
    private final Map<String, String> negatives = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, List<String>> scales = new HashMap<>();
    private final MeasureUnits timeUnits;
    private boolean nameless;
    private TaskColumns columns = TaskColumns.NONE;

    public InstanceBuilder(String source, List<String> tasks, List<String> machines, List<String> measures) {
        this.source = source;
        this.tasks = tasks;
        this.machines = machines;
        this.measures = measures;
        checkSize(source, (long) tasks.size() * machines.size() * measures.size());
        timeUnits = new MeasureUnits(tasks.size() * machines.size());
        matrices = new double[measures.size()][tasks.size() * machines.size()];
        Arrays.stream(matrices).forEach(matrix -> Arrays.fill(matrix, Double.NaN));
    }

    public static void checkSize(String source, long values) {
        if (values == 0) {
            throw new InputException(
                    source + ": an instance needs at least one task, one machine and one measure with numbers.");
        }
        SizeLimits.check(source, values, SizeLimits.INSTANCE_VALUES, "values (tasks x machines x measures)");
    }

    /** "0", "1", ... */
    static List<String> numbered(int count) {
        return IntStream.range(0, count).mapToObj(String::valueOf).toList();
    }

    /** Says that the only measure is time for want of a name. */
    void markNameless() {
        nameless = true;
    }

    /** Keeps a column that describes the tasks, with a text for each. */
    void describeTasks(String heading, List<String> texts) {
        columns = columns.with(heading, texts);
    }

    /** The unit and the scale of words may be empty. */
    public void describe(int measure, String unit, List<String> scale) {
        units.put(measures.get(measure), unit.isEmpty() ? Measures.unit(measures.get(measure)) : unit);
        scales.put(measures.get(measure), scale);
    }

    void set(int measure, int task, int machine, Column column, int row) {
        double value = column.number(row);
        String name = measures.get(measure);
        if (value < 0 && !negatives.containsKey(name)) {
            if (Measures.isTime(name) && !nameless) {
                throw Measures.negative(column, row);
            }
            negatives.put(name, Measures.negative(column, row).getMessage());
        }
        set(measure, task, machine, value);
        column.unitOfCell(row).ifPresent(unit -> setUnit(measure, task, machine, unit));
    }

    void setUnit(int measure, int task, int machine, DurationUnit unit) {
        timeUnits.setOfCell(measure, task * machines.size() + machine, unit);
    }

    /** The unit that a column of units names for the pair's durations. */
    void setUnit(int task, int machine, DurationUnit unit) {
        timeUnits.setOfRow(task * machines.size() + machine, unit);
    }

    /** Notes a negative value, which only some objectives refuse. */
    public void markNegative(int measure, Supplier<String> message) {
        negatives.computeIfAbsent(measures.get(measure), name -> message.get());
    }

    public void set(int measure, int task, int machine, double value) {
        matrices[measure][task * machines.size() + machine] = value;
    }

    public InstanceDraft build(Notices notices) {
        int partial = 0;
        String example = "";
        for (int pair = 0; pair < matrices[0].length; pair++) {
            int missing = 0;
            for (double[] matrix : matrices) {
                missing += Double.isNaN(matrix[pair]) ? 1 : 0;
            }
            if (missing > 0 && missing < matrices.length) {
                example = partial++ == 0
                        ? tasks.get(pair / machines.size()) + " on " + machines.get(pair % machines.size())
                        : example;
                for (double[] matrix : matrices) {
                    matrix[pair] = Double.NaN;
                }
            }
        }
        if (partial > 0) {
            notices.tell(source + ": a pair that is empty in only some measures is not allowed either. That holds for "
                    + Texts.count(partial, "pair") + ", such as " + example + ".");
        }
        Map<String, double[]> byName = new LinkedHashMap<>();
        measures.forEach(name -> byName.put(name, matrices[byName.size()]));
        return new InstanceDraft(
                new InstanceData(
                        new Instance(tasks, machines, byName).with(columns), negatives, units, scales, nameless),
                timeUnits);
    }
}
