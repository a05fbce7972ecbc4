package org.outrank.internal.api;

import java.util.List;
import java.util.stream.IntStream;
import org.outrank.api.Criterion;
import org.outrank.base.InputException;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/**
 * A problem as the API shows it.
 *
 * @param meter runs before each evaluation
 */
record ProblemView(Problem problem, List<Criterion> criteria, Runnable meter) implements org.outrank.api.Problem {
    static ProblemView of(org.outrank.api.Problem given) {
        if (given instanceof ProblemView view) {
            return view;
        }
        throw new InputException("This problem is not the product's own; make one with Outrank.problem.");
    }

    @Override
    public List<String> tasks() {
        return problem.instance().tasks();
    }

    @Override
    public List<String> machines() {
        return problem.instance().machines();
    }

    @Override
    public List<String> measures() {
        return problem.instance().measureNames();
    }

    @Override
    public List<String> objectives() {
        return problem.objectives().stream().map(Objective::formula).toList();
    }

    @Override
    public boolean isPlain() {
        return problem.isPlain();
    }

    @Override
    public boolean isAllowed(int task, int machine) {
        return problem.instance().isAllowed(task, machine);
    }

    @Override
    public double value(String measure, int task, int machine) {
        return Calls.guarded(() -> problem.instance().value(measure, task, machine));
    }

    @Override
    public double release(int task) {
        return problem.instance().day().task(task).release();
    }

    @Override
    public double due(int task) {
        return problem.instance().day().task(task).due();
    }

    @Override
    public double deadline(int task) {
        return problem.instance().day().task(task).deadline();
    }

    @Override
    public List<Integer> after(int task) {
        return IntStream.of(problem.instance().day().precedence().ahead(task))
                .boxed()
                .toList();
    }

    @Override
    public double waitBefore(int task) {
        return problem.instance().day().precedence().waiting(task);
    }

    @Override
    public ScheduleView evaluate(int[][] sequences) {
        meter.run();
        return Calls.guarded(() -> show(schedule(sequences)));
    }

    ScheduleView show(Schedule schedule) {
        return new ScheduleView(problem, schedule);
    }

    /** Trusts nothing about the sequences. */
    Schedule schedule(int[][] sequences) {
        Instance instance = problem.instance();
        if (sequences.length != instance.machineCount()) {
            throw new InputException(
                    "there are " + sequences.length + " sequences for " + instance.machineCount() + " machines.");
        }
        boolean[] placed = new boolean[instance.taskCount()];
        for (int machine = 0; machine < sequences.length; machine++) {
            for (int task : sequences[machine]) {
                if (task < 0 || task >= placed.length) {
                    throw new InputException("there is no task number " + task + ".");
                } else if (placed[task]) {
                    throw new InputException(tasks().get(task) + " is placed twice.");
                } else if (!instance.canTake(task, machine)) {
                    throw new InputException(machines().get(machine) + " cannot take " + tasks().get(task) + ".");
                }
                placed[task] = true;
            }
        }
        return problem.schedule(sequences);
    }
}
