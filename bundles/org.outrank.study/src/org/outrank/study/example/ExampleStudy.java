package org.outrank.study.example;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;

/** A synthetic freight study, the same every time, that is ready both to be solved and to be judged. */
public final class ExampleStudy {
    private static final long SEED = 2022;
    private static final double SHARE_NOT_ALLOWED = 0.06;
    private static final List<String> DRIVERS =
            List.of("Ana", "Bruno", "Carmen", "Diego", "Elena", "Felipe", "Gloria", "Hugo", "Irene", "Jorge");
    private static final Preferences PAPER = new Preferences(
            List.of(
                    new CriterionPreference(new Criterion("time", "min", Direction.MIN), 0.41, 11, 95, 145),
                    new CriterionPreference(new Criterion("reliability", "trips", Direction.MAX), 0.23, 2, 17, 25),
                    new CriterionPreference(new Criterion("risk", "%", Direction.MIN), 0.36, 1, 8, 12)),
            0.67,
            0.13,
            0.08);
    static final List<Objective> OBJECTIVES = List.of(
            new Objective("time", Aggregate.MAKESPAN, "time"),
            new Objective("reliability", Aggregate.MEDIAN, "reliability"),
            new Objective("risk", Aggregate.MAX, "risk"));

    /** Chosen so that the pairs differ by little, by much, and in opposite directions. */
    private static final double[][] PAST_DAYS = {
        {502, 444, 11}, {510, 445, 10}, {455, 423, 16}, {620, 466, 8}, {545, 458, 13},
        {478, 436, 19}, {566, 441, 7}, {680, 432, 17}, {537, 450, 9}, {462, 454, 23}
    };

    private ExampleStudy() {}

    public static Study create() {
        Study study = StudyFiles.create("Freight example");
        study.setNotes("A haulier gives each day's deliveries to its drivers. All data in this study is synthetic.");
        ParameterSets.add(study, "Published coordinator", PAPER)
                .setNotes("The values of Rivera et al. 2022, doi 10.1016/j.engappai.2021.104556.");
        study.getCriteria().get(0).setNotes("When the last driver finishes");
        study.getCriteria().get(1).setNotes("The driver's good trips with such freight, for the median delivery");
        study.getCriteria().get(2).setNotes("The driver's share of bad trips, for the riskiest delivery");
        Random random = new Random(SEED);
        addDay(study, "Monday", day(24, 8, random));
        addDay(study, "Tuesday", day(26, 9, random));
        addDay(study, "Wednesday", day(30, 10, random));
        for (int day = 0; day < PAST_DAYS.length; day++) {
            study.getArchive()
                    .add(Schedules.entry(
                            "Day " + (day + 1), ScheduleOrigin.GENERATED, study.getCriteria(), PAST_DAYS[day]));
        }
        return study;
    }

    private static void addDay(Study study, String name, Instance day) {
        Instances.add(study, name, day, OBJECTIVES).setSource("Synthetic");
    }

    /** Fast drivers take more risks, so that the objectives conflict. */
    static Instance day(int deliveries, int drivers, Random random) {
        double[] haste = random.doubles(drivers).toArray();
        double[] time = new double[deliveries * drivers];
        double[] reliability = new double[time.length];
        double[] risk = new double[time.length];
        for (int delivery = 0; delivery < deliveries; delivery++) {
            double usualMinutes = 70 + 130 * random.nextDouble();
            int surelyAllowed = random.nextInt(drivers);
            for (int driver = 0; driver < drivers; driver++) {
                int pair = delivery * drivers + driver;
                double pace = 1.05 - 0.3 * haste[driver] + 0.3 * random.nextDouble();
                time[pair] = Math.round(usualMinutes * pace);
                reliability[pair] = Math.round(410 - 30 * haste[driver] + 90 * random.nextDouble());
                risk[pair] = 1 + Math.round((8 + 12 * haste[driver]) * random.nextDouble());
                if (random.nextDouble() < SHARE_NOT_ALLOWED && driver != surelyAllowed) {
                    time[pair] = Double.NaN;
                    reliability[pair] = Double.NaN;
                    risk[pair] = Double.NaN;
                }
            }
        }
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("time", time);
        measures.put("reliability", reliability);
        measures.put("risk", risk);
        List<String> names = IntStream.rangeClosed(1, deliveries)
                .mapToObj(number -> "T" + number)
                .toList();
        return new Instance(names, DRIVERS.subList(0, drivers), measures);
    }
}
