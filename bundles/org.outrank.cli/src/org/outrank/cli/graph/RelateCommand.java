package org.outrank.cli.graph;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.cli.options.TableInput;
import org.outrank.cli.terminal.Output;
import org.outrank.io.SheetFiles;
import org.outrank.io.table.SizeLimits;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.relations.Standing;
import org.outrank.relations.Verdict;
import org.outrank.study.Comparison;
import org.outrank.study.solving.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the relations among schedules, and their best compromise. */
@Command(
        name = "relate",
        description = "Shows how each pair of schedules is related, and which is the best compromise.")
public final class RelateCommand implements Runnable {
    private static final int MOST_SCHEDULES = 2_000;
    private static final int MOST_PAIRS_PRINTED = 50_000;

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
        input.targets().claim("--export", export);
        Comparison comparison = input.read(output);
        List<String> ids = comparison.table().ids();
        SizeLimits.check(input.file().toString(), ids.size(), MOST_SCHEDULES, "schedules to relate in pairs");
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
            output.streamJson(json -> write(json, ids, ranking, pairs, best));
        } else {
            if (pairs.size() <= MOST_PAIRS_PRINTED) {
                output.table(sheet(pairs));
            } else {
                output.notice("There are too many pairs to print as a table; --json and --export give them all.");
            }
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

    private static void write(JsonWriter json, List<String> ids, Ranking ranking, List<Pair> pairs, List<String> best)
            throws IOException {
        json.beginObject().name("alternatives").beginArray();
        for (int row = 0; row < ids.size(); row++) {
            Standing standing = ranking.standing(row);
            json.beginObject().name("id").value(ids.get(row));
            json.name("strict").value(standing.strict());
            json.name("weak").value(standing.weak());
            json.name("flowRank").value(standing.flowRank());
            json.name("netFlow").jsonValue(Texts.number(netFlow(standing))).endObject();
        }
        json.endArray().name("pairs").beginArray();
        for (Pair pair : pairs) {
            json.beginObject().name("a").value(pair.a());
            json.name("relation").value(pair.relation());
            json.name("b").value(pair.b());
            json.name("sigmaAB").jsonValue(Texts.number(pair.sigmaAb()));
            json.name("sigmaBA").jsonValue(Texts.number(pair.sigmaBa())).endObject();
        }
        json.endArray().name("best").beginArray();
        for (String id : best) {
            json.value(id);
        }
        json.endArray().endObject();
    }
}
