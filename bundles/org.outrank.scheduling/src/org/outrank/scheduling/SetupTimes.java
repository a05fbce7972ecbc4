package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The set-up between any two tasks. Of the rows that fit a pair, one that names tasks goes before one that names
 * families, and then one for the machine before one for all. Tasks that no row tells apart share a class, so that the
 * tables of family set-ups stay small.
 */
final class SetupTimes {
    /** Beyond this many cells, a few rows about many tasks would fill the memory, and are looked up instead. */
    private static final long MOST_CELLS = 8_000_000;

    private static final int UNLISTED = -1;

    private final Setups setups;
    private final int[] classOf;
    /** For each machine the class of what it is set up for at the start, or {@link #UNLISTED}. */
    private final int[] firstClass;

    private final int classes;
    /** For each key, the classes that it covers. */
    private final List<List<Integer>> covered = new ArrayList<>();

    private final boolean[] namesTask;
    private final double[][] tables;
    private final Map<Long, Integer> rowOf = new HashMap<>();
    private final List<List<Integer>> keysOfClass = new ArrayList<>();

    SetupTimes(Instance instance) {
        setups = instance.day().setups();
        Map<String, Integer> keyOf = new HashMap<>();
        for (String key : setups.keys()) {
            keyOf.put(key, covered.size());
            covered.add(new ArrayList<>());
        }
        namesTask = new boolean[covered.size()];
        classOf = new int[instance.taskCount()];
        Map<List<Integer>, Integer> known = new HashMap<>();
        for (int task = 0; task < classOf.length; task++) {
            int own = keyOf.getOrDefault(instance.tasks().get(task), -1);
            int family = keyOf.getOrDefault(instance.day().task(task).family(), -1);
            if (own >= 0) {
                namesTask[own] = true;
            }
            classOf[task] = known.computeIfAbsent(
                    Stream.of(own, family).filter(key -> key >= 0).toList(), this::addClass);
        }
        firstClass = instance.day().machines().stream()
                .mapToInt(rule -> keyOf.containsKey(rule.family())
                        ? known.computeIfAbsent(List.of(keyOf.get(rule.family())), this::addClass)
                        : UNLISTED)
                .toArray();
        classes = keysOfClass.size();
        tables = tabulate(instance.machineCount());
    }

    double between(int machine, int before, int after) {
        int from = before == Timing.NO_TASK ? firstClass[machine] : classOf[before];
        if (from == UNLISTED) {
            return 0;
        }
        return tables.length > 0
                ? tables[machine][from * classes + classOf[after]]
                : lookUp(machine, from, classOf[after]);
    }

    private int addClass(List<Integer> keys) {
        keys.forEach(key -> covered.get(key).add(keysOfClass.size()));
        keysOfClass.add(keys);
        return keysOfClass.size() - 1;
    }

    private double[][] tabulate(int machines) {
        BitSet special = new BitSet();
        for (int row = 0; row < setups.size(); row++) {
            special.set(setups.machine(row) + 1);
        }
        special.clear(0);
        if ((special.cardinality() + 1L) * classes * classes > Math.max(MOST_CELLS, 2L * setups.size())) {
            for (int row = 0; row < setups.size(); row++) {
                rowOf.put(address(setups.machine(row), setups.fromKey(row), setups.toKey(row)), row);
            }
            return new double[0][];
        }
        double[] common = new double[classes * classes];
        double[][] result = new double[machines][];
        Arrays.setAll(result, machine -> special.get(machine + 1) ? new double[common.length] : common);
        List<double[]> distinct = Arrays.stream(result).distinct().toList();
        // Rows that go first are written last.
        for (int rank = 0; rank <= rank(true, true, true); rank++) {
            for (int row = 0; row < setups.size(); row++) {
                if (rank(row) == rank) {
                    int machine = setups.machine(row);
                    for (double[] table : machine == Setups.ALL_MACHINES ? distinct : List.of(result[machine])) {
                        write(row, table);
                    }
                }
            }
        }
        return result;
    }

    private void write(int row, double[] table) {
        for (int before : covered.get(setups.fromKey(row))) {
            for (int after : covered.get(setups.toKey(row))) {
                table[before * classes + after] = setups.time(row);
            }
        }
    }

    private double lookUp(int machine, int before, int after) {
        int best = -1;
        for (int from : keysOfClass.get(before)) {
            for (int to : keysOfClass.get(after)) {
                for (int scope : new int[] {machine, Setups.ALL_MACHINES}) {
                    int row = rowOf.getOrDefault(address(scope, from, to), -1);
                    if (row >= 0 && (best < 0 || rank(row) > rank(best))) {
                        best = row;
                    }
                }
            }
        }
        return best < 0 ? 0 : setups.time(best);
    }

    private int rank(int row) {
        return rank(
                namesTask[setups.fromKey(row)],
                namesTask[setups.toKey(row)],
                setups.machine(row) != Setups.ALL_MACHINES);
    }

    private static int rank(boolean fromTask, boolean toTask, boolean forMachine) {
        return (toTask ? 4 : 0) + (fromTask ? 2 : 0) + (forMachine ? 1 : 0);
    }

    private long address(int machine, int from, int to) {
        return ((machine + 1L) * namesTask.length + from) * namesTask.length + to;
    }
}
