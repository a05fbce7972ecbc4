package org.outrank.scheduling;

/** The queue that a company runs without a solver: each request, in the order listed, goes to the first free machine. */
public final class CurrentPolicy {
    private CurrentPolicy() {}

    /** Of the allowed machines that are free equally early, the first listed takes the task. */
    public static Schedule schedule(Problem problem) {
        Instance instance = problem.instance();
        double[] durations = instance.matrix(problem.durationMeasure());
        double[] freeAt = new double[instance.machineCount()];
        int[] machineOf = new int[instance.taskCount()];
        for (int task = 0; task < machineOf.length; task++) {
            int first = instance.allowedMachines(task)[0];
            for (int machine : instance.allowedMachines(task)) {
                if (freeAt[machine] < freeAt[first]) {
                    first = machine;
                }
            }
            machineOf[task] = first;
            freeAt[first] += durations[task * freeAt.length + first];
        }
        return problem.schedule(machineOf);
    }
}
