package org.outrank.solver.sequence;

import java.util.Arrays;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;

/** The assert mode: checks what the search keeps incrementally against the problem's own full evaluation. */
final class SequenceAudit {
    private static final double ROUNDING = 1e-7;

    private SequenceAudit() {}

    /** The plan must break a rule just when the search thinks so, and have the costs that it thinks. */
    static void plan(Energy energy) {
        WorkingSchedule plan = energy.plan;
        Problem problem = plan.data.problem;
        Schedule schedule = problem.schedule(plan.toSequences());
        int broken = problem.timetable(schedule).violations().size();
        require("feasibility", plan.isFeasible() ? 1 : 0, broken == 0 ? 1 : 0);
        require("number of tasks left out", plan.outCount, schedule.leftOut().length);
        require("number of misplaced tasks", 0, Arrays.equals(plan.machineOf, schedule.machineOf()) ? 0 : 1);
        for (int at = 0; at < energy.asked.size(); at++) {
            Energy.Bound bound = energy.asked.get(at);
            Penalty penalty = energy.all[at];
            String name = problem.objectiveNames().get(bound.objective());
            double cost = bound.sign() * schedule.values()[bound.objective()];
            require("cost of " + name, penalty.cost(plan), cost);
            if (!isNear(cost, penalty.bound)) {
                require(
                        "sign of the excess of " + name,
                        Math.signum(penalty.excess(plan)),
                        cost > penalty.bound ? 1 : 0);
            }
        }
    }

    /** An insertion must cost what it was priced at. */
    static void insertion(
            Energy energy, InsertionRates rates, double slackPrice, int task, int machine, int place, double price) {
        WorkingSchedule plan = energy.plan;
        int[][] sequences = new int[plan.sequences.length][0];
        sequences[machine] = Arrays.copyOf(plan.sequences[machine].task, plan.sequences[machine].size);
        double full = -charge(plan.data.problem, rates, sequences, machine);
        sequences[machine] = Schedule.inserted(sequences[machine], place, task);
        full += charge(plan.data.problem, rates, sequences, machine);
        for (Penalty penalty : energy.byMachine) {
            full += penalty.price(plan, plan.sequences[machine], task, slackPrice);
        }
        require("price of an insertion", price, full);
    }

    /** The bounds that pass over places must not hide one that is cheaper than the one taken on its machine. */
    static void cheapestPlace(WorkingSchedule plan, InsertionRates rates, int task, int machine, int taken) {
        MachineSequence sequence = plan.sequences[machine];
        Problem problem = plan.data.problem;
        int[] tasks = Arrays.copyOf(sequence.task, sequence.size);
        int[][] sequences = new int[plan.sequences.length][0];
        sequences[machine] = Schedule.inserted(tasks, taken, task);
        double price = charge(problem, rates, sequences, machine);
        for (int place = sequence.fixed; place <= sequence.size; place++) {
            sequences[machine] = Schedule.inserted(tasks, place, task);
            if (Timetable.violations(problem, machine, sequences[machine]).isEmpty()) {
                require("least price of a place", price, Math.min(price, charge(problem, rates, sequences, machine)));
            }
        }
    }

    private static double charge(Problem problem, InsertionRates rates, int[][] sequences, int machine) {
        Timetable timetable = problem.timetable(problem.schedule(sequences));
        double charge = rates.overrunAt(machine, timetable.end());
        for (Slot slot : timetable.slots(machine)) {
            double lateness = timetable.lateness(slot);
            charge += rates.busy[machine] * (slot.setup() + problem.timing().duration(slot.task(), machine))
                    + rates.setup * slot.setup()
                    + rates.tardiness
                            * problem.instance().day().task(slot.task()).weight()
                            * lateness
                    + rates.overtime * timetable.overtime(slot)
                    + rates.late * Math.signum(lateness);
        }
        return charge;
    }

    private static boolean isNear(double incremental, double full) {
        return Math.abs(incremental - full) <= ROUNDING * (1 + Math.abs(incremental));
    }

    private static void require(String what, double incremental, double full) {
        if (!isNear(incremental, full)) {
            throw new IllegalStateException("Assert mode: the incremental " + what + " is " + incremental
                    + ", but full evaluation gives " + full + ".");
        }
    }
}
