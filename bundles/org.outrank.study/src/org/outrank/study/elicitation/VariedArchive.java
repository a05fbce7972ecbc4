package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.DiverseSelection;
import org.outrank.elicitation.Inference;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.Names;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/**
 * Makes schedules to judge from an instance. Short searches for people with different priorities give good schedules,
 * and a varied few of the plausible ones are kept. It is a snapshot, so {@link #search} may run on any thread.
 */
public final class VariedArchive {
    private static final int SIZE = 12;
    private static final long EVALUATIONS = 20_000;
    private static final int SPOILED_COPIES = 200;

    /** A day that lasts more than this many times the shortest is no choice for anyone, and teaches nothing. */
    private static final double LONGEST_DAY = 1.5;

    private final InstanceEntry instance;
    private final Problem problem;
    private final List<Criterion> criteria;

    /** Throws an {@code InputException} if the instance cannot be scheduled. */
    public VariedArchive(InstanceEntry instance) {
        this.instance = instance;
        problem = Instances.problem(instance);
        criteria = Criteria.of(Instances.criteria(instance));
    }

    /** Twelve schedules with distinct values, or as many as were found. Throws an {@code InputException} if none is within the limits. */
    public List<Schedule> search(Progress progress) {
        List<Schedule> found = new ArrayList<>();
        for (int favourite = -1; favourite < criteria.size(); favourite++) {
            progress.throwIfCancelled();
            progress.report((favourite + 1.0) / (criteria.size() + 1), "Making varied schedules");
            SolverSettings settings = SolverSettings.seeded(favourite).withEvaluations(EVALUATIONS);
            found.addAll(Solvers.named(Solvers.DEFAULT_ID)
                    .solve(problem, favouring(favourite), settings, silent(progress))
                    .schedules());
        }
        progress.throwIfCancelled();
        found.removeIf(schedule -> !problem.missedLimits(schedule.values()).isEmpty());
        if (found.isEmpty()) {
            throw new InputException("No schedule of \"" + instance.getName() + "\" was found within "
                    + Texts.list(problem.limits().stream()
                            .map(ObjectiveLimit::formula)
                            .toList())
                    + ". Widen a limit, or solve the instance to see how near it gets.");
        }
        Predicate<Schedule> plausible = plausibleBeside(found);
        found.removeIf(plausible.negate());
        List<Schedule> picked = varied(SolverResult.rankedFront(new Outranking(favouring(-1)), found));
        return picked.size() == SIZE ? picked : withSpoiledCopies(picked, plausible);
    }

    /** Adds what {@link #search} found to the archive. */
    public List<ScheduleEntry> addTo(Study study, List<Schedule> schedules) {
        List<ScheduleEntry> added = new ArrayList<>();
        for (Schedule schedule : schedules) {
            ScheduleEntry entry =
                    Schedules.entry("", ScheduleOrigin.GENERATED, Instances.criteria(instance), instance, schedule);
            added.add(Names.add(study.getArchive(), entry, instance.getName() + " " + (char) ('A' + added.size())));
        }
        return added;
    }

    /** It breaks no rule or limit, leaves out no more than it must, and does not end absurdly late. */
    private Predicate<Schedule> plausibleBeside(List<Schedule> found) {
        double leftOut =
                found.stream().mapToDouble(problem::weightLeftOut).min().orElseThrow();
        double shortest = found.stream()
                .filter(schedule -> problem.weightLeftOut(schedule) <= leftOut)
                .mapToDouble(this::length)
                .min()
                .orElseThrow();
        return schedule -> problem.weightLeftOut(schedule) <= leftOut
                && length(schedule) <= LONGEST_DAY * shortest
                && problem.missedLimits(schedule.values()).isEmpty()
                && problem.timetable(schedule).violations().isEmpty();
    }

    /** From the first start to the last end; 0 if no objective cares, or the analyst has said what is too long. */
    private double length(Schedule schedule) {
        for (int k = 0; k < criteria.size(); k++) {
            int objective = k;
            if (problem.isLastEnd(k) && problem.limits().stream().noneMatch(l -> problem.indexOf(l) == objective)) {
                Timetable timetable = problem.timetable(schedule);
                return timetable.end()
                        - timetable.slots().stream()
                                .mapToDouble(Slot::start)
                                .min()
                                .orElse(0);
            }
        }
        return 0;
    }

    /** One criterion outweighs all the others together; with none as the favourite, all weigh the same. */
    private Preferences favouring(int favourite) {
        return new Preferences(
                IntStream.range(0, criteria.size())
                        .mapToObj(k -> new CriterionPreference(
                                criteria.get(k),
                                k == favourite ? criteria.size() : 1,
                                0,
                                CriterionPreference.NO_VETO,
                                CriterionPreference.NO_VETO))
                        .toList(),
                2.0 / 3,
                0.2,
                0.1);
    }

    /** Where the objectives hardly conflict, few schedules are efficient, and worse ones fill the archive. */
    private List<Schedule> withSpoiledCopies(List<Schedule> efficient, Predicate<Schedule> plausible) {
        Random random = new Random(Inference.DEFAULT_SEED);
        List<Schedule> pool = new ArrayList<>(efficient);
        for (int copy = 0; copy < SPOILED_COPIES; copy++) {
            int[] machineOf = efficient.get(copy % efficient.size()).machineOf().clone();
            for (int moves = random.nextInt(3); moves >= 0; moves--) {
                int task = random.nextInt(machineOf.length);
                int[] allowed = problem.instance().allowedMachines(task);
                machineOf[task] = allowed[random.nextInt(allowed.length)];
            }
            pool.add(problem.schedule(machineOf));
        }
        pool.removeIf(plausible.negate());
        return Stream.concat(
                        efficient.stream(),
                        varied(pool).stream()
                                .filter(s -> efficient.stream().noneMatch(e -> Tolerance.same(e.values(), s.values()))))
                .limit(SIZE)
                .toList();
    }

    private static List<Schedule> varied(List<Schedule> pool) {
        return DiverseSelection.pick(pool.stream().map(Schedule::values).toList(), SIZE).stream()
                .map(pool::get)
                .toList();
    }

    private static SolverProgress silent(Progress progress) {
        return new SolverProgress() {
            @Override
            public void report(double fraction, String message) {
                // The searches are too short to be worth a report of their own.
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
