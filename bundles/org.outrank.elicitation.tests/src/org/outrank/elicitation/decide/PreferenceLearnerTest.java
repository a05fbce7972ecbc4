package org.outrank.elicitation.decide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Relation;

class PreferenceLearnerTest {
    private static final List<Criterion> CRITERIA =
            List.of(new Criterion("time", Direction.MIN), new Criterion("quality", Direction.MAX));
    private static final double[] NO_TARGETS = {Double.NaN, Double.NaN};
    private static final List<double[]> FRONT = front(0);

    /** Someone whose shift ends at 480, and who otherwise gives 6 minutes for a point of quality. */
    private static final ToDoubleFunction<double[]> SHIFT =
            values -> (values[0] + 12 * Math.max(0, values[0] - 480) - 6 * values[1]) / 15;

    private final List<Statement> said = new ArrayList<>();

    @Test
    void findsTheEndOfAShiftThatWasNeverMentioned() {
        Advice advice = sit(FRONT, List.of());

        assertTrue(regret(advice, FRONT) <= 1, Arrays.toString(advice.favourite()));
        assertTrue(advice.doubt() < 0.15, "doubt " + advice.doubt());
    }

    @Test
    void tomorrowTakesFewerQuestions() {
        sit(FRONT, List.of());
        List<Statement> yesterday = List.copyOf(said);
        said.clear();
        Advice advice = sit(front(7), yesterday);

        assertTrue(said.size() < yesterday.size(), said.size() + " after " + yesterday.size());
        assertTrue(regret(advice, front(7)) <= 1);
    }

    @Test
    void aTargetGuidesTheFirstFavourite() {
        Advice advice = new PreferenceLearner(CRITERIA, FRONT, new double[] {432, Double.NaN}, List.of(), 1)
                .advise(FRONT, 0, false);

        assertTrue(advice.favourite()[0] <= 432, Arrays.toString(advice.favourite()));
    }

    @Test
    void randomAnswersLeaveMuchDoubt() {
        double doubt = 0;
        for (int seed = 0; seed < 3; seed++) {
            PreferenceLearner learner = fresh(seed);
            Random random = new Random(seed);
            for (int i = 0; i < 15; i++) {
                learner.hear(new Statement(
                        FRONT.get(random.nextInt(20)),
                        random.nextBoolean() ? Answer.A_CLEARLY : Answer.B_CLEARLY,
                        FRONT.get(20 + random.nextInt(20))));
            }
            doubt += learner.advise(FRONT, 0, false).doubt() / 3;
        }

        assertTrue(doubt > 0.2, "doubt " + doubt);
    }

    @Property(tries = 6, seed = "1")
    void aScheduleThatWasCalledClearlyWorseIsNeverTheFavourite(@ForAll long seed) {
        List<double[]> front = List.of(FRONT.get(0), FRONT.get(10), FRONT.get(39));
        PreferenceLearner learner = new PreferenceLearner(CRITERIA, front, NO_TARGETS, List.of(), seed);
        for (int i = 1; i < 8; i++) {
            learner.hear(new Statement(FRONT.get(10), Answer.A_CLEARLY, FRONT.get(i % 2 == 0 ? i : 39 - i)));
        }
        learner.hear(new Statement(FRONT.get(10), Answer.B_CLEARLY, FRONT.get(39)));

        assertFalse(Arrays.equals(FRONT.get(10), learner.advise(front, 0, false).favourite()));
    }

    @Test
    void aWishFindsANearScheduleThatIsBetterThere() {
        double[] sooner = fresh(1).likeButBetter(FRONT.get(20), 0, FRONT).orElseThrow();

        assertTrue(sooner[0] < FRONT.get(20)[0] && sooner[0] >= FRONT.get(14)[0], Arrays.toString(sooner));
        assertTrue(fresh(1).likeButBetter(FRONT.get(39), 1, FRONT).isEmpty());
    }

    @Test
    void theOnlyScheduleNeedsNoQuestion() {
        List<double[]> one = FRONT.subList(0, 1);
        Advice advice = new PreferenceLearner(CRITERIA, one, NO_TARGETS, List.of(), 1).advise(one, 15, true);

        assertArrayEquals(one.get(0), advice.favourite());
        assertTrue(advice.question().isEmpty());
    }

    @Property(tries = 200, seed = "2")
    void everyHypothesisGivesChancesThatMirror(@ForAll HypothesisFamily family, @ForAll long seed) {
        Random random = new Random(seed);
        Hypothesis hypothesis = family.decode(
                new ParameterDecoder(random.doubles(40).toArray()), new Scales(CRITERIA, FRONT, NO_TARGETS));
        double[] a = random.doubles(2, -0.5, 1.5).toArray();
        double[] b = random.doubles(2, -0.5, 1.5).toArray();
        double[] forth = new double[Answer.GRADED];
        double[] back = new double[Answer.GRADED];
        hypothesis.predict(a, b, forth);
        hypothesis.predict(b, a, back);

        assertEquals(1, Arrays.stream(forth).sum(), 1e-9);
        for (int answer = 0; answer < forth.length; answer++) {
            assertTrue(forth[answer] > 0);
            assertEquals(forth[answer], back[Answer.mirror(answer)], 1e-9);
        }
    }

    private Advice sit(List<double[]> front, List<Statement> earlier) {
        PreferenceLearner learner = new PreferenceLearner(CRITERIA, front, NO_TARGETS, earlier, 1);
        while (true) {
            Advice advice = learner.advise(front, PreferenceLearner.USUAL_QUESTIONS - said.size(), false);
            if (advice.question().isEmpty()) {
                return advice;
            }
            Advice.Question pair = advice.question().get();
            double lead = SHIFT.applyAsDouble(pair.b()) - SHIFT.applyAsDouble(pair.a());
            Relation grade = Math.abs(lead) > 1 ? Relation.P : Math.abs(lead) > 0.3 ? Relation.Q : Relation.I;
            said.add(new Statement(pair.a(), Answer.of(grade, lead < 0), pair.b()));
            learner.hear(said.get(said.size() - 1));
        }
    }

    private static double regret(Advice advice, List<double[]> front) {
        return SHIFT.applyAsDouble(advice.favourite())
                - front.stream().mapToDouble(SHIFT).min().orElseThrow();
    }

    private static PreferenceLearner fresh(long seed) {
        return new PreferenceLearner(CRITERIA, FRONT, NO_TARGETS, List.of(), seed);
    }

    private static List<double[]> front(double delay) {
        return IntStream.range(0, 40)
                .mapToObj(i -> new double[] {420 + delay + 4 * i, 14 * Math.sqrt(i)})
                .toList();
    }
}
