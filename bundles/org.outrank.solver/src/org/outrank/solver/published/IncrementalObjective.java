package org.outrank.solver.published;

import java.util.Arrays;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/** One objective of a schedule that is being built or changed. Without any task its value is 0. */
public abstract class IncrementalObjective {
    private final double[] matrix;
    private final int machineCount;

    private IncrementalObjective(Problem problem, int objective) {
        matrix = problem.matrix(objective);
        machineCount = problem.instance().machineCount();
    }

    /** An empty one for each of the problem's objectives. */
    public static IncrementalObjective[] of(Problem problem) {
        IncrementalObjective[] running =
                new IncrementalObjective[problem.objectives().size()];
        Arrays.setAll(running, k -> switch (problem.objectives().get(k).aggregate()) {
            case MAKESPAN -> new Makespan(problem, k);
            case SUM, CONTAINERS -> new Additive(problem, k);
            case TARDINESS, LATE, SETUP, OVERTIME, COST -> throw new IllegalArgumentException("The order matters");
            case MAX, MEDIAN -> new Ordered(problem, k);
        });
        return running;
    }

    public final double measure(int task, int machine) {
        return matrix[task * machineCount + machine];
    }

    /** Starts afresh with an assignment, or with no task if it is empty. This also clears rounding errors. */
    public abstract void reset(int[] machineOf);

    public abstract void add(int task, int machine);

    public abstract void remove(int task, int machine);

    public abstract double value();

    /** The value that adding the task would give, in constant time. */
    public abstract double valueWith(int task, int machine);

    /**
     * Tells apart schedules of equal value: the higher it is, the nearer the value is to rising. It is in the unit of the
     * measure's sum over the tasks.
     */
    public abstract double pressure();

    /** Whether the task, placed on this machine, is among the few that alone decide the value. */
    public boolean isBottleneck(int task, int machine) {
        return false;
    }

    /** An objective that follows from the machines' totals. */
    private abstract static class Totals extends IncrementalObjective {
        final double[] totals;

        Totals(Problem problem, int objective) {
            super(problem, objective);
            totals = new double[problem.instance().machineCount()];
        }

        /** Brings what is derived from the totals up to date. */
        abstract void recount();

        abstract void change(int machine, double amount);

        @Override
        public void reset(int[] machineOf) {
            Arrays.fill(totals, 0);
            for (int task = 0; task < machineOf.length; task++) {
                totals[machineOf[task]] += measure(task, machineOf[task]);
            }
            recount();
        }

        @Override
        public void add(int task, int machine) {
            change(machine, measure(task, machine));
        }

        @Override
        public void remove(int task, int machine) {
            change(machine, -measure(task, machine));
        }
    }

    private static final class Makespan extends Totals {
        private int busiest;
        private double runnerUp;
        private double squares;
        private boolean stale = true;

        Makespan(Problem problem, int objective) {
            super(problem, objective);
        }

        @Override
        void change(int machine, double amount) {
            totals[machine] += amount;
            stale = true;
        }

        @Override
        void recount() {
            busiest = 0;
            runnerUp = Double.NEGATIVE_INFINITY;
            squares = totals[0] * totals[0];
            for (int machine = 1; machine < totals.length; machine++) {
                double total = totals[machine];
                squares += total * total;
                if (total > totals[busiest]) {
                    runnerUp = totals[busiest];
                    busiest = machine;
                } else if (total > runnerUp) {
                    runnerUp = total;
                }
            }
            stale = false;
        }

        @Override
        public double value() {
            refresh();
            return totals[busiest];
        }

        @Override
        public double valueWith(int task, int machine) {
            refresh();
            return Math.max(totals[machine] + measure(task, machine), machine == busiest ? runnerUp : totals[busiest]);
        }

        @Override
        public double pressure() {
            refresh();
            return Math.sqrt(squares * totals.length);
        }

        @Override
        public boolean isBottleneck(int task, int machine) {
            return totals[machine] == value();
        }

        private void refresh() {
            if (stale) {
                recount();
            }
        }
    }

    /** A sum over the machines: of their totals, or of the containers that these fill. */
    private static final class Additive extends Totals {
        private final Objective objective;
        private final double[] shares;
        private double value;
        private double sum;

        Additive(Problem problem, int objective) {
            super(problem, objective);
            this.objective = problem.objectives().get(objective);
            shares = new double[totals.length];
        }

        @Override
        void change(int machine, double amount) {
            totals[machine] += amount;
            sum += amount;
            double share = share(totals[machine]);
            value += share - shares[machine];
            shares[machine] = share;
        }

        @Override
        void recount() {
            sum = 0;
            value = 0;
            for (int machine = 0; machine < totals.length; machine++) {
                shares[machine] = share(totals[machine]);
                sum += totals[machine];
                value += shares[machine];
            }
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double valueWith(int task, int machine) {
            return value - shares[machine] + share(totals[machine] + measure(task, machine));
        }

        @Override
        public double pressure() {
            return sum;
        }

        private double share(double total) {
            // Adding 1 gives the tolerance a size to work on where removing every task leaves a rounding error.
            return objective.aggregate() == Aggregate.SUM
                    ? total
                    : Tolerance.ceil(total / objective.containerSize() + 1) - 1;
        }
    }

    /** The largest or the median value, read from the tasks' values in rising order. */
    private static final class Ordered extends IncrementalObjective {
        private final boolean isMax;
        private final double[] sorted;
        private int count;
        private double sum;

        Ordered(Problem problem, int objective) {
            super(problem, objective);
            isMax = problem.objectives().get(objective).aggregate() == Aggregate.MAX;
            sorted = new double[problem.instance().taskCount()];
        }

        @Override
        public void reset(int[] machineOf) {
            count = machineOf.length;
            sum = 0;
            for (int task = 0; task < count; task++) {
                sorted[task] = measure(task, machineOf[task]);
                sum += sorted[task];
            }
            Arrays.sort(sorted, 0, count);
        }

        @Override
        public void add(int task, int machine) {
            double value = measure(task, machine);
            int found = Arrays.binarySearch(sorted, 0, count, value);
            int place = found < 0 ? -found - 1 : found;
            System.arraycopy(sorted, place, sorted, place + 1, count++ - place);
            sorted[place] = value;
            sum += value;
        }

        @Override
        public void remove(int task, int machine) {
            double value = measure(task, machine);
            int place = Arrays.binarySearch(sorted, 0, count, value);
            System.arraycopy(sorted, place + 1, sorted, place, --count - place);
            sum -= value;
        }

        @Override
        public double value() {
            if (count == 0) {
                return 0;
            }
            return isMax ? sorted[count - 1] : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        }

        @Override
        public double valueWith(int task, int machine) {
            double value = measure(task, machine);
            return isMax ? atRank(count, value) : (atRank(count / 2, value) + atRank((count + 1) / 2, value)) / 2;
        }

        @Override
        public double pressure() {
            return sum;
        }

        @Override
        public boolean isBottleneck(int task, int machine) {
            return isMax && measure(task, machine) == value();
        }

        /** The value of this rank once another has joined. */
        private double atRank(int rank, double joining) {
            double atMost = rank < count ? Math.min(joining, sorted[rank]) : joining;
            return rank > 0 ? Math.max(atMost, sorted[rank - 1]) : atMost;
        }
    }
}
