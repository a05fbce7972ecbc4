package org.outrank.study.plans;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.graph.Notation;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Violation;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;

/**
 * Moves and pins the tasks of a run's schedule by hand. A run is a record, so the first change makes a run of its own,
 * which holds the edited schedule as its choice beside the one before. Further changes update that run, until its
 * schedule is handed out. Previews touch nothing of the model, so any thread may make them.
 */
public final class HandEdit {
    /** What such a run has for its solver. */
    public static final String SOLVER = "by hand";

    private static final int MOST_PLACES = 5;

    /** So many late orders fit into the line below the chart. */
    private static final int MOST_NAMED = 3;

    private final ScheduleEntry source;
    private final Run run;
    private final Problem problem;
    private final Schedule schedule;
    private final List<Violation> violations;
    private final Outranking outranking;
    private final List<Notation> notations;
    private final Set<String> pinnedByData;

    /**
     * What a move would give.
     *
     * @param broken the rules that the schedule would break, as clauses
     * @param waiting a sentence if a machine would stand idle until a step ahead has ended
     */
    public record Preview(Placement placement, Schedule schedule, List<String> broken, Optional<String> waiting) {
        public boolean needsWarning() {
            return !broken.isEmpty() || waiting.isPresent();
        }
    }

    public HandEdit(ScheduleEntry source) {
        if (!isPossible(source)) {
            throw new InputException("Only a run's schedule can be changed by hand; choose one of the results.");
        }
        this.source = source;
        run = (Run) source.eContainer();
        Preferences preferences = ParameterSets.preferences(run.getParameters());
        outranking = new Outranking(preferences);
        problem = Instances.problem(source.getInstance()).orderedBy(preferences.names());
        schedule = Schedules.schedule(source, problem)
                .holding(
                        source.getHeldStarts() == null
                                ? new double[0]
                                : source.getHeldStarts().array());
        violations = problem.timetable(schedule).violations();
        notations = Graphs.notations(ParameterSets.criteria(run.getParameters()), source.getInstance());
        pinnedByData = Plans.pinnedByData(source.getInstance());
    }

    public static boolean isPossible(ScheduleEntry schedule) {
        return schedule.eContainer() instanceof Run
                && Schedules.assignment(schedule).isPresent();
    }

    public Problem problem() {
        return problem;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** Why the move cannot be made at all. One that merely breaks a rule can, since a swap takes two moves. */
    public Optional<String> refusal(Placement to) {
        Instance instance = problem.instance();
        String task = instance.tasks().get(to.task());
        int[] there = schedule.sequences()[to.machine()];
        if (instance.day().task(to.task()).hasStarted()) {
            return Optional.of(task + " has started, so it stays.");
        }
        if (!instance.canTake(to.task(), to.machine())) {
            return Optional.of(instance.machines().get(to.machine()) + " may not take " + task + ".");
        }
        return to.place() < there.length
                        && instance.day().task(there[to.place()]).hasStarted()
                ? Optional.of(instance.tasks().get(there[to.place()]) + " has started, so nothing can go before it.")
                : StepMove.of(problem, schedule, violations, to).refusal();
    }

    public Preview preview(Placement to) {
        double[] held = schedule.heldStartsWithout(to.task());
        // A task that this move puts off waits for its start again when the next one makes room.
        Schedule moved = problem.schedule(
                        StepMove.of(problem, schedule, violations, to).sequences(), held)
                .holding(held);
        return new Preview(
                to,
                moved,
                broken(
                        moved,
                        violation -> violation.rule() != Violation.Rule.PIN
                                || violation.slot().task() != to.task()
                                || isHeld(to.task())),
                StepWait.sentence(problem, schedule, moved, to.task()));
    }

    /** "finish 16:20 (12 min sooner), risk 7%. Slightly better than before." */
    public String describe(Preview preview) {
        String judgement = newlyLate(preview.schedule()) + verdict(preview);
        // Behind a cause the values come last, since the line below the chart may have no room for all.
        return preview.waiting()
                .map(cause -> (cause + " " + judgement + " " + values(preview, false)).strip())
                .orElseGet(() -> values(preview, true) + judgement);
    }

    /** The same with only the values that change. */
    public String describeBriefly(Preview preview) {
        return values(preview, false) + verdict(preview);
    }

    private String values(Preview preview, boolean whole) {
        double[] values = preview.schedule().values();
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            Notation notation = notations.get(k);
            if (!Tolerance.same(values[k], schedule.values()[k])) {
                parts.add(notation.named(values[k]) + " (" + notation.change(values[k], schedule.values()[k]) + ")");
            } else if (whole) {
                parts.add(notation.named(values[k]));
            }
        }
        return parts.isEmpty() ? "" : Vocabulary.capital(String.join(", ", parts)) + ". ";
    }

