package org.outrank.study.elicitation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.model.Evidence;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.study.mapping.ParameterSets;

/**
 * A stored parameter set beside the study's present answers. It is a snapshot, which any thread may use.
 *
 * @param ensemble empty if the set was typed or imported
 * @param outOfDate whether the answers or the limits have changed since the set was inferred
 */
public record Certainty(
        InferenceInput interview,
        Preferences preferences,
        List<Preferences> ensemble,
        OptionalDouble predicted,
        boolean outOfDate) {
    /** The set may be a run's copy. Throws an {@code InputException} if it is not valid. */
    public static Certainty of(Study study, ParameterSet set) {
        StudyInferenceInput sitting = StudyInferenceInput.of(study, set);
        Evidence evidence = set.getEvidence();
        boolean estimated = evidence != null && evidence.isSetPredictedAgreement();
        return new Certainty(
                sitting.interview().withSoundLimits(),
                ParameterSets.preferences(set),
                ParameterSets.ensemble(set),
                estimated ? OptionalDouble.of(evidence.getPredictedAgreement()) : OptionalDouble.empty(),
                evidence != null && !evidence.getFingerprint().equals(sitting.fingerprint()));
    }

    /** Ranges, conflicts and a summary. */
    public InferenceFindings findings(Progress progress) {
        return InferenceFindings.of(interview, preferences, ensemble, predicted, progress);
    }

    /** Empty without an ensemble. The table has the set's criteria, as that of a comparison under it has. */
    public Optional<RobustChoice> robustChoice(PerformanceTable results, Progress progress) {
        return ensemble.isEmpty()
                ? Optional.empty()
                : Optional.of(RobustChoice.of(results, preferences, ensemble, progress));
    }
}
