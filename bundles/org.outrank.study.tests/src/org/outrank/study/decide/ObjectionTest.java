package org.outrank.study.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskColumns;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Runs;

class ObjectionTest {
    private static final Progress NONE = Progress.NONE;
    private static final List<Objective> TOTALS =
            List.of(Objective.parse("late=late(time)"), Objective.parse("cost=sum(cost)"));

    private final OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));
    private final InstanceEntry week = add("A", TOTALS);
    private final StudyDecision kept = new StudyDecision(open, week);

    @Test
    void theSearchFollowsAndTheInstanceKeepsIt() {
        DecideSession session = session(kept);
        answer(session);
        session.stop(NONE);
        assertTrue(late(session).contains("A0"), "the long order is the first to give way");

        object(session, "customer=medical");
        Schedule shown = session.turn().favourite();
        assertFalse(late(session).contains("A0"));
        assertEquals(1, session.turn().asked());
        assertEquals(2, week.getObjectives().size());
        DecideResult result = session.conclude(NONE);
        Run run = kept.store(result);

        assertSame(shown, result.chosen());
        assertEquals(1, result.model().inferred().findings().total());
        Problem stored = Instances.problem(week);
        assertEquals(session.terms().problem().objectives(), stored.objectives());
        assertEquals(session.terms().problem().limits(), stored.limits());
        assertEquals(shown, Schedules.schedule(run.getChosen(), stored));
        assertSame(week, run.getInstance());
        assertFalse(Runs.isOutOfDate(run));
        assertEquals(
                1, new StudyDecision(open, week).terms().earlier().judgements().size());
    }

    @Test
    void whatCannotBeHadIsToldAndCanBeWithdrawn() {
        DecideSession session = session(kept);
        answer(session);
        Turn before = session.stop(NONE);
        object(session, "Customer=Pumps");

        String warning = session.terms().warnings(session.turn().favourite()).get(0);
        assertTrue(
                warning.startsWith("No schedule was found that has all with Customer Pumps on time. Still late"),
                warning);
        assertFalse(session.isAfterAnswer());
        assertEquals(before.favourite(), session.back().favourite());
        assertEquals(List.of(), session.objections());
        assertEquals(TOTALS, session.terms().problem().objectives());
        assertTrue(session.back().question().isPresent());
        assertTrue(session.isAfterAnswer());
    }

    @Test
    void anObjectionToOneOrderEndsWithThatOrder() {
        DecideSession session = session(kept);
        object(session, "A0");
        answer(session);
        session.stop(NONE);
        kept.store(session.conclude(NONE));

        InstanceEntry next = add("B", Instances.problem(week).objectives());
        StudyDecision later = new StudyDecision(open, next);
        later.state(later.terms());
        assertEquals(TOTALS, later.terms().problem().objectives());
        assertEquals(1, later.terms().earlier().judgements().size());
        DecideSession second = session(later);
        second.stop(NONE);
        assertSame(next, later.store(second.conclude(NONE)).getInstance());
        assertEquals(TOTALS, Instances.problem(next).objectives());
    }

    @Test
    void aQuestionListsFirstWhatOnlyOnePlanMakesLate() {
        Terms terms = kept.terms();
        Schedule a = terms.problem().schedule(new int[][] {{1, 2, 3, 4, 5, 6, 0}, {7}});
        Schedule b = terms.problem().schedule(new int[][] {{1, 2, 3, 7, 5, 6, 0}, {4}});
        LateOrders late = LateOrders.of(terms, new Turn.Question(a, b, Turn.Purpose.LEARNING), "a", "b");

        assertEquals(
                List.of("Task", "Late in a", "Late in b", "Due", "Customer"),
                late.sheet().header());
        assertEquals(
                List.of("A4", "20 min", "–"),
                late.sheet().rows().stream()
                        .filter(row -> row.get(0).equals("A4"))
                        .findFirst()
                        .orElseThrow()
                        .subList(0, 3));
        assertEquals(
                List.of("A4", "A7", "A0", "A6", "A5"),
                late.orders().stream().map(order -> order.name()).toList());
        assertEquals(List.of("4 tasks late, the worst by 2 h."), new PlanFacts(terms, a).sentences());
        assertEquals(
                List.of("A0", "all with Customer Medical"),
                Objection.offers(terms, a, late.orders().get(2)).stream()
                        .map(offer -> offer.subject(terms, a))
                        .toList());
        assertEquals(Optional.empty(), Objection.keptSentence(terms, a));
        assertThrows(InputException.class, () -> Objection.read("A9", terms, a));
    }

    private static List<String> late(DecideSession session) {
        return new PlanFacts(session.terms(), session.turn().favourite()).lateTasks();
    }

    private void object(DecideSession session, String text) {
        session.object(Objection.read(text, session.terms(), session.turn().favourite()), NONE);
        kept.follow(session.objections());
    }

    /** For the one with fewer late orders. */
    private void answer(DecideSession session) {
        Turn.Question question = session.turn().question().orElseThrow();
        Answer answer = question.a().values()[0] < question.b().values()[0] ? Answer.A_BETTER : Answer.B_BETTER;
        kept.record(session.turn(), answer);
        session.answer(answer, NONE);
    }

    private static DecideSession session(StudyDecision decision) {
        Terms terms = decision.terms();
        return new DecideSession(terms, Candidates.survey(terms, 1, NONE), 5, false, NONE);
    }

    /** All are due after an hour. Medical's one order takes that hour on either machine, and each of the seven others a third. */
    private InstanceEntry add(String prefix, List<Objective> objectives) {
        List<String> tasks =
                IntStream.range(0, 8).mapToObj(task -> prefix + task).toList();
        double[] time = new double[16];
        double[] cost = new double[16];
        Arrays.setAll(time, pair -> pair < 2 ? 60 : 20);
        Arrays.setAll(cost, pair -> pair % 2 == 0 ? 10 : 50);
        Day free = Day.open(8, 2).with(Clock.MINUTES);
        Instance instance = new Instance(tasks, List.of("Cheap", "Dear"), Map.of("time", time, "cost", cost))
                .with(free.withTasks(free.tasks().stream()
                        .map(rule -> rule.withWindow(0, 60, Day.NEVER))
                        .toList()))
                .with(TaskColumns.NONE.with(
                        "Customer",
                        IntStream.range(0, 8)
                                .mapToObj(task -> task == 0 ? "Medical" : "Pumps")
                                .toList()));
        open.edit("Add", () -> Instances.add(open.study(), prefix, instance, objectives));
        return open.study().getInstances().get(open.study().getInstances().size() - 1);
    }
}