    private String verdict(Preview preview) {
        return preview.broken().isEmpty() ? relation(preview.schedule()) : breaks(preview.broken());
    }

    /** A sentence and a space; empty if no order becomes late. */
    private String newlyLate(Schedule moved) {
        List<Integer> already =
                new Orders(problem, schedule).late().stream().map(Order::task).toList();
        Orders orders = new Orders(problem, moved);
        List<Order> late = orders.late().stream()
                .filter(order -> !already.contains(order.task()))
                .toList();
        String names = late.size() <= MOST_NAMED + 1
                ? orders.list(late, Order::name)
                : late.stream().limit(MOST_NAMED).map(Order::name).collect(Collectors.joining(", ")) + " and "
                        + Texts.count(late.size() - MOST_NAMED, "other");
        return late.isEmpty() ? "" : names + (late.size() == 1 ? " becomes" : " become") + " late. ";
    }

    /** A sentence on the rules that the schedule breaks as it is, if any. */
    public Optional<String> warning() {
        return Optional.of(broken(schedule, violation -> true))
                .filter(broken -> !broken.isEmpty())
                .map(HandEdit::breaks);
    }

    /** The best place on each of the best few machines, those that break no rule first. */
    public List<Preview> bestPlaces(int task, Progress progress) {
        List<Preview> places = new ArrayList<>();
        for (int machine : IntStream.range(0, schedule.sequences().length).toArray()) {
            progress.throwIfCancelled();
            List<Preview> here = IntStream.iterate(
                            schedule.sequences()[machine].length, place -> place >= 0, place -> place - 1)
                    .mapToObj(place -> new Placement(task, machine, place))
                    .filter(to -> refusal(to).isEmpty()
                            && !Arrays.deepEquals(to.applyTo(schedule.sequences()), schedule.sequences()))
                    .map(this::preview)
                    .toList();
            ranked(here).stream().findFirst().ifPresent(places::add);
        }
        return ranked(places).stream().limit(MOST_PLACES).toList();
    }

    /** Pins the task where it goes, so that Improve leaves it there. Call it within an edit. */
    public ScheduleEntry move(Study study, Preview preview) {
        Placement to = preview.placement();
        return store(study, isHeld(to.task()) ? problem : pinned(to.task(), to.machine()), preview.schedule());
    }

    /** Pins a placed task where it is, or unpins it. Call it within an edit. */
    public ScheduleEntry togglePin(Study study, int task) {
        TaskRule rule = problem.instance().day().task(task);
        if (rule.hasStarted()) {
            throw new InputException(problem.instance().tasks().get(task) + " has started, so it stays in any case.");
        }
        return store(study, pinned(task, rule.isPinned() ? TaskRule.UNPINNED : schedule.machineOf()[task]), schedule);
    }

    private Problem pinned(int task, int machine) {
        Day day = problem.instance().day();
        return problem.with(
                problem.instance().with(day.with(task, day.task(task).pinnedTo(machine))));
    }

