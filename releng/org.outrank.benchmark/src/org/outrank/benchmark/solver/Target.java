package org.outrank.benchmark.solver;

import java.util.Arrays;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.WorkingHours;

/**
 * What a peer is asked: the least makespan, which is the first objective, with the others no worse than in a given
 * schedule. The peers' models take whole numbers, and the objectives of the sample data.
 *
 * @param held the values of that schedule
 */
record Target(Problem problem, Preferences preferences, double[] held) {
    Target {
        Day day = problem.instance().day();
        if (!day.hours().equals(WorkingHours.NONE) || day.setups().size() > 0) {
            throw new InputException("The peers have no model for shifts, holidays or set-ups; leave them out.");
        }
        for (int k = 0; k < held.length; k++) {
            Aggregate aggregate = problem.objectives().get(k).aggregate();
            boolean known = k == 0
                    ? aggregate == Aggregate.MAKESPAN
                    : List.of(Aggregate.MEDIAN, Aggregate.MAX, Aggregate.CONTAINERS)
                            .contains(aggregate);
            if (!known || (preferences.get(k).direction() == Direction.MAX) != (aggregate == Aggregate.MEDIAN)) {
                throw new InputException("The peers have no model for "
                        + problem.objectives().get(k).formula() + "; use the default objectives.");
            }
        }
    }

    Instance instance() {
        return problem.instance();
    }

    /** The index of the objective with this aggregate; negative if there is none. */
    int indexOf(Aggregate aggregate) {
        return problem.objectives().stream().map(o -> o.aggregate()).toList().indexOf(aggregate);
    }

    long value(int objective, int task, int machine) {
        double value = problem.matrix(objective)[task * instance().machineCount() + machine];
        if (value != Math.rint(value) || value < 0) {
            throw new InputException("The peers take whole numbers from 0 up, but task "
                    + instance().tasks().get(task) + " has " + value + "; scale the measure.");
        }
        return (long) value;
    }

    /** For all pairs, with 0 for those that are not allowed; empty for a negative index. */
    long[] values(int objective) {
        int machines = instance().machineCount();
        long[] values = new long[objective < 0 ? 0 : instance().taskCount() * machines];
        Arrays.setAll(
                values,
                pair -> instance().isAllowed(pair / machines, pair % machines)
                        ? value(objective, pair / machines, pair % machines)
                        : 0);
        return values;
    }

    /** The machines that a task may take without raising the max. */
    int[] machinesFor(int task) {
        int k = indexOf(Aggregate.MAX);
        return Arrays.stream(instance().allowedMachines(task))
                .filter(machine -> k < 0 || value(k, task, machine) <= held[k])
                .toArray();
    }

    /** Whether these values hold the other objectives. */
    boolean admits(double[] values) {
        for (int k = 1; k < held.length; k++) {
            if (preferences.get(k).direction().sign() * (values[k] - held[k]) > 0) {
                return false;
            }
        }
        return true;
    }
}
