package org.outrank.benchmark.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.outrank.base.Progress;
import org.outrank.elicitation.AllowedQuestions;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Question;
import org.outrank.relations.Judgement;
import org.outrank.study.elicitation.Inferred;

/** Times a question, and a whole inference with its cross-validation, ranges and conflicts. */
final class Speed {
    private Speed() {}

    static void print() {
        Consumer<InferenceInput> infer = interview -> Inferred.from(interview, Inference.DEFAULT_SEED, Progress.NONE);
        Consumer<InferenceInput> ask = interview -> Question.next(
                interview, AllowedQuestions.of(interview, List.of()), Inference.DEFAULT_SEED, Progress.NONE);
        System.out.println("| seconds | criteria | answers | first | median | slowest |\n|---|---|---|---|---|---|");
        time("inference", infer, 3, 10, 45, 9);
        time("inference", infer, 5, 10, 45, 9);
        time("inference", infer, 10, 40, 500, 3);
        time("next question", ask, 3, 10, 20, 9);
        time("next question", ask, 5, 10, 40, 9);
        time("next question", ask, 10, 40, 500, 9);
    }

    private static void time(
            String name, Consumer<InferenceInput> work, int criteria, int rows, int answers, int people) {
        double[] seconds = new double[people];
        for (int seed = 0; seed < people; seed++) {
            OutrankingPerson person = new Simulator(seed).person(criteria, rows);
            List<Judgement> all = new ArrayList<>(person.answers(person.pairs()));
            Collections.shuffle(all, new Random(seed));
            InferenceInput interview =
                    new InferenceInput(person.table(), all.subList(0, Math.min(answers, all.size())));
            long start = System.nanoTime();
            work.accept(interview);
            seconds[seed] = (System.nanoTime() - start) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(
                "| %s | %d | %d | %.2f | %.2f | %.2f |%n",
                name, criteria, answers, first, seconds[people / 2], seconds[people - 1]);
    }
}
