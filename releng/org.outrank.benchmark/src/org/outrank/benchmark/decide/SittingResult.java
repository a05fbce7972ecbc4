package org.outrank.benchmark.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.outrank.base.Progress;
import org.outrank.elicitation.decide.Advice;
import org.outrank.elicitation.decide.Answer;
import org.outrank.elicitation.decide.PreferenceLearner;
import org.outrank.elicitation.decide.Statement;
import org.outrank.study.decide.Candidates;
import org.outrank.study.decide.DecideSession;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/**
 * How one synthetic person's sitting ended.
 *
 * @param beaten whether the person would call a schedule of the reference front clearly better than the chosen one
 */
record SittingResult(PersonKind kind, Manner manner, boolean beaten, double doubt, int questions) {
    private static final double SLIP_RATE = 0.1;
    private static final List<Answer> SLIPS =
            List.of(Answer.A_CLEARLY, Answer.A_SLIGHTLY, Answer.SAME, Answer.B_SLIGHTLY, Answer.B_CLEARLY);

    /** Whether a person grades their answers, and whether one in ten is replaced by another at random. */
    record Manner(boolean graded, boolean slips) {
        Answer of(Answer meant, Random random) {
            List<Answer> others = SLIPS.stream().filter(other -> other != meant).toList();
            Answer said = slips && random.nextDouble() < SLIP_RATE ? others.get(random.nextInt(others.size())) : meant;
            return graded ? said : said.ungraded();
        }
    }

    /** One person, who may sit on several days and whose answers are remembered. */
    static final class Client {
        private final PersonKind kind;
        private final Manner manner;
        private final SimulatedPerson person;
        private final Random random;
        private final List<Statement> said = new ArrayList<>();

        Client(PersonKind kind, Manner manner, ReferenceDay day, Random random) {
            this.kind = kind;
            this.manner = manner;
            this.random = random;
            person = People.draw(kind, day, random);
        }

        boolean canBeServed(ReferenceDay day) {
            return person.canBeServed(day.front());
        }

        /** As the product does it, with a search of its own. */
        SittingResult sit(ReferenceDay day) {
            Terms terms = Terms.of(day.problem(), day.criteria());
            for (Statement statement : said) {
                terms = terms.recalling(statement);
            }
            Candidates candidates = Candidates.survey(terms, random.nextLong(), Progress.NONE);
            try (DecideSession dialogue =
                    new DecideSession(terms, candidates, PreferenceLearner.USUAL_QUESTIONS, false, Progress.NONE)) {
                Turn turn = dialogue.turn();
                while (turn.question().isPresent()) {
                    Turn.Question pair = turn.question().get();
                    turn = dialogue.answer(
                            say(pair.a().values(), pair.b().values()).answer(), Progress.NONE);
                }
                return ended(day, turn.favourite().values(), turn.doubt(), turn.asked());
            }
        }

        /** The questions alone, on the reference front, which takes a fraction of the time. */
        SittingResult sitAtReference(ReferenceDay day) {
            double[] targets = Terms.of(day.problem(), day.criteria()).targets();
            PreferenceLearner deliberation =
                    new PreferenceLearner(day.criteria(), day.front(), targets, said, random.nextLong());
            for (int asked = 0; ; asked++) {
                Advice advice = deliberation.advise(day.front(), PreferenceLearner.USUAL_QUESTIONS - asked, false);
                if (advice.question().isEmpty()) {
                    return ended(day, advice.favourite(), advice.doubt(), asked);
                }
                deliberation.hear(
                        say(advice.question().get().a(), advice.question().get().b()));
            }
        }

        private Statement say(double[] a, double[] b) {
            Statement statement = new Statement(a, manner.of(person.answer(a, b, random), random), b);
            said.add(statement);
            return statement;
        }

        private SittingResult ended(ReferenceDay day, double[] chosen, double doubt, int questions) {
            return new SittingResult(kind, manner, person.findsBeaten(chosen, day.front()), doubt, questions);
        }
    }
}
