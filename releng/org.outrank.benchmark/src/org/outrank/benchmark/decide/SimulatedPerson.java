package org.outrank.benchmark.decide;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.outrank.elicitation.decide.Answer;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** A synthetic decision maker. Values are as users see them. */
public interface SimulatedPerson {
    /** The graded answer, before any slip. */
    Answer answer(double[] a, double[] b, Random noise);

    boolean clearlyPrefers(double[] a, double[] b);

    default boolean findsBeaten(double[] chosen, List<double[]> front) {
        return front.stream().anyMatch(rival -> clearlyPrefers(rival, chosen));
    }

    /** Someone who finds every schedule clearly beaten can be served by no method. */
    default boolean canBeServed(List<double[]> front) {
        return front.stream().anyMatch(values -> !findsBeaten(values, front));
    }

    /** Grades a lead, of which more than 1 is clear, after adding normal noise. */
    record Grading(ToDoubleBiFunction<double[], double[]> lead, double tie, double deviation)
            implements SimulatedPerson {
        @Override
        public Answer answer(double[] a, double[] b, Random noise) {
            double felt = lead.applyAsDouble(a, b) + deviation * noise.nextGaussian();
            double size = Math.abs(felt);
            return Answer.of(size > 1 ? Relation.P : size > tie ? Relation.Q : Relation.I, felt < 0);
        }

        @Override
        public boolean clearlyPrefers(double[] a, double[] b) {
            return lead.applyAsDouble(a, b) > 1;
        }
    }

    /** @param inGaps what is said where no relation holds */
    record Outranker(Outranking outranking, Answer inGaps) implements SimulatedPerson {
        @Override
        public Answer answer(double[] a, double[] b, Random noise) {
            Verdict verdict = outranking.verdict(a, b);
            return verdict.relation() == null ? inGaps : Answer.of(verdict.relation(), verdict.reversed());
        }

        @Override
        public boolean clearlyPrefers(double[] a, double[] b) {
            return outranking.clearlyBeats(a, b);
        }
    }
}
