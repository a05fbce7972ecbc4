package org.outrank.scheduling.replan;

import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Timing;

/**
 * A machine stays set up for a task that was stopped on it. The task's rest needs no set-up if it comes next, and any
 * other task needs that from the stopped one.
 *
 * @param previous the machine's last task that has started and stays, or {@link Timing#NO_TASK}
 */
record KeptSetup(int machine, int previous, int stopped) {
    /** The timing has the set-ups as they were listed. */
    Instance applyTo(Instance instance, Timing timing) {
        Day day = instance.day();
        if (day.setups().size() == 0) {
            return instance;
        }
        boolean isFirst = previous == Timing.NO_TASK;
        String from = instance.tasks().get(isFirst ? stopped : previous);
        Setups.Builder setups = day.setups().toBuilder();
        for (int task = 0; task < instance.taskCount(); task++) {
            double needed = task == stopped ? 0 : timing.changeover(machine, stopped, task);
            boolean differs =
                    isFirst ? needed != 0 || task == stopped : needed != timing.changeover(machine, previous, task);
            if (differs && !day.task(task).hasStarted()) {
                setups.add(from, instance.tasks().get(task), machine, needed);
            }
        }
        return instance.with(
                (isFirst ? day.with(machine, day.machine(machine).withFamily(from)) : day).with(setups.build()));
    }
}
