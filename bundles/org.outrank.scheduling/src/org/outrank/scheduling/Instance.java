package org.outrank.scheduling;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/**
 * Tasks, machines, and measures for each pair of the two. A measure's matrix holds the pair at {@code task *
 * machineCount() + machine}; a pair with NaN in any measure is not allowed. The arrays are large, so they are shared
 * rather than copied, and nobody writes to them.
 */
public final class Instance {
    private final List<String> tasks;
    private final List<String> machines;
    private final Map<String, double[]> measures;
    private final Day day;
    private final TaskColumns columns;
    private final boolean[] possible;
    private final int[][] allowedMachines;

    /** An instance without times or limits. */
    public Instance(List<String> tasks, List<String> machines, Map<String, double[]> measures) {
        this(tasks, machines, measures, Day.open(tasks.size(), machines.size()));
    }

    /** The measures keep the order of the given map. */
    public Instance(List<String> tasks, List<String> machines, Map<String, double[]> measures, Day day) {
        this(tasks, machines, measures, day, TaskColumns.NONE);
    }

    public Instance(
            List<String> tasks, List<String> machines, Map<String, double[]> measures, Day day, TaskColumns columns) {
        if (tasks.isEmpty() || machines.isEmpty() || measures.isEmpty()) {
            throw new InputException("An instance needs at least one task, one machine and one measure.");
        }
        if (day.tasks().size() != tasks.size() || day.machines().size() != machines.size()) {
            throw new IllegalArgumentException("The day is that of another instance");
        }
        if (columns.all().stream().anyMatch(column -> column.texts().size() != tasks.size())) {
            throw new IllegalArgumentException("The columns are those of other tasks");
        }
        this.day = day;
        this.columns = columns;
        this.tasks = List.copyOf(tasks);
        this.machines = List.copyOf(machines);
        this.measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        int width = machines.size();
        long pairs = (long) tasks.size() * width;
        measures.forEach((name, matrix) -> {
            if (matrix.length != pairs) {
                throw new InputException("Measure \"" + name + "\" has " + matrix.length + " values, but "
                        + tasks.size() + " tasks on " + width + " machines need " + pairs + ".");
            }
        });
        boolean[] known = new boolean[(int) pairs];
        Arrays.fill(known, true);
        for (double[] matrix : measures.values()) {
            for (int pair = 0; pair < known.length; pair++) {
                known[pair] &= !Double.isNaN(matrix[pair]);
            }
        }
        possible = known;
        allowedMachines = IntStream.range(0, tasks.size())
                .mapToObj(t ->
                        IntStream.range(0, width).filter(m -> isAllowed(t, m)).toArray())
                .toArray(int[][]::new);
    }

    public Day day() {
        return day;
    }

    public Instance with(Day other) {
        return new Instance(tasks, machines, measures, other, columns);
    }

    public TaskColumns columns() {
        return columns;
    }

    /** All that describes the tasks: their own columns, and their families unless there are none or a column has them. */
    public TaskColumns columnsAndFamily() {
        List<String> families = day.tasks().stream().map(TaskRule::family).toList();
        boolean nothingNew = families.stream().allMatch(String::isEmpty)
                || columns.all().stream().anyMatch(column -> column.texts().equals(families));
        return nothingNew ? columns : columns.with(Texts.unique("Family", columns.headings()), families);
    }

    public Instance with(TaskColumns others) {
        return new Instance(tasks, machines, measures, day, others);
    }

    /** The same tasks, machines, day and columns with other measures. */
    public Instance withMeasures(Map<String, double[]> others) {
        return new Instance(tasks, machines, others, day, columns);
    }

    public List<String> tasks() {
        return tasks;
    }

    public List<String> machines() {
        return machines;
    }

    public int taskCount() {
        return tasks.size();
    }

    public int machineCount() {
        return machines.size();
    }

    public List<String> measureNames() {
        return List.copyOf(measures.keySet());
    }

    public double[] matrix(String measure) {
        double[] matrix = measures.get(measure);
        if (matrix == null) {
            throw new InputException(
                    "The instance has no measure \"" + measure + "\"; choose from " + Texts.list(measureNames()) + ".");
        }
        return matrix;
    }

    public double value(String measure, int task, int machine) {
        return matrix(measure)[task * machineCount() + machine];
    }

    /** Whether the pair has its values, whatever the task's pin says. */
    public boolean canTake(int task, int machine) {
        return possible[task * machineCount() + machine];
    }

    /** Whether the pair has its values, and the task is pinned to no other machine. */
    public boolean isAllowed(int task, int machine) {
        int pin = day.task(task).machine();
        return canTake(task, machine) && (pin == TaskRule.UNPINNED || pin == machine);
    }

    /** The machines that may take the task, in rising order. */
    public int[] allowedMachines(int task) {
        return allowedMachines[task];
    }

    /** The tasks that no machine may take. */
    public List<String> strandedTasks() {
        return IntStream.range(0, taskCount())
                .filter(t -> allowedMachines[t].length == 0)
                .mapToObj(tasks::get)
                .toList();
    }
}
