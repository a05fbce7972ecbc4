package org.outrank.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.relations.Standing;
import org.outrank.relations.Verdict;
import org.outrank.study.Comparison;
import org.outrank.study.solving.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "relate",
        description = "Shows how each pair of schedules is related, and which is the best compromise.")
final class RelateCommand implements Runnable {
    @Mixin
    private TableInput input;

    @Mixin
    private Output output;

    @Option(names = "--export", paramLabel = "FILE", description = "Also write both tables to an xlsx or CSV file.")
    private @Nullable Path export;

    /** An unordered pair, with the preferred one first. */
    private record Pair(String a, String relation, String b, double sigmaAb, double sigmaBa) {}

    @Override
    public void run() {
        Comparison comparison = input.read(output);
        List<String> ids = comparison.table().ids();
        Ranking ranking = comparison.rank();
        List<Pair> pairs = pairs(comparison);
        List<String> best = ranking.best().stream().map(ids::get).toList();
        if (ranking.isCyclic()) {
            output.notice(Results.CYCLE);
        }
        if (export != null) {
            SheetFiles.write(export, standings(ids, ranking), sheet(pairs));
        }
        if (output.isJson()) {
            output.json(json(ids, ranking, pairs, best));
        } else {
            output.table(sheet(pairs));
            output.table(standings(ids, ranking));
            output.line("Best compromise: " + String.join(", ", best));
        }
    }

    private static List<Pair> pairs(Comparison comparison) {
        Outranking outranking = comparison.outranking();
        List<String> ids = comparison.table().ids();
        List<double[]> rows = comparison.table().rows();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            for (int j = i + 1; j < ids.size(); j++) {
                Verdict verdict = outranking.verdict(rows.get(i), rows.get(j));
                int a = verdict.reversed() ? j : i;
                int b = verdict.reversed() ? i : j;
                pairs.add(new Pair(
                        ids.get(a),
                        verdict.symbol(),
                        ids.get(b),
                        outranking.sigma(rows.get(a), rows.get(b)),
                        outranking.sigma(rows.get(b), rows.get(a))));
            }
        }
        return pairs;
    }

    private static Sheet sheet(List<Pair> pairs) {
        return new Sheet(
                "Pairs",
                List.of("a", "relation", "b", "sigma(a,b)", "sigma(b,a)"),
                pairs.stream()
                        .map(pair ->
                                List.<Object>of(pair.a(), pair.relation(), pair.b(), pair.sigmaAb(), pair.sigmaBa()))
                        .toList());
    }

    private static Sheet standings(List<String> ids, Ranking ranking) {
        return new Sheet(
                "Schedules",
                List.of("Schedule", "Strictly beaten by", "Weakly beaten by", "Flow rank", "Net flow"),
                ranking.order().stream()
                        .map(row -> {
                            Standing standing = ranking.standing(row);
                            return List.<Object>of(
                                    ids.get(row),
                                    standing.strict(),
                                    standing.weak(),
                                    standing.flowRank(),
                                    netFlow(standing));
                        })
                        .toList());
    }

    /** Credibilities that cancel out leave a trace of rounding, which would show as 0.0000000000000001. */
    private static double netFlow(Standing standing) {
        return Math.round(standing.netFlow() * 1e12) / 1e12;
    }

    private static JsonObject json(List<String> ids, Ranking ranking, List<Pair> pairs, List<String> best) {
        JsonArray alternatives = new JsonArray();
        for (int row = 0; row < ids.size(); row++) {
            Standing standing = ranking.standing(row);
            JsonObject entry = new JsonObject();
            entry.addProperty("id", ids.get(row));
            entry.addProperty("strict", standing.strict());
            entry.addProperty("weak", standing.weak());
            entry.addProperty("flowRank", standing.flowRank());
            entry.add("netFlow", Output.number(netFlow(standing)));
            alternatives.add(entry);
        }
        JsonArray related = new JsonArray();
        for (Pair pair : pairs) {
            JsonObject entry = new JsonObject();
            entry.addProperty("a", pair.a());
            entry.addProperty("relation", pair.relation());
            entry.addProperty("b", pair.b());
            entry.add("sigmaAB", Output.number(pair.sigmaAb()));
            entry.add("sigmaBA", Output.number(pair.sigmaBa()));
            related.add(entry);
        }
        JsonArray winners = new JsonArray();
        best.forEach(winners::add);
        JsonObject document = new JsonObject();
        document.add("alternatives", alternatives);
        document.add("pairs", related);
        document.add("best", winners);
        return document;
    }
}
