package org.outrank.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which tasks must have ended before others start. An <em>order</em> is a task that no other follows, its last step,
 * with all that go before it. A task without links is an order of one step. Nobody writes to the arrays.
 */
public final class Precedence {
    private static final int[] NO_TASKS = {};
    public static final Precedence NONE = new Precedence(List.of());

    /**
     * What one task waits for. Its set-up need not wait.
     *
     * @param waiting the least time from their ends to its start, on the clock and not in working time
     */
    public record Step(int task, List<Integer> after, double waiting) {
        public Step {
            after = after.stream().distinct().sorted().toList();
        }
    }

    private final List<Step> steps;
    private final int[][] ahead;
    private final int[][] followers;
    private final double[] waiting;

    /** The most tasks in a row before each; -1 in and behind a circle. */
    private final int[] depth;

    /** At most one step for each task. */
    public Precedence(List<Step> given) {
        steps = given.stream()
                .filter(step -> !step.after().isEmpty())
                .sorted(Comparator.comparingInt(Step::task))
                .toList();
        int size = steps.stream()
                        .flatMap(step -> Stream.concat(Stream.of(step.task()), step.after().stream()))
                        .reduce(-1, Math::max)
                + 1;
        ahead = new int[size][0];
        followers = new int[size][0];
        waiting = new double[size];
        for (Step step : steps) {
            ahead[step.task()] =
                    step.after().stream().mapToInt(Integer::intValue).toArray();
            waiting[step.task()] = step.waiting();
            for (int other : step.after()) {
                followers[other] = Schedule.inserted(followers[other], followers[other].length, step.task());
            }
        }
        depth = depths();
    }

    /** Of the tasks that follow others, in their order. */
    public List<Step> steps() {
        return steps;
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** With this step in place of its task's. */
    public Precedence with(Step step) {
        return new Precedence(Stream.concat(steps.stream().filter(old -> old.task() != step.task()), Stream.of(step))
                .toList());
    }

    /** The tasks that it follows directly. */
    public int[] ahead(int task) {
        return task < ahead.length ? ahead[task] : NO_TASKS;
    }

    /** The tasks that follow it directly. */
    public int[] followers(int task) {
        return task < followers.length ? followers[task] : NO_TASKS;
    }

    public double waiting(int task) {
        return task < waiting.length ? waiting[task] : 0;
    }

    public boolean isLast(int task) {
        return followers(task).length == 0;
    }

    /** Greater than that of each task ahead, so it sorts tasks into an order in which they can be done. */
    public int depth(int task) {
        return task < depth.length ? depth[task] : 0;
    }

    /** The soonest start that the tasks ahead allow. One whose end is NaN does not count; without any, it is NaN. */
    public double readyAt(int task, IntToDoubleFunction end) {
        double ready = Double.NaN;
        for (int other : ahead(task)) {
            double time = end.applyAsDouble(other) + waiting[task];
            ready = time > ready || Double.isNaN(ready) ? time : ready;
        }
        return ready;
    }

    /** The task and all that go before it, directly or not, by {@link #depth}. For a last step, this is its order. */
    public int[] upTo(int task) {
        return reach(task, this::ahead);
    }

    /** The task and all that follow it, likewise. */
    public int[] from(int task) {
        return reach(task, this::followers);
    }

    /** All steps of the orders that the task belongs to, likewise. */
    public int[] orderOf(int task) {
        return byDepth(Arrays.stream(from(task))
                .flatMap(later -> Arrays.stream(upTo(later)))
                .distinct()
                .boxed());
    }

    /** Tasks of which each follows the next, and the last the first; none if there is no such circle. */
    public List<Integer> circle() {
        List<Integer> path = new ArrayList<>();
        int task = firstUnreached(IntStream.range(0, depth.length));
        while (task >= 0 && !path.contains(task)) {
            path.add(task);
            task = firstUnreached(Arrays.stream(ahead[task]));
        }
        return task < 0 ? List.of() : List.copyOf(path.subList(path.indexOf(task), path.size()));
    }

    /** The array gives, for each new task, the old one or {@link Day#NEW}. Who followed a removed task follows those ahead of it. */
    Precedence select(int[] kept) {
        int[] placeOf = new int[ahead.length];
        Arrays.fill(placeOf, Day.NEW);
        for (int place = kept.length - 1; place >= 0; place--) {
            if (kept[place] != Day.NEW && kept[place] < placeOf.length) {
                placeOf[kept[place]] = place;
            }
        }
        List<Step> selected = new ArrayList<>();
        for (Step step : steps) {
            int task = step.task();
            if (placeOf[task] != Day.NEW) {
                int[] reached =
                        reach(task, other -> other == task || placeOf[other] == Day.NEW ? ahead(other) : NO_TASKS);
                selected.add(new Step(
                        placeOf[task],
                        Arrays.stream(reached)
                                .filter(other -> other != task && placeOf[other] != Day.NEW)
                                .mapToObj(other -> placeOf[other])
                                .toList(),
                        step.waiting()));
            }
        }
        return new Precedence(selected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Precedence that && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    @Override
    public String toString() {
        return steps.toString();
    }

    private int firstUnreached(IntStream tasks) {
        return tasks.filter(task -> depth[task] < 0).findFirst().orElse(-1);
    }

    private int[] reach(int task, IntFunction<int[]> next) {
        Set<Integer> reached = new LinkedHashSet<>(List.of(task));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            Arrays.stream(next.apply(open.remove())).filter(reached::add).forEach(open::add);
        }
        return byDepth(reached.stream());
    }

    private int[] byDepth(Stream<Integer> tasks) {
        return tasks.sorted(Comparator.<Integer>comparingInt(this::depth).thenComparing(Comparator.naturalOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] depths() {
        int[] depths = new int[ahead.length];
        Arrays.fill(depths, -1);
        int[] missing = Arrays.stream(ahead).mapToInt(tasks -> tasks.length).toArray();
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, missing.length).filter(task -> missing[task] == 0).forEach(open::add);
        while (!open.isEmpty()) {
            int task = open.remove();
            depths[task] =
                    Arrays.stream(ahead[task]).map(other -> depths[other]).max().orElse(-1) + 1;
            Arrays.stream(followers[task]).filter(next -> --missing[next] == 0).forEach(open::add);
        }
        return depths;
    }
}
