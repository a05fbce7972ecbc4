package org.outrank.study.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.model.CriterionParameters;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.study.Glossary;

/** All that a study records of how a run was made. */
public final class RunRecord {
    private RunRecord() {}

    /** A row for each fact, with the parameters as the run used them. */
    public static Sheet sheet(Run run) {
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, String> row = (what, value) -> rows.add(List.of(what, value));
        row.accept("Started", run.getStarted());
        row.accept("Solver", run.getSolver());
        row.accept("Seed", run.getSeed() + (run.getSeedCount() > 1 ? " and the next " + (run.getSeedCount() - 1) : ""));
        if (run.isSetTimeLimit()) {
            row.accept("Time limit", Texts.quantity(run.getTimeLimit(), "s"));
        }
        if (run.isSetEvaluationLimit()) {
            row.accept("Evaluation limit", Long.toString(run.getEvaluationLimit()));
        }
        if (run.getThreads() > 0) {
            row.accept(
                    "Effort",
                    Texts.count(run.getEvaluations(), "evaluation") + " in " + Texts.quantity(run.getSeconds(), "s")
                            + " on " + Texts.count(run.getThreads(), "thread"));
        }
        run.getSettings().forEach(setting -> row.accept(setting.getKey(), Texts.number(setting.getValue())));
        ParameterSet used = run.getParameters();
        used.getCriteria().forEach(entry -> row.accept(entry.getCriterion().getName(), describe(entry)));
        row.accept(Glossary.LAMBDA.label(), Texts.rounded(used.getLambda()));
        row.accept(Glossary.BETA.label(), Texts.rounded(used.getBeta()));
        row.accept(Glossary.EPSILON.label(), Texts.rounded(used.getEpsilon()));
        return new Sheet("Run", List.of("Recorded", "Value"), rows);
    }

    private static String describe(CriterionParameters entry) {
        String unit = entry.getCriterion().getUnit();
        return "weight " + Texts.rounded(entry.getWeight()) + ", indifference "
                + Texts.quantity(entry.getIndifference(), unit)
                + (entry.isSetVeto()
                        ? ", pre-veto " + Texts.quantity(entry.getPreVeto(), unit) + ", veto "
                                + Texts.quantity(entry.getVeto(), unit)
                        : ", no veto");
    }
}
