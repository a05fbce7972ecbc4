package org.outrank.study.elicitation;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.model.CriterionEntry;
import org.outrank.model.Evidence;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Judgement;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;

/**
 * The part of a study that inference goes by. Column k, row i and judgement j of the interview are the entries at those
 * positions. The interview is a snapshot, which any thread may use.
 *
 * @param setAside what to tell of the answers that were given on other quantities
 */
public record StudyInferenceInput(
        List<CriterionEntry> criteria,
        List<ScheduleEntry> schedules,
        List<JudgementEntry> judgements,
        InferenceInput interview,
        Quantities quantities,
        Optional<String> setAside) {
    /** The whole archive, on the criteria of {@link #judgedCriteria}. */
    public static StudyInferenceInput of(Study study) {
        return about(study, study.getArchive());
    }

    /** The whole archive, on the criteria of some of its schedules, and the quantities of the latest of those. */
    public static StudyInferenceInput about(Study study, List<ScheduleEntry> chosen) {
        return of(study, judgedCriteria(study, chosen), Quantities.latest(chosen), study.getArchive());
    }

    /** Leaves out the schedules that lack a value for one of the criteria or have it of another quantity, and the answers about them. */
    public static StudyInferenceInput of(
            Study study, List<CriterionEntry> criteria, Quantities quantities, List<ScheduleEntry> schedules) {
        List<ScheduleEntry> complete = schedules.stream()
                .filter(s -> Schedules.isComplete(s, criteria) && quantities.fit(Quantities.of(s)))
                .toList();
        List<JudgementEntry> judgements = Judgements.among(study, complete);
        InferenceInput interview = new InferenceInput(
                Schedules.table(criteria, complete),
                judgements.stream().map(entry -> Judgements.of(entry, complete)).toList(),
                StudyLimits.of(study, criteria, quantities));
        return new StudyInferenceInput(
                List.copyOf(criteria),
                complete,
                judgements,
                interview,
                quantities,
                quantities.setAside(Judgements.among(study, schedules)));
    }

    /** The same for a stored set: the whole archive, on the set's criteria and quantities. */
    public static StudyInferenceInput of(Study study, ParameterSet set) {
        return of(
                study,
                ParameterSets.criteria(set),
                Quantities.of(set).or(Quantities.latest(study.getArchive())),
                study.getArchive());
    }

    /** The criteria that one of the schedules has a value for or, with no schedule, all. */
    public static List<CriterionEntry> judgedCriteria(Study study, List<ScheduleEntry> schedules) {
        return study.getCriteria().stream()
                .filter(criterion -> schedules.isEmpty()
                        || schedules.stream()
                                .anyMatch(s -> Schedules.value(s.getValues(), criterion)
                                        .isPresent()))
                .toList();
    }

    /** Adds the recommended set with its evidence, and makes it the active one. */
    public ParameterSet keep(Study study, String name, Inferred inferred) {
        Evidence evidence = OutrankFactory.eINSTANCE.createEvidence();
        evidence.setSeed(inferred.seed());
        evidence.setJudgementCount(inferred.findings().total());
        evidence.setRestoredCount(inferred.findings().restored());
        inferred.findings().predicted().ifPresent(evidence::setPredictedAgreement);
        evidence.setFingerprint(fingerprint());
        ParameterSets.setEnsemble(evidence, inferred.inference().ensemble());
        ParameterSet set = ParameterSets.add(study, name, inferred.inference().recommended());
        set.setEvidence(evidence);
        quantities.recordIn(set);
        return set;
    }

    /** Changes with the answers, the values that they are about and the limits, but not with names. */
    public String fingerprint() {
        StringBuilder text = new StringBuilder();
        List<double[]> rows = interview.table().rows();
        interview.table().criteria().forEach(criterion -> text.append(criterion.direction()));
        for (Judgement judgement : interview.judgements()) {
            text.append(Arrays.toString(rows.get(judgement.a())))
                    .append(judgement.relation())
                    .append(Arrays.toString(rows.get(judgement.b())))
                    .append(judgement.insisted());
        }
        ParameterConstraints limits = interview.limits();
        limits.bounds()
                .forEach(bound ->
                        text.append(List.of(bound.parameter(), bound.criterion(), bound.least(), bound.most())));
        limits.orders()
                .forEach(order -> text.append(order.heavier())
                        .append('>')
                        .append(order.lighter())
                        .append(';'));
        text.append(limits.vetoFree());
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
