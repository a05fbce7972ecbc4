package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.DispatchedPlan.Entry;
import org.outrank.study.plans.ToldShop.Job;

/** Checks the rows of a plan, in minutes and by task, against what was told. */
final class PlanChecker {
    static final double PRECISION = 1e-4;

    /** A start that reads the same on a clock is no change. */
    private static final double MINUTE = 1;

    private PlanChecker() {}

    static void checkRules(ToldShop shop, Map<String, Entry> plan) {
        assertEquals(shop.jobs.keySet(), plan.keySet(), "the tasks that are planned");
        shop.pins.forEach(
                (task, machine) -> assertEquals(machine, plan.get(task).machine(), task + " is pinned"));
        for (Entry row : plan.values()) {
            Job job = shop.jobs.get(row.task());
            assertTrue(
                    !shop.heldOnFirstMachine.contains(row.task())
                            || row.machine().equals(ToldShop.MACHINES.get(0)),
                    row + " is pinned by the instance");
            assertTrue(row.start() >= job.release() - PRECISION, row + " starts before its release");
            Double told = shop.toldEnds.get(row.task());
            if (told == null) {
                double work = job.minutes().get(ToldShop.MACHINES.indexOf(row.machine())) * (1 - row.doneShare());
                assertEquals(
                        work, shop.workingTime(row.machine(), row.start(), row.end()), PRECISION, "work of " + row);
                assertTrue(job.pauses() || row.end() - row.start() < work + PRECISION, row + " pauses");
            } else if (!told.isNaN()) {
                assertEquals(told, row.end(), PRECISION, "the told end of " + row);
            }
        }
        shop.links.forEach((task, link) -> assertTrue(
                plan.get(task).start() + PRECISION
                        >= plan.get(link.after()).end() + (shop.toldEnds.containsKey(task) ? 0 : link.minutes()),
                plan.get(task) + " does not wait for " + plan.get(link.after())));
        ToldShop.MACHINES.forEach(machine -> checkSequence(
                shop,
                plan.values().stream()
                        .filter(row -> row.machine().equals(machine))
                        .sorted(Comparator.comparingDouble(Entry::start))
                        .toList()));
    }

    /** What was done stays, unless news from that machine says otherwise, and nothing else moves into the past. */
    static void checkPast(ToldShop shop, Map<String, Entry> before, Map<String, Entry> after, List<String> withNews) {
        Set<String> reached = new HashSet<>(withNews);
        // News travels along the steps, by at most one machine in each round.
        ToldShop.MACHINES.forEach(round -> shop.links.forEach((task, link) -> {
            Entry ahead = before.get(link.after());
            if (before.containsKey(task) && ahead.start() < shop.now && reached.contains(ahead.machine())) {
                reached.add(before.get(task).machine());
            }
        }));
        for (Entry row : after.values()) {
            Entry old = before.get(row.task());
            if (old == null || old.start() > shop.now - PRECISION) {
                assertTrue(row.start() > shop.now - PRECISION, row + " starts in the past");
            } else if (!reached.contains(old.machine())) {
                assertEquals(old.machine(), row.machine(), old + " had started");
                assertEquals(old.start(), row.start(), PRECISION, old + " had started");
                assertEquals(old.end(), row.end(), PRECISION, old + " had started");
            }
        }
    }

    /** Lets crews that know the one plan do as they are told. */
    static void checkChanges(ToldShop shop, Map<String, Entry> known, Map<String, Entry> plan, Revision revision) {
        Map<List<String>, Double> starts = new HashMap<>();
        known.values().forEach(row -> starts.put(List.of(row.machine(), row.task()), row.start()));
        for (Change change : revision.changes()) {
            List<String> key = List.of(change.machine(), change.task());
            double start = shop.clock.minutes(change.newStart());
            switch (change.kind()) {
                case LEAVES, DROPPED -> assertNotNull(starts.remove(key), change::toString);
                case ARRIVES, NEW -> assertNull(starts.put(key, start), change::toString);
                case RETIMED -> assertNotNull(starts.put(key, start), change::toString);
                default -> assertTrue(shop.isOut(change.machine(), 0, Double.POSITIVE_INFINITY), change::toString);
            }
        }
        assertEquals(plan.size(), starts.size(), "tasks after the changes");
        for (Entry row : plan.values()) {
            assertEquals(
                    row.start(),
                    starts.getOrDefault(List.of(row.machine(), row.task()), Double.NaN),
                    MINUTE,
                    "told start of " + row);
        }
        assertEquals(
                plan.values().stream()
                        .filter(row ->
                                !known.getOrDefault(row.task(), row).machine().equals(row.machine()))
                        .count(),
                revision.moves(),
                "moves");
    }

    private static void checkSequence(ToldShop shop, List<Entry> rows) {
        for (int place = 1; place < rows.size(); place++) {
            Entry before = rows.get(place - 1);
            Entry row = rows.get(place);
            assertTrue(row.start() >= before.end() - PRECISION, row + " overlaps " + before);
            boolean isKnown = !shop.toldEnds.containsKey(row.task())
                    && shop.givenUp.stream()
                            .noneMatch(gap -> gap.machine().equals(row.machine())
                                    && gap.until() >= before.end() - PRECISION
                                    && gap.from() <= row.start() + PRECISION);
            int setup = isKnown ? ToldShop.setup(shop.jobs.get(before.task()), shop.jobs.get(row.task())) : 0;
            assertTrue(
                    shop.workingTime(row.machine(), before.end(), row.start()) >= setup - PRECISION,
                    "no room for the set-up between " + before + " and " + row);
        }
    }
}
