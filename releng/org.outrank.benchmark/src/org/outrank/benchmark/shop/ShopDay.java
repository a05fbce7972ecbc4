package org.outrank.benchmark.shop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.InstanceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.solver.front.FrontSearch;

/**
 * A workshop day whose objectives are finish, lateness and cost, in that order. On a day with shifts, lateness is the
 * number of late orders.
 *
 * @param folder where it was read from, unless it was drawn
 */
record ShopDay(String name, Problem problem, Optional<Path> folder) {
    static final int OBJECTIVES = 3;
    static final List<Objective> PLAIN_OBJECTIVES =
            objectives("time=makespan(time)", "lateness=tardiness(time)", "cost=sum(cost)");
    static final List<Objective> SHIFT_OBJECTIVES =
            objectives("time=makespan(time)", "late=late(time)", "cost=cost(time)");

    private static final Pattern DRAWN = Pattern.compile("([a-z]+):([1-9]\\d{0,4})x([1-9]\\d{0,2}):(\\d{1,18})");
    private static final int GRID_STEPS = 4;

    /** Takes a folder, or MAKE:TASKSxMACHINES:SEED. */
    static ShopDay of(String argument) {
        Matcher drawn = DRAWN.matcher(argument);
        if (drawn.matches()) {
            ShopGenerator generator = new ShopGenerator(
                    Integer.parseInt(drawn.group(2)), Integer.parseInt(drawn.group(3)), Long.parseLong(drawn.group(4)));
            return new ShopDay(argument, generator.draw(drawn.group(1)), Optional.empty());
        }
        Path folder = Path.of(argument).toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            throw new InputException(argument + " is no day; give a folder, or MAKE:TASKSxMACHINES:SEED.");
        }
        List<Path> files = Stream.of("pairs.csv", "tasks.csv", "downtimes.csv", "setups.csv")
                .map(folder::resolve)
                .toList();
        Problem problem =
                InstanceFiles.read(files, new TableReader(notice -> {})).problem(PLAIN_OBJECTIVES);
        return new ShopDay(String.valueOf(folder.getFileName()), problem, Optional.of(folder));
    }

    int tasks() {
        return problem.instance().taskCount();
    }

    int machines() {
        return problem.instance().machineCount();
    }

    List<Criterion> criteria() {
        return problem.objectiveNames().stream()
                .map(objective -> new Criterion(objective, Direction.MIN))
                .toList();
    }

    /** A new one for each thread. */
    SequenceMeasure measure() {
        return hasShifts() ? new CalendarMeasure(problem) : new PlainMeasure(problem);
    }

    /** The annealer's prices, each from its least at 0 to its greatest at 1. */
    Prices prices(double timeShare, double latenessShare) {
        double time = machines() * Math.pow(2, -2.5 + 4.5 * timeShare);
        double lateness = Math.pow(2, -4 + 5 * latenessShare);
        if (!hasShifts()) {
            return new Prices(time, lateness, 10 * (1 + lateness) + time);
        }
        // A quarter of a week is working time, an order is five times as long, and a late one costs 25 to 800.
        return new Prices(time / 4, 400 * lateness, 50 + 100 * lateness + time);
    }

    Prices middlePrices() {
        return prices(0.5, 0.5);
    }

    /** Evenly over the annealer's prices, with their ends. */
    List<Prices> priceGrid() {
        List<Prices> grid = new ArrayList<>();
        for (int time = 0; time <= GRID_STEPS; time++) {
            for (int lateness = 0; lateness <= GRID_STEPS; lateness++) {
                grid.add(prices((double) time / GRID_STEPS, (double) lateness / GRID_STEPS));
            }
        }
        return grid;
    }

    /** What the product's search finds when the clock stops it. Its greedy start counts towards the time. */
    Points explore(double seconds, long seed) {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        FrontSearch search = new FrontSearch(problem, Collections.nCopies(OBJECTIVES, Direction.MIN), seed);
        search.explore(Long.MAX_VALUE, () -> System.nanoTime() - end > 0);
        return Points.of(search.schedules());
    }

    /** The plain annealer and Timefold cannot plan such a day. */
    boolean hasSteps() {
        return !problem.instance().day().precedence().isEmpty();
    }

    boolean hasShifts() {
        return !problem.instance().day().hours().shifts().isEmpty();
    }

    private static List<Objective> objectives(String... formulas) {
        return Stream.of(formulas).map(Objective::parse).toList();
    }
}
