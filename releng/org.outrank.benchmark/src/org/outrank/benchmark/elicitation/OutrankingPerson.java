package org.outrank.benchmark.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrank.elicitation.Pair;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** A decision maker who answers by hidden parameters, with schedules to judge and others that inference never sees. */
record OutrankingPerson(Preferences hidden, PerformanceTable table, List<double[]> unseen) {
    /** Empty where the hidden parameters show no relation. */
    Optional<Judgement> answer(Pair pair) {
        Verdict verdict = new Outranking(hidden)
                .verdict(table.rows().get(pair.left()), table.rows().get(pair.right()));
        Relation relation = verdict.relation();
        if (relation == null) {
            return Optional.empty();
        }
        return Optional.of(
                verdict.reversed()
                        ? new Judgement(pair.right(), relation, pair.left())
                        : new Judgement(pair.left(), relation, pair.right()));
    }

    List<Judgement> answers(List<Pair> pairs) {
        return pairs.stream().flatMap(pair -> answer(pair).stream()).toList();
    }

    List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < table.size(); a++) {
            for (int b = a + 1; b < table.size(); b++) {
                pairs.add(new Pair(a, b));
            }
        }
        return pairs;
    }

    /** Of the unseen pairs that show a relation under the hidden parameters, the share that show the same. */
    double agreement(Preferences inferred) {
        Outranking truth = new Outranking(hidden);
        Outranking model = new Outranking(inferred);
        int shown = 0;
        int same = 0;
        for (int a = 0; a < unseen.size(); a++) {
            for (int b = a + 1; b < unseen.size(); b++) {
                Verdict verdict = truth.verdict(unseen.get(a), unseen.get(b));
                if (verdict.relation() != null) {
                    shown++;
                    same += verdict.equals(model.verdict(unseen.get(a), unseen.get(b))) ? 1 : 0;
                }
            }
        }
        return (double) same / shown;
    }
}
