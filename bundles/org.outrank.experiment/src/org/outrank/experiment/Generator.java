package org.outrank.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/** Synthetic instances of the two kinds in Rivera et al. 2022. Each depends only on the seed and its own features. */
public final class Generator {
    public static final List<Integer> PAPER_TASKS = List.of(100, 200, 500);
    public static final List<Integer> PAPER_MACHINES = List.of(5, 10, 15);
    public static final List<Integer> PAPER_CLASSES = List.of(1, 2, 3, 4, 5);

    /** On the six days of Table 2. */
    public static final List<Integer> PAPER_DELIVERIES = List.of(30, 30, 25, 30, 26, 28);

    public static final List<Integer> PAPER_DRIVERS = List.of(10, 8, 7, 8, 7, 6);

    private static final int[] CLASS_LIMITS = {25, 50, 100, 200, 500};
    private static final int CONTAINER_SIZE = 100;
    private static final int MOST_DAYS = 1000;
    private static final int MOST_PAIRS = 2_000_000;

    private Generator() {}

    /** The 45 instances of section 4.2. */
    public static List<Case> paperInstances(long seed) {
        return material(seed, PAPER_TASKS, PAPER_MACHINES, PAPER_CLASSES);
    }

    /** An instance for each combination. */
    public static List<Case> material(long seed, List<Integer> tasks, List<Integer> machines, List<Integer> classes) {
        List<Case> cases = new ArrayList<>();
        for (int taskCount : new LinkedHashSet<>(tasks)) {
            for (int machineCount : new LinkedHashSet<>(machines)) {
                new LinkedHashSet<>(classes)
                        .forEach(paperClass -> cases.add(material(seed, taskCount, machineCount, paperClass)));
            }
        }
        return cases;
    }

    /** Six days of the sizes in Table 2. */
    public static List<Case> paperDays(long seed) {
        return freightDays(seed, PAPER_DELIVERIES.size(), PAPER_DELIVERIES, PAPER_DRIVERS);
    }

    /** The days take the sizes in turn, and start again when they run out. */
    public static List<Case> freightDays(long seed, int days, List<Integer> deliveries, List<Integer> drivers) {
        if (days < 1 || days > MOST_DAYS) {
            throw new InputException("The number of days is " + days + "; choose 1 to " + MOST_DAYS + ".");
        }
        return IntStream.range(0, days)
                .mapToObj(i ->
                        freightDay(seed, i + 1, deliveries.get(i % deliveries.size()), drivers.get(i % drivers.size())))
                .toList();
    }

    /** Drivers differ in pace, experience and care, and deliveries in length. The preferences are the paper's. */
    static Case freightDay(long seed, int day, int deliveries, int drivers) {
        checkSize(deliveries, drivers);
        SplittableRandom random = stream(seed, deliveries, drivers, -day);
        double[] minutes = random.doubles(deliveries, 50, 220).toArray();
        double[] pace = random.doubles(drivers, 0.85, 1.2).toArray();
        double[] experience = random.doubles(drivers, 430, 470).toArray();
        double[] failureRate = random.doubles(drivers, 3, 10).toArray();
        double[] time = new double[deliveries * drivers];
        double[] reliability = new double[time.length];
        double[] risk = new double[time.length];
        for (int pair = 0; pair < time.length; pair++) {
            int driver = pair % drivers;
            time[pair] = Math.rint(minutes[pair / drivers] * pace[driver] * random.nextDouble(0.85, 1.15));
            reliability[pair] = Math.rint(experience[driver] + random.nextDouble(-30, 30));
            risk[pair] = Math.min(100, Math.rint(-failureRate[driver] * StrictMath.log(1 - random.nextDouble())));
        }
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("time", time);
        measures.put("reliability", reliability);
        measures.put("risk", risk);
        Problem problem = new Problem(
                new Instance(names("T", 1, deliveries), names("D", 1, drivers), measures),
                List.of(
                        new Objective("time", Aggregate.MAKESPAN, "time"),
                        new Objective("reliability", Aggregate.MEDIAN, "reliability"),
                        new Objective("risk", Aggregate.MAX, "risk")));
        return new Case(
                "day-" + day,
                problem,
                withPaperLevels(
                        new CriterionPreference(new Criterion("time", "min", Direction.MIN), 0.41, 11, 95, 145),
                        new CriterionPreference(new Criterion("reliability", Direction.MAX), 0.23, 2, 17, 25),
                        new CriterionPreference(new Criterion("risk", "%", Direction.MIN), 0.36, 1, 8, 12)));
    }

    /** Times and materials are whole numbers, uniform from 1 to the class's limit. */
    private static Case material(long seed, int tasks, int machines, int paperClass) {
        checkSize(tasks, machines);
        if (!PAPER_CLASSES.contains(paperClass)) {
            throw new InputException("There is no class " + paperClass + "; choose 1 to " + CLASS_LIMITS.length + ".");
        }
        SplittableRandom random = stream(seed, tasks, machines, paperClass);
        int limit = CLASS_LIMITS[paperClass - 1];
        double[] material =
                random.ints(tasks * machines, 1, limit + 1).asDoubleStream().toArray();
        double[] time =
                random.ints(tasks * machines, 1, limit + 1).asDoubleStream().toArray();
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("material", material);
        measures.put("time", time);
        Problem problem = new Problem(
                new Instance(names("", 0, tasks), names("", 0, machines), measures),
                List.of(
                        new Objective("time", Aggregate.MAKESPAN, "time"),
                        new Objective("containers", Aggregate.CONTAINERS, "material", CONTAINER_SIZE)));
        Preferences preferences = withPaperLevels(
                scaled("time", 0.55, leastTotal(time, machines) / machines),
                scaled("containers", 0.45, leastTotal(material, machines) / CONTAINER_SIZE));
        return new Case("i" + tasks + "-" + machines + "-class" + paperClass, problem, preferences);
    }

    /** The paper gives no preferences for these instances, so the thresholds follow a lower bound of the objective. */
    private static CriterionPreference scaled(String name, double weight, double bound) {
        double indifference = Math.max(1, Math.rint(0.03 * bound));
        return new CriterionPreference(
                new Criterion(name, Direction.MIN), weight, indifference, 5 * indifference, 10 * indifference);
    }

    private static Preferences withPaperLevels(CriterionPreference... criteria) {
        return new Preferences(List.of(criteria), 0.67, 0.13, 0.08);
    }

    private static double leastTotal(double[] matrix, int machines) {
        return IntStream.range(0, matrix.length / machines)
                .mapToDouble(task -> Arrays.stream(matrix, task * machines, (task + 1) * machines)
                        .min()
                        .orElseThrow())
                .sum();
    }

    private static void checkSize(int tasks, int machines) {
        if (tasks < 1 || machines < 1 || (long) tasks * machines > MOST_PAIRS) {
            throw new InputException("An instance of " + tasks + " × " + machines + " cannot be made; choose at least 1"
                    + " task and 1 machine, and at most " + MOST_PAIRS + " pairs of the two.");
        }
    }

    private static SplittableRandom stream(long seed, int... features) {
        long mixed = seed;
        for (int feature : features) {
            mixed = new SplittableRandom(mixed).nextLong() + feature;
        }
        return new SplittableRandom(mixed);
    }

    private static List<String> names(String prefix, int first, int count) {
        return IntStream.range(first, first + count).mapToObj(i -> prefix + i).toList();
    }
}
