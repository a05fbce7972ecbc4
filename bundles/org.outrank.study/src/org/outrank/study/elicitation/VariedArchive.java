package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.Variety;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.Criteria;
import org.outrank.study.Instances;
import org.outrank.study.Names;
import org.outrank.study.Schedules;

/**
 * Makes schedules to judge from an instance. Short searches for people with different priorities give good schedules,
 * and a varied few of them are kept. It is a snapshot, so {@link #search} may run on any thread.
 */
public final class VariedArchive {
    private static final int SIZE = 12;
    private static final long EVALUATIONS = 20_000;
    private static final int SPOILED_COPIES = 200;

    private final InstanceEntry instance;
    private final Problem problem;
    private final List<Criterion> criteria;

    /** Throws an {@code InputException} if the instance cannot be scheduled. */
    public VariedArchive(InstanceEntry instance) {
        this.instance = instance;
        problem = Instances.problem(instance);
        criteria = Criteria.of(Instances.criteria(instance));
    }

    /** Twelve schedules with distinct values, or as many as were found. */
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
        List<Schedule> picked = varied(SolverResult.rankedFront(new Outranking(favouring(-1)), found));
        return picked.size() == SIZE ? picked : withSpoiledCopies(picked);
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
    private List<Schedule> withSpoiledCopies(List<Schedule> efficient) {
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
        return Stream.concat(
                        efficient.stream(),
                        varied(pool).stream()
                                .filter(s -> efficient.stream().noneMatch(e -> Tolerance.same(e.values(), s.values()))))
                .limit(SIZE)
                .toList();
    }

    private static List<Schedule> varied(List<Schedule> pool) {
        return Variety.pick(pool.stream().map(Schedule::values).toList(), SIZE).stream()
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
