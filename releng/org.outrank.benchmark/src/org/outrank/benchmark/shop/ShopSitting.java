package org.outrank.benchmark.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.benchmark.decide.SimulatedPerson;
import org.outrank.elicitation.decide.Answer;
import org.outrank.elicitation.decide.PreferenceLearner;
import org.outrank.study.decide.Candidates;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.DecideSession;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/**
 * One whole sitting of Decide, with instant answers and no slips.
 *
 * @param shown both schedules of each question
 * @param found all that its search knew at the end
 * @param waits in seconds: to the first question, between the questions, and from the last answer to the result
 */
record ShopSitting(
        SimulatedPerson person, List<double[]> shown, double[] chosen, Points found, double doubt, List<Double> waits) {
    static ShopSitting of(ShopDay day, SimulatedPerson person, boolean graded, Random random) {
        List<double[]> shown = new ArrayList<>();
        List<Double> waits = new ArrayList<>();
        long since = System.nanoTime();
        Terms terms = Terms.of(day.problem(), day.criteria());
        Candidates candidates = Candidates.survey(terms, random.nextLong(), Progress.NONE);
        try (DecideSession session =
                new DecideSession(terms, candidates, PreferenceLearner.USUAL_QUESTIONS, false, Progress.NONE)) {
            while (session.turn().question().isPresent()) {
                waits.add(ShopMode.secondsSince(since));
                Turn.Question question = session.turn().question().get();
                shown.add(question.a().values());
                shown.add(question.b().values());
                Answer answer =
                        person.answer(question.a().values(), question.b().values(), random);
                since = System.nanoTime();
                session.answer(graded ? answer : answer.ungraded(), Progress.NONE);
            }
            DecideResult result = session.conclude(Progress.NONE);
            waits.add(ShopMode.secondsSince(since));
            return new ShopSitting(
                    person, shown, result.chosen().values(), Points.of(candidates.schedules()), result.doubt(), waits);
        }
    }

    int questions() {
        return waits.size() - 1;
    }

    DoubleStream waitsBetweenQuestions() {
        return IntStream.range(1, questions()).mapToDouble(waits::get);
    }
}
