package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.day.DispatchFile;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.replan.BrokenRules;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.replan.Ladder;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.graph.Graphs;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Quantity;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.SolveRequest;

/** Repairs a plan within a study. It takes what it needs of the model when it is made, and touches it again to store. */
public final class Replanning {
    private final InstanceEntry instance;
    private final ParameterSet parameters;
    private final Preferences preferences;
    private final Problem problem;
    private final DispatchedPlan plan;
    private final @Nullable ScheduleEntry source;
    private final Set<String> pinnedByData;

    private Replanning(
            InstanceEntry instance,
            ParameterSet parameters,
            Problem problem,
            DispatchedPlan plan,
            @Nullable ScheduleEntry source) {
        this.instance = instance;
        this.parameters = parameters;
        this.plan = plan;
        this.source = source;
        preferences = ParameterSets.preferences(parameters);
        this.problem = problem.orderedBy(preferences.names());
        pinnedByData = Plans.pinnedByData(instance);
    }

    /**
     * From one of a run's schedules, under that run's parameters. If the instance has been edited since, and the day
     * has not been re-planned yet, the edits count as having happened.
     */
    public static Replanning of(ScheduleEntry schedule) {
        if (!HandEdit.isPossible(schedule)) {
            throw new InputException("Only a run's schedule can be re-planned; choose one of the results.");
        }
        Run run = (Run) schedule.eContainer();
        InstanceEntry original = InstanceVersions.original(schedule.getInstance());
        boolean edited = schedule.getInstance().getNow() == 0
                && !Fingerprint.of(original).equals(run.getFingerprint());
        InstanceEntry instance = edited ? withObjectivesOf(schedule.getInstance(), original) : schedule.getInstance();
        return new Replanning(
                instance, run.getParameters(), Instances.problem(instance), PlanChanges.plan(schedule), schedule);
    }

    /** The run's parameters hold for the quantities that it had, whatever the instance computes now. */
    private static InstanceEntry withObjectivesOf(InstanceEntry solved, InstanceEntry edited) {
        List<String> measures = InstanceEdits.measureNames(edited);
        boolean same = Set.copyOf(Instances.criteria(solved)).equals(Set.copyOf(Instances.criteria(edited)))
                && Quantities.of(solved).fit(Quantities.of(edited));
        if (same
                || !solved.getObjectives().stream()
                        .map(ObjectiveEntry::getMeasure)
                        .allMatch(measures::contains)) {
            return edited;
        }
        InstanceEntry kept = EcoreUtil.copy(edited);
        kept.setOriginal(edited);
        kept.getObjectives().clear();
        for (ObjectiveEntry then : solved.getObjectives()) {
            kept.getObjectives()
                    .add(EcoreUtil.copy(edited.getObjectives().stream()
                            .filter(now -> now.getCriterion() == then.getCriterion()
                                    && Quantity.of(now)
                                            .formula()
                                            .equals(Quantity.of(then).formula()))
                            .findFirst()
                            .orElse(then)));
        }
        return kept;
    }

    /** From a dispatch list. */
    public static Replanning of(InstanceEntry instance, ParameterSet parameters, DispatchFile.Read list) {
        return new Replanning(instance, parameters, list.problem(), list.plan(), null);
    }

    /** The same with other tables or limits. Under another start, the plan keeps its dates. */
    public Replanning with(Problem changed) {
        DispatchedPlan retimed = plan.countedBy(
                changed.instance().day().clock(), problem.instance().day());
        return new Replanning(instance, parameters, changed, retimed, source);
    }

    public InstanceEntry instance() {
        return instance;
    }

    public ParameterSet parameters() {
        return parameters;
    }

    public Preferences preferences() {
        return preferences;
    }

    /** The day before the events. */
    public Problem problem() {
        return problem;
    }

    public DispatchedPlan plan() {
        return plan;
    }

    /** The plan as a schedule of {@link #problem}, without the tasks that no longer fit their machine. */
    public Schedule planned() {
        return plan.on(problem);
    }

    /** A pin by hand gives way only if its machine can no longer do the task; one in the instance is a hard rule. */
    public Disruption disrupt(double now, List<Event> events) {
        Instance before = problem.instance();
        Day day = before.day();
        List<String> notes = new ArrayList<>();
        for (int task = 0; task < before.taskCount(); task++) {
            if (isPinnedByHand(task) && cannotWait(task, day.task(task), events)) {
                day = withoutPin(day, task, "which is out", notes);
            }
        }
        Disruption first = new Disruption(problem.with(before.with(day)), plan, now, events, notes);
        // Only now is it known which tasks are planned anew, and how long they take.
        Problem after = first.problem();
        List<Event> withPins = new ArrayList<>(events);
        int noted = notes.size();
        for (int at = 0; at < after.instance().taskCount(); at++) {
            String name = after.instance().tasks().get(at);
            int task = before.tasks().indexOf(name);
            TaskRule rule = after.instance().day().task(at);
            if (task < 0 || rule.hasStarted()) {
                continue;
            }
            if (!rule.isPinned()
                    && pinnedByData.contains(name)
                    && day.task(task).hasStarted()) {
                withPins.add(new Event.Pinned(
                        name, before.machines().get(day.task(task).machine())));
            } else if (isPinnedByHand(task)
                    && rule.machine() == day.task(task).machine()
                    && rule.isPinned()
                    && !fits(after.timing(), at, rule.machine(), now, Day.NEVER)) {
                day = withoutPin(day, task, "where it no longer fits", notes);
            }
        }
        return notes.size() == noted && withPins.size() == events.size()
                ? first
                : new Disruption(problem.with(before.with(day)), plan, now, withPins, notes);
    }

