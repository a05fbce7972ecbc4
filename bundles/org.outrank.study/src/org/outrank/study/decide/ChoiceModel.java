package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.decide.ChoiceFit;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.study.elicitation.Inferred;

/**
 * The outranking parameters that go with a choice: inferred from the answers, then moved until they favour it.
 *
 * @param remarks where they cannot express the person, in sentences
 */
public record ChoiceModel(Inferred inferred, List<String> remarks) {
    /** With less than this share of the answers restored, slips are not enough of an explanation. */
    private static final double FAITHFUL = 0.75;

    public Preferences preferences() {
        return inferred.inference().recommended();
    }

    /** The first of the results is the choice. No rival should clearly beat it. */
    static ChoiceModel of(
            InferenceInput answers, List<double[]> results, List<double[]> rivals, long seed, Progress progress) {
        InferenceInput interview = withRows(answers, results);
        Inference inference = Inference.of(interview, seed, progress.part(0, 0.6));
        ChoiceFit fit = new ChoiceFit(interview, results, rivals);
        Preferences fitted = fit.from(inference, seed, progress.part(0.6, 0.8));
        InferenceFindings findings = InferenceFindings.of(
                interview, fitted, inference.ensemble(), OptionalDouble.empty(), progress.part(0.8, 1));
        List<String> remarks = new ArrayList<>();
        if (!fit.favoursChoice(fitted)) {
            remarks.add("No outranking parameters were found that put your choice first, so the ranking and its reasons"
                    + " may argue for another schedule. Your choice stands.");
        }
        if (findings.restored() < FAITHFUL * findings.total()) {
            remarks.add("Outranking expresses your way of judging only in part: the saved parameters agree with "
                    + findings.restored() + " of your " + Texts.count(findings.total(), "answer")
                    + ". For other work, use Decide rather than Solve.");
        }
        Inference kept = new Inference(fitted, inference.ensemble(), inference.settled());
        return new ChoiceModel(new Inferred(seed, kept, findings), List.copyOf(remarks));
    }

    /** The results give the thresholds their scale, even where nothing was asked. */
    private static InferenceInput withRows(InferenceInput answers, List<double[]> results) {
        List<String> ids = new ArrayList<>(answers.table().ids());
        List<double[]> rows = new ArrayList<>(answers.table().rows());
        for (int i = 0; i < results.size(); i++) {
            ids.add(Texts.unique("S" + (i + 1), ids));
            rows.add(results.get(i));
        }
        return new InferenceInput(
                        new PerformanceTable(answers.table().criteria(), ids, rows),
                        answers.judgements(),
                        answers.limits())
                .withSoundLimits();
    }
}
