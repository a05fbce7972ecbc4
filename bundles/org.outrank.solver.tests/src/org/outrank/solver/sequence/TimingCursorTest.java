package org.outrank.solver.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.TimingCursor;

class TimingCursorTest {
    /** The walk is long enough to pass the weeks that a calendar lists at first. */
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void givesTheTimesOfTiming(@ForAll long seed) {
        Problem problem = RandomDays.of(seed, 12, 1).problem();
        Instance instance = problem.instance();
        Timing timing = problem.timing();
        TimingCursor cursor = new TimingCursor(problem.with(instance).timing(), 0);
        SplittableRandom random = new SplittableRandom(seed);
        double free = 0;
        cursor.moveTo(free);
        for (int step = 0; step < 300; step++) {
            // Only the first task can have started.
            int task = random.nextInt(1, instance.taskCount());
            double setup = timing.setup(0, random.nextInt(instance.taskCount()), task);
            double start = timing.start(task, 0, free, setup);
            double end = timing.end(task, 0, start);

            assertEquals(end, cursor.advance(task, setup, timing.duration(task, 0)));
            if (end < Day.NEVER) {
                assertEquals(start, cursor.start());
            }
            if (end == Day.NEVER || random.nextInt(100) == 0) {
                free = random.nextInt(100);
                cursor.moveTo(free);
            } else {
                free = end;
            }
        }
    }
}
