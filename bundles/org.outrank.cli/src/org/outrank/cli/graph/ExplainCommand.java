package org.outrank.cli.graph;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.Output;
import org.outrank.graph.Claim;
import org.outrank.graph.Difference;
import org.outrank.graph.Explanation;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.Rivals;
import org.outrank.relations.CriterionPreference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says why two schedules stand in their relation. */
@Command(name = "explain", description = "Says why one schedule is preferred to another, or why neither is.")
public final class ExplainCommand implements Runnable {
    @Mixin
    private GraphInput input;

    @Mixin
    private Output output;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "A",
            description = "A schedule. Default: the closest rival that really differs.")
    private @Nullable String one;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "B",
            description = "The schedule to compare it with. Default: the chosen one, or else the best compromise.")
    private @Nullable String other;

    @Override
    public void run() {
        RelationGraph graph = input.read(output, true);
        Rivals.Pair pair = pair(graph);
        Explanation explanation = Explanation.of(graph, pair.subject(), pair.rival());
        if (output.isJson()) {
            output.json(json(explanation));
            return;
        }
        if (!pair.reason().isEmpty()) {
            output.line(pair.reason());
        }
        output.line(explanation.sentence());
        output.line("");
        output.table(explanation.sheet());
        if (explanation.tradeOff().stated()) {
            output.line("By the parameters alone, which your word outweighs:");
        }
        explanation.details().forEach(output::line);
    }

    private Rivals.Pair pair(RelationGraph graph) {
        if (one != null && other != null) {
            if (one.equals(other)) {
                throw new InputException("\"" + one + "\" is named twice; name two different schedules.");
            }
            return new Rivals.Pair(input.row(graph, one), input.row(graph, other), "");
        }
        return (one == null || input.row(graph, one) == graph.leader()
                        ? Rivals.closest(graph)
                        : Rivals.of(graph, input.row(graph, one)))
                .orElseThrow(() -> new InputException("There is only one schedule; add another to compare it with."));
    }

    private static JsonObject json(Explanation explanation) {
        JsonObject document = new JsonObject();
        document.addProperty("a", explanation.forward().subject());
        document.addProperty("relation", explanation.verdict().symbol());
        document.addProperty("b", explanation.backward().subject());
        document.addProperty("sentence", explanation.sentence());
        document.addProperty("stated", explanation.tradeOff().stated());
        document.addProperty("rule", explanation.rule());
        document.addProperty("dominates", explanation.isDominance());
        add(document, "AB", explanation.forward());
        add(document, "BA", explanation.backward());
        JsonArray criteria = new JsonArray();
        explanation.differences().forEach(difference -> criteria.add(json(explanation, difference)));
        document.add("criteria", criteria);
        return document;
    }

    private static void add(JsonObject document, String direction, Claim claim) {
        document.add("concordance" + direction, Output.number(claim.concordance()));
        document.add("sigma" + direction, Output.number(claim.sigma()));
    }

    private static JsonObject json(Explanation explanation, Difference difference) {
        CriterionPreference criterion = difference.preference();
        JsonObject entry = new JsonObject();
        entry.addProperty("name", criterion.name());
        entry.add("a", Output.number(difference.first()));
        entry.add("b", Output.number(difference.second()));
        entry.addProperty("better", difference.zone() == Difference.Zone.EQUAL ? null : explanation.better(difference));
        entry.add("difference", Output.number(difference.size()));
        entry.add("weight", Output.number(criterion.weight()));
        entry.add("indifference", Output.number(criterion.indifference()));
        entry.add("preVeto", criterion.hasVeto() ? Output.number(criterion.preVeto()) : JsonNull.INSTANCE);
        entry.add("veto", criterion.hasVeto() ? Output.number(criterion.veto()) : JsonNull.INSTANCE);
        entry.addProperty(
                "zone", difference.zone().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        entry.add("discordance", Output.number(difference.discordance()));
        return entry;
    }
}
