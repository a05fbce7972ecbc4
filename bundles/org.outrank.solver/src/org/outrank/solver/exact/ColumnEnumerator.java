package org.outrank.solver.exact;

import java.util.List;
import org.outrank.solver.Tuning;
import org.outrank.solver.linear.CandidateList;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Constraint.Scope;
import org.outrank.solver.linear.Relaxation;

/**
 * Column enumeration within the gap, for {@link ExhaustiveSearch}. It lists the sets of tasks that one machine could
 * take. In a schedule within the constraints, the reduced costs and the worth of all unused room add up to the
 * relaxation's gap. So a set is out if its own costs, the room it leaves and what the tasks it turns away must pay
 * elsewhere come to more.
 *
 * <p>It keeps a stack of its own, since a recursion takes the compiler longer than a short run lasts.
 */
final class ColumnEnumerator {

    private final ColumnPool columns;
    private final CandidateList list;
    private final Constraint[] constraints;
    private final double gap;
    private final int machine;
    private final double[] prices;
    private final double[] caps;
    /** The candidates: first the tasks that are cheapest here, then the others by rising reduced cost. */
    private final int[] task;

    private final int[] option;
    /** A candidate's reduced cost here, less the least that it has elsewhere. */
    private final double[] cost;

    private int count;
    /** From each candidate on, what those that are cheapest here would pay elsewhere. */
    private final double[] regret;
    /** For each candidate and constraint, the greatest load with it that the later candidates could bring within the cap. */
    private final double[] room;

    /** This and the next arrays are the stack, with an entry for each number of tasks taken. */
    private final int[] next;

    private final long[] sets;
    private final double[] paid;
    private final double[] loads;
    private final double[] sharedUse;

    ColumnEnumerator(Relaxation relaxation, List<Constraint> all, int machine, ColumnPool columns) {
        this.machine = machine;
        this.columns = columns;
        list = relaxation.candidates();
        constraints = all.subList(0, list.constraints()).toArray(new Constraint[0]);
        gap = relaxation.gap() + Relaxation.ROUNDING;
        task = new int[list.tasks()];
        option = new int[task.length];
        cost = new double[task.length];
        for (int t = 0; t < task.length; t++) {
            consider(relaxation, t);
        }
        regret = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            regret[i] = regret[i + 1] + Math.max(0, -cost[i]);
        }
        prices = new double[constraints.length];
        caps = new double[constraints.length];
        room = new double[count * constraints.length];
        for (int l = 0; l < constraints.length; l++) {
            prices[l] = relaxation.price(l, machine);
            caps[l] =
                    constraints[l].scope() == Scope.MACHINE ? constraints[l].caps()[machine] : Double.POSITIVE_INFINITY;
            double most = caps[l];
            for (int i = count - 1; i >= 0; i--) {
                room[i * constraints.length + l] = most;
                most += Math.max(0, -list.use()[option[i] * constraints.length + l]);
            }
        }
        next = new int[count + 1];
        sets = new long[count + 1];
        paid = new double[count + 1];
        loads = new double[(count + 1) * constraints.length];
        sharedUse = new double[columns.shared];
    }

    void list(Effort effort) {
        close(0);
        for (int depth = 0; depth >= 0; ) {
            int from = next[depth];
            boolean grown = grow(depth);
            if (columns.size >= Tuning.Partitioning.MOST_COLUMNS) {
                effort.giveUp();
            }
            if (!effort.spend(Tuning.Partitioning.OPERATIONS_PER_TRY * (1 + next[depth] - from))) {
                return;
            }
            depth += grown ? 1 : -1;
        }
        columns.first[machine + 1] = columns.size;
    }

    private void consider(Relaxation relaxation, int t) {
        int here = -1;
        double elsewhere = 2 * gap;
        for (int o = list.first()[t]; o < list.first()[t + 1]; o++) {
            if (list.machine()[o] == machine) {
                here = o;
            } else {
                elsewhere = Math.min(elsewhere, relaxation.reducedCost(t, o));
            }
        }
        if (here < 0) {
            return;
        }
        double difference = relaxation.reducedCost(t, here) - elsewhere;
        int at = count++;
        for (; at > 0 && cost[at - 1] > difference; at--) {
            task[at] = task[at - 1];
            option[at] = option[at - 1];
            cost[at] = cost[at - 1];
        }
        task[at] = t;
        option[at] = here;
        cost[at] = difference;
    }

    /** Adds the next candidate that fits to the set at this depth, if there is one. */
    private boolean grow(int depth) {
        while (next[depth] < count) {
            int i = next[depth]++;
            double withIt = paid[depth] + (cost[i] > 0 ? cost[i] : 0);
            if (withIt > gap) {
                return false;
            }
            paid[depth] -= cost[i] > 0 ? 0 : cost[i];
            if (fits(i, depth * constraints.length)) {
                next[depth + 1] = i + 1;
                sets[depth + 1] = sets[depth] | 1L << task[i];
                paid[depth + 1] = withIt;
                close(depth + 1);
                return true;
            }
        }
        return false;
    }

    private boolean fits(int i, int at) {
        int width = constraints.length;
        for (int l = 0; l < width; l++) {
            double load = loads[at + l] + list.use()[option[i] * width + l];
            if (load > room[i * width + l]) {
                return false;
            }
            loads[at + width + l] = load;
        }
        return true;
    }

    /** Lists the set at this depth if it can do without the remaining candidates. */
    private void close(int depth) {
        double total = paid[depth] + regret[next[depth]];
        int s = 0;
        for (int l = 0; l < constraints.length && total <= gap; l++) {
            double load = loads[depth * constraints.length + l];
            double taken = caps[l];
            if (taken == Double.POSITIVE_INFINITY) {
                taken = constraints[l].taken(machine, load);
                sharedUse[s++] = taken;
            }
            total += load > caps[l] ? Double.POSITIVE_INFINITY : prices[l] * (taken - load);
        }
        if (total <= gap) {
            columns.add(sets[depth], sharedUse);
        }
    }
}
