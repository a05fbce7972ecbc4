package org.outrank.study.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Names;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;

/** The example's day with times and limits: shifts, breaks, windows, washing between freights, caps and a pin. */
public final class ExampleDay {
    private static final long SEED = 4;
    private static final int DELIVERIES = 28;
    private static final int DRIVERS = 8;
    private static final int HOUR = 60;
    private static final int MOST_LOADS = 5;
    private static final List<String> FREIGHTS = List.of("food", "timber", "cement");
    private static final List<String> CUSTOMERS =
            List.of("Alder & Sons", "Brook Depot", "Castle Yard", "Dale Trading", "Elm Wholesale");

    private ExampleDay() {}

    /** Adds the day to the {@link ExampleStudy}, with parameters that also weigh lateness. */
    public static Study addTo(Study study) {
        List<CriterionPreference> criteria = new ArrayList<>(
                ParameterSets.preferences(study.getActiveParameters()).criteria());
        criteria.add(new CriterionPreference(new Criterion("lateness", "min", Direction.MIN), 0.35, 10, 90, 150));
        ParameterSet published = study.getActiveParameters();
        ParameterSets.add(
                        study,
                        "With lateness",
                        new Preferences(criteria, published.getLambda(), published.getBeta(), published.getEpsilon()))
                .setNotes("The published values, and made-up ones for lateness.");
        study.setActiveParameters(published);
        Names.find(study.getCriteria(), "criterion", "lateness")
                .setNotes("The minutes past the due times, times each delivery's weight");
        List<Objective> objectives = new ArrayList<>(ExampleStudy.OBJECTIVES);
        objectives.add(new Objective("lateness", Aggregate.TARDINESS, "time"));
        InstanceEntry entry = Instances.add(study, "Thursday", thursday(), objectives);
        entry.setSource("Synthetic");
        Instances.setLimits(entry, List.of(new ObjectiveLimit("time", true, 19 * HOUR)));
        study.setTaskWord("delivery");
        study.setMachineWord("driver");
        return study;
    }

    private static int safestDriver(Instance instance, int delivery) {
        return Arrays.stream(instance.allowedMachines(delivery))
                .boxed()
                .min(Comparator.comparingDouble(driver -> instance.value("risk", delivery, driver)))
                .orElseThrow();
    }

    private static Instance thursday() {
        Random random = new Random(SEED);
        Instance instance = ExampleStudy.day(DELIVERIES, DRIVERS, random);
        List<TaskRule> tasks = new ArrayList<>();
        for (int delivery = 0; delivery < DELIVERIES; delivery++) {
            int kind = delivery % 6;
            tasks.add(new TaskRule(
                    kind == 0 ? (9 + random.nextInt(3)) * HOUR : 0,
                    kind == 1 || kind == 3 ? (9 + random.nextInt(4)) * HOUR : Day.NEVER,
                    kind == 4 ? (14 + random.nextInt(3)) * HOUR : Day.NEVER,
                    kind == 3 ? 2 : 1,
                    FREIGHTS.get(random.nextInt(FREIGHTS.size())),
                    delivery == 2 ? safestDriver(instance, delivery) : TaskRule.UNPINNED,
                    Double.NaN));
        }
        List<MachineRule> drivers = new ArrayList<>();
        for (int driver = 0; driver < DRIVERS; driver++) {
            double from = (driver % 3 == 2 ? 8 : 7) * HOUR;
            List<Downtime> breaks = driver % 4 == 1 ? List.of(new Downtime(12 * HOUR, 12.5 * HOUR)) : List.of();
            drivers.add(new MachineRule(from, from + 12 * HOUR, MOST_LOADS, Map.of("time", 10.5 * HOUR), breaks));
        }
        Setups washing = new Setups.Builder()
                .add("cement", "food", Setups.ALL_MACHINES, 30)
                .add("timber", "food", Setups.ALL_MACHINES, 20)
                .add("cement", "timber", Setups.ALL_MACHINES, 15)
                .add("food", "cement", Setups.ALL_MACHINES, 10)
                .add("food", "timber", Setups.ALL_MACHINES, 10)
                .add("timber", "cement", Setups.ALL_MACHINES, 10)
                .build();
        return instance.with(new Day(tasks, drivers, washing, WorkingHours.NONE, 0, Clock.MINUTES))
                .with(columns(tasks, random));
    }

    private static TaskColumns columns(List<TaskRule> tasks, Random random) {
        return TaskColumns.NONE
                .with(
                        "Customer",
                        tasks.stream()
                                .map(task -> CUSTOMERS.get(random.nextInt(CUSTOMERS.size())))
                                .toList())
                .with("Freight", tasks.stream().map(TaskRule::family).toList())
                .with(
                        "Pallets",
                        tasks.stream()
                                .map(task -> String.valueOf(4 + random.nextInt(20)))
                                .toList());
    }
}
