package org.outrank.study.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.elicitation.decide.Answer;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;

/** A synthetic day with due dates, whose first machine is by far the cheapest. */
class ShownSchedulesTest {
    private static final Progress NONE = Progress.NONE;
    private static final int TASKS = 80;
    private static final int MACHINES = 5;

    private final Terms terms = terms();

    @Test
    void aTargetAtAnEndOfTheFrontBringsThatEndIntoTheQuestions() {
        Candidates candidates = Candidates.survey(terms, 1, NONE);
        double cheapest = candidates.ranges(terms.criteria()).get(2).best();
        assertFalse(candidates.worthShowing().stream().anyMatch(shown -> shown.values()[2] <= cheapest));

        try (DecideSession session = new DecideSession(terms.withTarget(2, cheapest), candidates, 5, false, NONE)) {
            assertTrue(session.turn().question().isPresent());
            assertTrue(candidates.worthShowing().stream().anyMatch(shown -> shown.values()[2] <= cheapest));
        }
    }

    @Test
    void theRangesAreRenewedByAWishAndByGoingBack() {
        Candidates candidates = Candidates.survey(terms, 1, NONE);
        try (DecideSession session = new DecideSession(terms, candidates, 5, false, NONE)) {
            Turn first = session.turn();
            session.answer(Answer.A_BETTER, NONE);

            Turn again = session.back();
            assertEquals(first.question(), again.question());
            assertEquals(best(candidates.ranges(terms.criteria())), best(again.ranges()));

            // Stands for a long think, so that some best value is bettered whatever one round happens to find.
            candidates.searchNear(
                    first.ranges().stream().mapToDouble(Range::best).toArray(), NONE);
            candidates.searchThoroughly(again, NONE);
            Turn wish = session.wish(2, NONE);
            assertEquals(best(candidates.ranges(terms.criteria())), best(wish.ranges()));
            assertNotEquals(best(first.ranges()), best(wish.ranges()));
        }
    }

    private static List<Double> best(List<Range> ranges) {
        return ranges.stream().map(Range::best).toList();
    }

    private static Terms terms() {
        Random random = new Random(1);
        double[] time = random.ints(TASKS * MACHINES, 20, 70).asDoubleStream().toArray();
        double[] cost = IntStream.range(0, time.length)
                .mapToDouble(pair -> (pair % MACHINES == 0 ? 10 : 30) + random.nextInt(30))
                .toArray();
        Instance shop = new Instance(names("T", TASKS), names("M", MACHINES), Map.of("time", time, "cost", cost));
        Day day = shop.day();
        for (int task = 0; task < TASKS; task++) {
            day = day.with(task, new TaskRule(0, 30 + random.nextInt(150), Day.NEVER, 1, "", -1, Double.NaN));
        }
        Problem problem = new Problem(
                shop.with(day),
                List.of(
                        Objective.parse("time=makespan(time)"),
                        Objective.parse("lateness=tardiness(time)"),
                        Objective.parse("cost=sum(cost)")));
        return Terms.of(
                problem,
                problem.objectiveNames().stream()
                        .map(name -> new Criterion(name, Direction.MIN))
                        .toList());
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(at -> prefix + at).toList();
    }
}
