package org.outrank.cli.elicitation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.outrank.cli.terminal.Output;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.diagnosis.Conflict;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.io.PreferenceFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;
import org.outrank.study.elicitation.Inferred;
import org.outrank.study.elicitation.RobustChoice;

/** What {@code infer --json} prints. */
final class InferenceJson {
    private InferenceJson() {}

    static JsonObject of(Inferred inferred) {
        InferenceFindings findings = inferred.findings();
        JsonObject document = new JsonObject();
        document.add("preferences", PreferenceFiles.json(findings.preferences()));
        document.addProperty("restored", findings.restored());
        document.addProperty("total", findings.total());
        document.add("unrestored", array(findings.conflicts(), conflict -> conflict(findings, conflict)));
        document.add(
                "predicted",
                findings.predicted().isEmpty()
                        ? JsonNull.INSTANCE
                        : share(findings.predicted().getAsDouble()));
        document.add("settled", share(inferred.inference().settled()));
        document.addProperty("inconsistent", findings.inconsistent());
        document.addProperty("ensembleSize", inferred.inference().ensemble().size());
        document.add("ranges", array(findings.ranges(), InferenceJson::range));
        document.add("cautions", array(findings.cautions(), JsonPrimitive::new));
        document.addProperty("seed", inferred.seed());
        return document;
    }

    /** Each result, with the relations in which some member of the ensemble puts it to another. */
    static JsonArray of(RobustChoice choice) {
        List<String> ids = choice.results().ids();
        return array(choice.order(), a -> {
            JsonArray relations = new JsonArray();
            for (int b = 0; b < ids.size(); b++) {
                for (Relation relation : Relation.SHOWN) {
                    double share = a == b ? 0 : choice.robustness().share(a, relation, b);
                    if (share > 0) {
                        JsonObject held = new JsonObject();
                        held.addProperty("relation", relation.name());
                        held.addProperty("b", ids.get(b));
                        held.add("share", share(share));
                        relations.add(held);
                    }
                }
            }
            JsonObject entry = new JsonObject();
            entry.addProperty("id", ids.get(a));
            entry.add("best", share(choice.robustness().bestShare(a)));
            entry.add("inRegion", share(choice.robustness().regionShare(a)));
            entry.add("relations", relations);
            return entry;
        });
    }

    static JsonElement share(double share) {
        return Output.number(Math.round(1000 * share) / 1000.0);
    }

    private static JsonObject conflict(InferenceFindings findings, Conflict conflict) {
        JsonObject entry = judgement(findings.interview(), conflict.judgement());
        entry.addProperty("number", conflict.judgement() + 1);
        entry.addProperty("kind", word(conflict.kind()));
        entry.addProperty("reason", conflict.reason());
        entry.add("clashes", array(conflict.clashes(), other -> judgement(findings.interview(), other)));
        return entry;
    }

    private static JsonObject judgement(InferenceInput interview, int position) {
        Judgement judgement = interview.judgements().get(position);
        JsonObject entry = new JsonObject();
        entry.addProperty("a", interview.table().ids().get(judgement.a()));
        entry.addProperty("relation", judgement.relation().symbol());
        entry.addProperty("b", interview.table().ids().get(judgement.b()));
        return entry;
    }

    private static JsonObject range(ParameterRange range) {
        Criterion criterion = range.criterion();
        JsonObject entry = new JsonObject();
        entry.addProperty("parameter", LimitOptions.key(range.parameter()));
        entry.addProperty("criterion", criterion == null ? null : criterion.name());
        entry.add("least", value(range.least()));
        entry.add("low", value(range.low()));
        entry.add("high", value(range.high()));
        entry.add("most", value(range.most()));
        entry.addProperty("status", word(range.status()));
        entry.addProperty("remark", range.remark());
        return entry;
    }

    /** Null stands for no veto, as in a file of preferences. */
    private static JsonElement value(double value) {
        return Double.isInfinite(value) ? JsonNull.INSTANCE : Output.number(value);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> form) {
        JsonArray array = new JsonArray();
        items.stream().map(form).forEach(array::add);
        return array;
    }
}
