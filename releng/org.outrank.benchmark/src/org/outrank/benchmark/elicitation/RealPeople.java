package org.outrank.benchmark.elicitation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Relation;

/**
 * Predicts real people's choices by the greater credibility, beside a logistic regression. A study is a table with the
 * columns person, a_NAME and b_NAME for each criterion, and choice (a, b or same). Every second person is for tuning.
 */
final class RealPeople {
    private static final int MOST_TOLD = 20;
    private static final int FEWEST_HIDDEN = 3;

    private record Choice(double[] chosen, double[] other, boolean tie) {
        double[] difference() {
            return IntStream.range(0, chosen.length)
                    .mapToDouble(k -> chosen[k] - other[k])
                    .toArray();
        }
    }

    /** Shares of one person's hidden choices, but {@code restored}, which is of those told. */
    private record Score(double product, double regression, double restored, double settled, double foreseen) {}

    private final List<Criterion> criteria;
    private final List<List<Choice>> people;

    RealPeople(Path file, List<String> maximised) {
        Table table = new TableReader(System.err::println).read(file);
        criteria = table.header().stream()
                .filter(heading -> heading.startsWith("a_"))
                .map(heading -> heading.substring(2))
                .map(name -> new Criterion(name, maximised.contains(name) ? Direction.MAX : Direction.MIN))
                .toList();
        Map<String, List<Choice>> byPerson = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String choice = table.column("choice").text(row);
            boolean second = choice.equals("b");
            byPerson.computeIfAbsent(table.column("person").text(row), person -> new ArrayList<>())
                    .add(new Choice(
                            option(table, row, second ? "b_" : "a_"),
                            option(table, row, second ? "a_" : "b_"),
                            choice.equals("same")));
        }
        people = List.copyOf(byPerson.values());
    }

    /** Each person's choices are split anew in each round. */
    void print(boolean tuning, int rounds, Relation answer) {
        List<Score> scores = IntStream.range(0, rounds * people.size())
                .filter(trial -> trial % people.size() % 2 == (tuning ? 0 : 1))
                .parallel()
                .mapToObj(trial -> score(people.get(trial % people.size()), answer, trial))
                .filter(score -> !Double.isNaN(score.product()))
                .toList();
        System.out.println(scores.size() + " trials, a choice told as " + answer.symbol());
        Main.line("by the greater credibility", scores, Score::product);
        Main.line("by logistic regression", scores, Score::regression);
        Main.line("  points ahead of it", scores, score -> score.product() - score.regression());
        Main.line("told answers restored", scores, Score::restored);
        List<Score> open =
                scores.stream().filter(score -> !Double.isNaN(score.foreseen())).toList();
        Main.line("Settled", open, Score::settled);
        Main.line("  hidden answers restored", open, Score::foreseen);
    }

    private double[] option(Table table, int row, String prefix) {
        return criteria.stream()
                .mapToDouble(
                        criterion -> table.column(prefix + criterion.name()).number(row))
                .toArray();
    }

    private Score score(List<Choice> person, Relation answer, long seed) {
        List<Choice> choices = new ArrayList<>(person);
        Collections.shuffle(choices, new Random(seed * 0x9E3779B97F4A7C15L));
        int count = Math.min(MOST_TOLD, choices.size() - FEWEST_HIDDEN);
        List<Choice> told = choices.subList(0, count);
        List<Choice> hidden = choices.subList(count, choices.size());
        InferenceInput interview = interview(told, answer);
        Inference inference = Inference.of(interview, Inference.DEFAULT_SEED, Progress.NONE);
        Outranking model = new Outranking(inference.recommended());
        LogisticRegression regression = new LogisticRegression(
                told.stream().filter(c -> !c.tie()).map(Choice::difference).toList(), criteria.size());
        return new Score(
                right(hidden, c -> model.sigma(c.chosen(), c.other()) - model.sigma(c.other(), c.chosen())),
                right(hidden, c -> regression.lead(c.difference())),
                1 - (double) interview.unrestored(inference.recommended()).size() / count,
                inference.settled(),
                hidden.stream()
                        .filter(c -> !model.dominates(c.chosen(), c.other()) && !model.dominates(c.other(), c.chosen()))
                        .mapToInt(c -> model.holds(c.tie() ? Relation.I : answer, c.chosen(), c.other()) ? 1 : 0)
                        .average()
                        .orElse(Double.NaN));
    }

    /** The table holds only the options that were told of. */
    private InferenceInput interview(List<Choice> told, Relation answer) {
        List<double[]> rows = new ArrayList<>();
        List<Judgement> answers = new ArrayList<>();
        for (Choice choice : told) {
            answers.add(new Judgement(rows.size(), choice.tie() ? Relation.I : answer, rows.size() + 1));
            rows.add(choice.chosen());
            rows.add(choice.other());
        }
        List<String> ids =
                IntStream.range(0, rows.size()).mapToObj(row -> "o" + row).toList();
        return new InferenceInput(new PerformanceTable(criteria, ids, rows), answers);
    }

    /** Of the choices that are no tie, the share with a positive lead. No lead counts half. */
    private static double right(List<Choice> choices, ToDoubleFunction<Choice> lead) {
        return choices.stream()
                .filter(choice -> !choice.tie())
                .mapToDouble(lead)
                .map(value -> Math.abs(value) <= Relation.TOLERANCE ? 0.5 : value > 0 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
