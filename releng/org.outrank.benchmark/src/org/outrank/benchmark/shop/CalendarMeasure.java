package org.outrank.benchmark.shop;

import java.util.stream.IntStream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.TimingCursor;

/** A machine with shifts, by the product's own timing: its last end, its late orders, and its cost at the hourly rate. */
final class CalendarMeasure implements SequenceMeasure {
    private final Timing timing;
    private final TimingCursor[] cursors;
    private final double[] rates;
    private final double[] due;

    CalendarMeasure(Problem problem) {
        Day day = problem.instance().day();
        int machines = problem.instance().machineCount();
        timing = problem.timing();
        cursors = IntStream.range(0, machines)
                .mapToObj(machine -> new TimingCursor(problem.timing(), machine))
                .toArray(TimingCursor[]::new);
        rates = IntStream.range(0, machines).mapToDouble(day::costPerUnit).toArray();
        due = day.tasks().stream().mapToDouble(TaskRule::due).toArray();
    }

    @Override
    public void measure(int machine, int[] sequence, int length, long[] into) {
        TimingCursor cursor = cursors[machine];
        cursor.moveTo(0);
        int before = Timing.NO_TASK;
        double end = 0;
        double busy = 0;
        long late = 0;
        for (int i = 0; i < length; i++) {
            int task = sequence[i];
            double setup = timing.setup(machine, before, task);
            double work = timing.duration(task, machine);
            end = cursor.advance(task, setup, work);
            late += end > due[task] ? 1 : 0;
            busy += setup + work;
            before = task;
        }
        into[0] = (long) end;
        into[1] = late;
        into[2] = Math.round(busy * rates[machine]);
    }
}