    private boolean isPinnedByHand(int task) {
        TaskRule rule = problem.instance().day().task(task);
        return rule.isPinned()
                && !rule.hasStarted()
                && !pinnedByData.contains(problem.instance().tasks().get(task));
    }

    private Day withoutPin(Day day, int task, String why, List<String> notes) {
        Instance instance = problem.instance();
        notes.add(instance.tasks().get(task) + " is no longer pinned to "
                + instance.machines().get(day.task(task).machine()) + ", " + why + ".");
        return day.with(task, day.task(task).pinnedTo(TaskRule.UNPINNED));
    }

    private boolean cannotWait(int task, TaskRule rule, List<Event> events) {
        Timing timing = problem.timing();
        int machine = rule.machine();
        Day day = problem.instance().day();
        double deadline = Arrays.stream(day.precedence().from(task))
                .mapToDouble(step -> day.task(step).deadline())
                .reduce(Day.NEVER, Math::min);
        DispatchedPlan.Entry entry =
                plan.byTask().get(problem.instance().tasks().get(task));
        for (Event event : events) {
            if (event instanceof Event.MachineOut out
                    && out.machine().equals(problem.instance().machines().get(machine))
                    && !(entry != null && entry.end() <= out.from())) {
                if (!fits(timing, task, machine, out.until(), deadline)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean fits(Timing timing, int task, int machine, double from, double deadline) {
        double start = from == Day.NEVER ? Day.NEVER : timing.start(task, machine, from, 0);
        return start < Day.NEVER && timing.end(task, machine, start) <= Math.min(deadline, timing.closing(machine));
    }

    public RepairText text(Repair repair) {
        return text(repair.disruption(), repair.ladder());
    }

    public RepairText text(Disruption disruption, Ladder ladder) {
        InstanceEntry clocked = EcoreUtil.copy(instance);
        DayEntries.setClock(clocked, problem.instance().day().clock());
        Day day = disruption.problem().instance().day();
        return new RepairText(
                disruption,
                ladder,
                Graphs.notations(ParameterSets.criteria(parameters), clocked),
                Vocabulary.around(instance),
                brokenRules(day.now()),
                otherKnownPlan(day));
    }

    private Optional<KnownPlan> otherKnownPlan(Day day) {
        return Optional.ofNullable(source)
                .flatMap(repaired -> Optional.of(HandedOutPlans.lastBeforeRepair(repaired, day.now()))
                        .filter(known -> known != repaired)
                        .map(known -> KnownPlan.of(known, repaired, day.clock())));
    }

    /** A run's schedule is judged by the instance that it was made for, since what has changed in that is an event. */
    private List<String> brokenRules(double now) {
        return source == null
                ? BrokenRules.ofList(problem, plan, now)
                : BrokenRules.of(Instances.problem(source.getInstance()), PlanChanges.plan(source));
    }

    /** Adds the ladder as a run, with that rung chosen. Call it within an edit. */
    public Run store(Study study, Repair repair, int rung) {
        Disruption disruption = repair.disruption();
        InstanceEntry version = PendingRun.variant(instance, disruption.problem());
        SolveRequest launch = repair.outcome().launch();
        Run run = new PendingRun(version, parameters, launch.solver(), launch.settings(), 1)
                .store(study, repair.outcome());
        run.setSolver(Repair.SOLVER);
        run.setChosen(run.getResults().get(rung));
        run.setPrevious(known(study));
        run.getEvents().addAll(disruption.record());
        RepairText text = text(repair);
        Ladder.Rung taken = repair.ladder().rungs().get(rung);
        // The summary is known by its counts. Where those do not tell two repairs apart, it names its own.
        boolean hasTwin = repair.ladder().rungs().stream()
                .anyMatch(other ->
                        other != taken && other.moved() == taken.moved() && other.retimed() == taken.retimed());
        run.getEvents().add((hasTwin ? "For " + run.getChosen().getName() + ": " : "") + text.sentence(rung));
        run.getRemarks().addAll(text.remarks());
        Quantities.of(version).misfit(parameters).ifPresent(run.getRemarks()::add);
        Day day = disruption.problem().instance().day();
        String name = disruption.isImprovement()
                ? "Improved"
                : "Re-plan at " + day.clock().format(day.now());
        run.setName(Texts.unique(name, Names.of(study.getRuns())));
        return run;
    }

    /** A dispatch list goes to the archive, so that the study holds the whole day. */
    private ScheduleEntry known(Study study) {
        if (source != null && EcoreUtil.isAncestor(study, source)) {
            return source;
        }
        // The list may have brought dates, or the facts of an earlier repair.
        boolean isStored = EcoreUtil.isAncestor(study, instance)
                && DayEntries.read(instance).equals(problem.instance().day());
        InstanceEntry listed =
                isStored ? instance : InstanceVersions.add(study, PendingRun.variant(instance, problem), instance);
        ScheduleEntry list =
                Schedules.entry("", ScheduleOrigin.IMPORTED, ParameterSets.criteria(parameters), listed, planned());
        return Names.add(study.getArchive(), list, instance.getName() + " as dispatched");
    }
}
