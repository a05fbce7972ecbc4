package org.outrank.study.elicitation;

import java.util.OptionalDouble;
import org.outrank.base.Progress;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.diagnosis.CrossValidation;
import org.outrank.elicitation.diagnosis.InferenceFindings;

/** A whole inference, as the wizard and the command line show it. */
public record Inferred(long seed, Inference inference, InferenceFindings findings) {
    public static Inferred from(InferenceInput interview, long seed, Progress progress) {
        Inference inference = Inference.of(interview, seed, progress.part(0, 0.65));
        OptionalDouble predicted = CrossValidation.predictedShare(interview, seed, progress.part(0.65, 0.9));
        return new Inferred(
                seed,
                inference,
                InferenceFindings.of(
                        interview, inference.recommended(), inference.ensemble(), predicted, progress.part(0.9, 1)));
    }
}