    /** A pin by hand follows its task; one in the user's instance is a rule. */
    private boolean isHeld(int task) {
        return problem.instance().day().task(task).isPinned()
                && pinnedByData.contains(problem.instance().tasks().get(task));
    }

    /** What the schedule does not break as it is comes first, since only the first is told. */
    private List<String> broken(Schedule moved, Predicate<Violation> counts) {
        return Stream.concat(
                        problem.timetable(moved).violations().stream()
                                .filter(counts)
                                .sorted(Comparator.comparing(this::isBrokenAlready))
                                .map(violation -> violation.describe(problem.instance())),
                        problem.missedLimits(moved.values()).stream()
                                .map(limit -> "the limit is "
                                        + notations.get(problem.indexOf(limit)).limit(limit.atMost(), limit.value())))
                .distinct()
                .toList();
    }

    private boolean isBrokenAlready(Violation violation) {
        return violations.stream()
                .anyMatch(old -> old.rule() == violation.rule()
                        && old.slot().task() == violation.slot().task()
                        && old.slot().machine() == violation.slot().machine());
    }

    private List<Preview> ranked(List<Preview> previews) {
        List<double[]> values =
                previews.stream().map(preview -> preview.schedule().values()).toList();
        return previews.isEmpty()
                ? previews
                : new Ranking(outranking, values)
                        .order().stream()
                                .map(previews::get)
                                .sorted(Comparator.comparingInt(
                                        preview -> preview.broken().size()))
                                .toList();
    }

    private String relation(Schedule moved) {
        if (moved.leftOut().length < schedule.leftOut().length) {
            return "It fits.";
        }
        double[] after = moved.values();
        Verdict verdict = outranking.verdict(after, schedule.values());
        Relation relation = outranking.holds(Relation.I, after, schedule.values()) ? Relation.I : verdict.relation();
        if (relation == null || relation == Relation.R) {
            return "Hard to compare with before.";
        }
        String grade = relation == Relation.P ? "Clearly " : relation == Relation.Q ? "Slightly " : "On balance ";
        return relation == Relation.I
                ? "About the same as before."
                : grade + (verdict.reversed() ? "worse" : "better") + " than before.";
    }

    private static String breaks(List<String> broken) {
        return "Breaks a rule: " + broken.get(0)
                + (broken.size() > 1 ? "; and " + (broken.size() - 1) + " more." : ".");
    }

    private ScheduleEntry store(Study study, Problem changed, Schedule edited) {
        boolean needed =
                source.getHandedOut() > 0 || study.getRuns().stream().anyMatch(other -> other.getPrevious() == source);
        Run target =
                run.getSolver().equals(SOLVER) && run.getResults().get(0) == source && !needed ? run : newRun(study);
        InstanceEntry version =
                InstanceVersions.add(study, Instances.variant(source.getInstance(), changed), source.getInstance());
        ScheduleEntry entry = Schedules.entry(
                "By hand", ScheduleOrigin.EDITED, ParameterSets.criteria(run.getParameters()), version, edited);
        if (target == run) {
            target.getResults().remove(source);
        }
        target.getResults().add(0, entry);
        target.setInstance(version);
        target.setChosen(entry);
        return entry;
    }

    private Run newRun(Study study) {
        Run added = OutrankFactory.eINSTANCE.createRun();
        added.setSolver(SOLVER);
        added.setStarted(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        added.setFingerprint(run.getFingerprint());
        added.setParameters(EcoreUtil.copy(run.getParameters()));
        added.setParameterSource(run.getParameterSource());
        added.setPrevious(source);
        ScheduleEntry before = EcoreUtil.copy(source);
        before.setName("Before");
        before.setHandedOut(0);
        added.getResults().add(before);
        return Names.add(
                study.getRuns(), added, run.getName().replaceFirst(", by hand( \\(\\d+\\))?$", "") + ", by hand");
    }
}
