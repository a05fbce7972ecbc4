package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.replan.DispatchedPlan.Entry;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.Additions;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.Instances;
import org.outrank.study.plans.ToldShop.Job;
import org.outrank.study.plans.ToldShop.Outage;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;

/** Plays random days through the study's use cases: events in turn, drags, exports, undo, save and reopen. */
class WholeDayTest {
    private static final int DAYS = 14;
    private static final int STEPS = 12;
    private static final SolverSettings BRIEF = SolverSettings.seeded(1).withEvaluations(400);

    /**
     * What the planner expects.
     *
     * @param known the plan that the crews have; empty before the first is handed out
     * @param events those told since
     */
    private record State(
            ToldShop shop, Map<String, Entry> plan, Map<String, Entry> known, List<String> events, boolean isExported) {
        Map<String, Entry> knownNext() {
            return isExported ? plan : known;
        }
    }

    private final Deque<State> undone = new ArrayDeque<>();
    private final List<String> story = new ArrayList<>();
    private OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));
    private Random random;
    private State state;

    static LongStream seeds() {
        return LongStream.range(0, DAYS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatWasToldHoldsAndTheChangesLeadToTheNewPlan(long seed, @TempDir Path folder) {
        random = new Random(new Random(seed).nextLong());
        ToldShop shop = new ToldShop(random);
        if (seed % 2 == 1) {
            shop.link(random);
        }
        solve(shop);
        try {
            for (int step = 0; step < STEPS; step++) {
                switch (random.nextInt(10)) {
                    case 0 -> export();
                    case 1 -> undo();
                    case 2 -> reopen(folder.resolve(step + ".outrank"));
                    case 3, 4, 5 -> drag();
                    default -> replan();
                }
                check();
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(e.getMessage() + "\nSeed " + seed + ":\n" + String.join("\n", story), e);
        }
    }

    private void check() {
        assertEquals(state.plan, rows(state.shop));
        PlanChecker.checkRules(state.shop, state.plan);
        Optional<Revision> revision = Revision.of(plan());
        assertEquals(!state.known.isEmpty(), revision.isPresent(), "whether it is a revised plan");
        revision.ifPresent(found -> {
            PlanChecker.checkChanges(state.shop, state.known, state.plan, found);
            assertTrue(found.events().containsAll(state.events), found.events() + " lacks one of " + state.events);
        });
    }

    private void solve(ToldShop shop) {
        InstanceEntry entry = Instances.add(
                open.study(),
                "Week",
                shop.instance(),
                Stream.of("end=makespan(time)", "late=tardiness(time)")
                        .map(Objective::parse)
                        .toList());
        PendingRun pending = new PendingRun(
                entry, Additions.parameterSet(open.study()), Solvers.named(Solvers.DEFAULT_ID), BRIEF, 1);
        pending.store(open.study(), pending.launch().execute(SolverProgress.SILENT));
        state = new State(shop, rows(shop), Map.of(), List.of(), false);
        story.add("Solve: " + shop.jobs + shop.links + " " + state.plan.values());
    }

    private void export() {
        open.edit("Hand Out", () -> HandedOutPlans.record(plan()));
        if (!state.isExported) {
            advance("Export", new State(state.shop, state.plan, state.known, state.events, true));
        }
    }

    private void undo() {
        if (!undone.isEmpty()) {
            story.add("Undo");
            open.undo();
            state = undone.pop();
        }
    }

    private void reopen(Path file) {
        story.add("Save and reopen");
        open.saveAs(file);
        open = OpenStudy.open(file);
        undone.clear();
    }

    private void drag() {
        HandEdit edit = new HandEdit(plan());
        List<String> tasks = edit.problem().instance().tasks();
        int task = random.nextInt(tasks.size());
        int machine = random.nextInt(ToldShop.MACHINES.size());
        int others =
                edit.schedule().sequences()[machine].length - (edit.schedule().machineOf()[task] == machine ? 1 : 0);
        Placement to = new Placement(task, machine, Math.max(0, others - random.nextInt(3)));
        if (edit.refusal(to).isEmpty() && edit.preview(to).broken().isEmpty()) {
            open.edit("Move", () -> edit.move(open.study(), edit.preview(to)));
            ToldShop shop = new ToldShop(state.shop);
            shop.pins.put(tasks.get(task), ToldShop.MACHINES.get(machine));
            Map<String, Entry> before = state.plan;
            advance(
                    "Drag " + tasks.get(task) + " to " + to,
                    new State(shop, rows(shop), state.knownNext(), state.isExported ? List.of() : state.events, false));
            PlanChecker.checkPast(shop, before, state.plan, List.of());
        }
    }

    private void replan() {
        ToldShop shop = new ToldShop(state.shop);
        boolean isLater = random.nextInt(5) > 0;
        shop.now += isLater ? 5 + 5 * random.nextInt(90) : 0;
        List<String> withNews = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        List<Integer> kinds = random.ints(1 + random.nextInt(3), 0, 4)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        kinds.forEach(kind -> event(kind, shop, withNews).ifPresent(events::add));
        shop.pins.keySet().removeIf(task -> state.plan.get(task).start() < shop.now);
        story.add("At " + shop.now + ": " + events);

        Replanning replanning = Replanning.of(plan());
        Disruption disruption;
        try {
            disruption = replanning.disrupt(shop.clock.time(shop.now), events);
        } catch (InputException refused) {
            // Only other news can keep a step from ending before its follower does.
            assertTrue(refused.getMessage().contains("must end first") && withNews.size() > 1, refused.getMessage());
            return;
        }
        Repair repair = Repair.of(disruption, replanning.preferences(), BRIEF, Progress.NONE);
        int rung = random.nextInt(repair.ladder().rungs().size());
        open.edit("Re-plan", () -> replanning.store(open.study(), repair, rung));

        boolean isKnown = isLater || state.isExported || (state.known.isEmpty() && !events.isEmpty());
        List<String> told = new ArrayList<>(isKnown ? List.of() : state.events);
        events.forEach(
                event -> told.add(event.describe(shop.clock, repair.disruption().plan())));
        Map<String, Entry> before = state.plan;
        advance(
                "Rung " + rung + " " + repair.disruption().record(),
                new State(shop, rows(shop), isKnown ? before : state.known, told, false));
        dropCancelledSteps(shop, before, events, withNews);
        noteWhatWasGivenUp(shop, before);
        PlanChecker.checkPast(shop, before, state.plan, withNews);
    }

    /** Of an order with a cancelled step, those that have started stay, and no other. */
    private void dropCancelledSteps(
            ToldShop shop, Map<String, Entry> before, List<Event> events, List<String> withNews) {
        if (events.isEmpty() || !(events.get(0) instanceof Event.Cancelled cancelled)) {
            return;
        }
        for (String step : undone.element().shop.companions(cancelled.task())) {
            Entry row = state.plan.get(step);
            if (row == null) {
                assertTrue(
                        before.get(step).start() > shop.now - PlanChecker.PRECISION || !withNews.isEmpty(),
                        step + " had started");
                shop.remove(step);
            } else {
                assertTrue(row.start() < shop.now, row + " outlives its order");
            }
        }
    }

    /** Tells the shop too, and notes the machines whose work so far the event may change. */
    private Optional<Event> event(int kind, ToldShop shop, List<String> withNews) {
        Collection<Entry> rows = state.plan.values();
        return switch (kind) {
            case 0 ->
                pick(rows.stream()
                                .filter(row -> row.end() > shop.now + PlanChecker.PRECISION
                                        && shop.jobs.size()
                                                > 1
                                                        + Math.max(
                                                                2,
                                                                shop.companions(row.task())
                                                                        .size())))
                        .map(row -> {
                            shop.remove(row.task());
                            return new Event.Cancelled(row.task());
                        });
            case 1 ->
                pick(rows.stream()
                                .filter(row -> row.start() < shop.now - 1
                                        && row.end() > state.shop.now + 1
                                        && shop.jobs.containsKey(row.task())))
                        .map(row -> {
                            double end = Math.ceil(Math.max(
                                    Math.max(row.start(), state.shop.now) + 1,
                                    row.end() + 5 * (random.nextInt(40) - 15)));
                            shop.toldEnds.put(row.task(), end);
                            withNews.add(row.machine());
                            return new Event.TaskEnds(row.task(), shop.clock.time(end));
                        });
            case 2 -> Optional.of(rushOrder(shop));
            default -> Optional.of(breakdown(shop, withNews));
        };
    }

    private Event rushOrder(ToldShop shop) {
        String name = "R" + story.size();
        Job job = ToldShop.randomJob(random);
        shop.jobs.put(name, job);
        Map<String, Map<String, Double>> values = new LinkedHashMap<>();
        ToldShop.MACHINES.forEach(machine ->
                values.put(machine, Map.of("time", shop.clock.time(job.minutes().get(values.size())))));
        // It may become the last step of an order, unless something was cancelled just now.
        List<String> after = shop.links.isEmpty() || shop.jobs.size() <= state.plan.size()
                ? List.of()
                : pick(state.plan.values().stream()
                                .filter(row -> shop.links.values().stream()
                                        .noneMatch(link -> link.after().equals(row.task()))))
                        .map(Entry::task)
                        .stream()
                        .toList();
        after.forEach(step -> shop.links.put(name, new ToldShop.Link(step, 10)));
        return new Event.NewTask(name, values, shop.rule(job), Map.of(), after, shop.clock.time(10));
    }

    /** The first machine always comes back, so that every task has a place. */
    private Event breakdown(ToldShop shop, List<String> withNews) {
        int index = random.nextInt(ToldShop.MACHINES.size());
        String machine = ToldShop.MACHINES.get(index);
        double from = Math.max(state.shop.now, shop.now + random.nextInt(2) * 5 * (random.nextInt(40) - 20));
        double until = index > 0 && random.nextInt(3) == 0 ? Day.NEVER : from + 5 + 5 * random.nextInt(100);
        shop.outages.add(new Outage(machine, from, until));
        withNews.add(machine);
        if (until == Day.NEVER) {
            shop.pins.values().removeIf(machine::equals);
        }
        // A breakdown overtakes an end that was only expected.
        shop.toldEnds.replaceAll((task, end) -> end > shop.now
                        && end > from
                        && state.plan.containsKey(task)
                        && state.plan.get(task).machine().equals(machine)
                ? Double.NaN
                : end);
        return new Event.MachineOut(machine, shop.clock.time(from), shop.clock.time(until));
    }

    private void noteWhatWasGivenUp(ToldShop shop, Map<String, Entry> before) {
        for (Entry old : before.values()) {
            Entry row = state.plan.get(old.task());
            if (old.start() < shop.now && (row == null || row.start() > shop.now - PlanChecker.PRECISION)) {
                shop.givenUp.add(new Outage(old.machine(), old.start(), shop.now));
            }
        }
    }

    private Optional<Entry> pick(Stream<Entry> rows) {
        List<Entry> all = rows.toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    private void advance(String step, State next) {
        undone.push(state);
        state = next;
        story.add(step + ": " + next.plan.values());
    }

    private ScheduleEntry plan() {
        return Recommendation.of(Runs.newest(open.study())).taken();
    }

    /** As a dispatch list has them, in minutes. */
    private Map<String, Entry> rows(ToldShop shop) {
        Map<String, Entry> rows = new LinkedHashMap<>();
        PlanChanges.plan(plan())
                .entries()
                .forEach(row -> rows.put(
                        row.task(),
                        new Entry(
                                row.task(),
                                row.machine(),
                                shop.clock.minutes(row.start()),
                                shop.clock.minutes(row.end()),
                                row.doneShare())));
        return rows;
    }
}
