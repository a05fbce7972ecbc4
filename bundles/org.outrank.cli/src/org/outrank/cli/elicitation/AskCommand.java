package org.outrank.cli.elicitation;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.cli.terminal.Output;
import org.outrank.elicitation.AllowedQuestions;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Pair;
import org.outrank.elicitation.Question;
import org.outrank.graph.Notation;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.graph.Graphs;
import org.outrank.study.solving.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Proposes the next pair of archived schedules to judge. */
@Command(name = "ask", description = "Names the pair of schedules whose comparison would teach most.")
public final class AskCommand implements Runnable {
    @Mixin
    private JudgementOptions input;

    @Mixin
    private Output output;

    @Option(
            names = "--skip",
            arity = "2",
            paramLabel = "ID",
            description = "Two schedules that the decision maker declines to compare. May be repeated.")
    private List<String> skipped = new ArrayList<>();

    @Override
    public void run() {
        JudgementOptions.Source source = input.read(output);
        InferenceInput interview = source.interview();
        PerformanceTable table = interview.table();
        Question question = Question.next(
                interview, AllowedQuestions.of(interview, skipped(table)), input.seed(), output.progress());
        if (output.isJson()) {
            output.json(json(table, question));
            return;
        }
        question.pair().ifPresent(pair -> output.table(sheet(table, notations(source), pair)));
        output.line("Settled: " + Math.round(100 * question.settled()) + "%. Pairs left: " + question.pairsLeft() + ". "
                + question.advice());
    }

    private List<Pair> skipped(PerformanceTable table) {
        try {
            return IntStream.range(0, skipped.size() / 2)
                    .mapToObj(i -> new Pair(table.indexOf(skipped.get(2 * i)), table.indexOf(skipped.get(2 * i + 1))))
                    .toList();
        } catch (InputException e) {
            throw e.at("--skip");
        }
    }

    private static List<Notation> notations(JudgementOptions.Source source) {
        return source.study()
                .map(open -> StudyInferenceInput.of(open.study()))
                .map(own -> Graphs.notationsOf(own.criteria(), own.schedules()))
                .orElseGet(() -> Notation.of(source.interview().table().criteria()));
    }

    private static Sheet sheet(PerformanceTable table, List<Notation> notations, Pair pair) {
        List<List<Object>> rows = new ArrayList<>();
        for (int k = 0; k < table.criteria().size(); k++) {
            Criterion criterion = table.criteria().get(k);
            rows.add(List.of(
                    Results.heading(notations.get(k)),
                    Results.cell(notations.get(k), table.rows().get(pair.left())[k]),
                    Results.cell(notations.get(k), table.rows().get(pair.right())[k]),
                    criterion.direction() == Direction.MIN ? "less is better" : "more is better"));
        }
        return new Sheet(
                "Question",
                List.of("Compare", table.ids().get(pair.left()), table.ids().get(pair.right()), ""),
                rows);
    }

    private static JsonObject json(PerformanceTable table, Question question) {
        JsonObject document = new JsonObject();
        document.addProperty(
                "a", question.pair().map(Pair::left).map(table.ids()::get).orElse(null));
        document.addProperty(
                "b", question.pair().map(Pair::right).map(table.ids()::get).orElse(null));
        document.addProperty("pairsLeft", question.pairsLeft());
        document.add("settled", InferenceJson.share(question.settled()));
        document.addProperty("worthAsking", question.worthAsking());
        document.addProperty("inconsistent", question.inconsistent());
        return document;
    }
}
