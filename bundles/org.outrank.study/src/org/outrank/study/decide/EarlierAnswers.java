package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.elicitation.InferenceInput;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.elicitation.StudyLimits;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Quantities;

/**
 * The answers of a study that count for one of its instances: those on the same quantities, under whatever names. An
 * answer on schedules that had further criteria may have turned on those, so it does not count.
 */
public final class EarlierAnswers {
    private final Study study;
    private final List<CriterionEntry> criteria;
    private final Quantities quantities;

    /** Each archived schedule that counts, with its values in the order of the criteria, and NaN where it has none. */
    private final Map<ScheduleEntry, double[]> rows = new LinkedHashMap<>();

    public EarlierAnswers(Study study, InstanceEntry instance) {
        this.study = study;
        criteria = Instances.criteria(instance);
        quantities = Quantities.of(instance);
        study.getArchive().forEach(schedule -> values(schedule).ifPresent(values -> rows.put(schedule, values)));
    }

    /** What to tell of the answers that were given on another quantity of the same name, if there are any. */
    public Optional<String> setAside() {
        return quantities.setAside(
                study.getJudgements().stream().filter(answer -> !counts(answer)).toList());
    }

    InferenceInput interview() {
        List<ScheduleEntry> schedules = List.copyOf(rows.keySet());
        List<String> ids = new ArrayList<>();
        schedules.forEach(schedule -> ids.add(Texts.unique(schedule.getName(), ids)));
        return new InferenceInput(
                new PerformanceTable(Criteria.of(criteria), ids, List.copyOf(rows.values())),
                study.getJudgements().stream()
                        .filter(this::counts)
                        .map(answer -> Judgements.of(answer, schedules))
                        .toList(),
                StudyLimits.of(study, criteria, quantities));
    }

    private boolean counts(JudgementEntry answer) {
        double[] a = rows.get(answer.getA());
        double[] b = rows.get(answer.getB());
        return a != null
                && b != null
                && IntStream.range(0, a.length).allMatch(k -> Double.isNaN(a[k]) == Double.isNaN(b[k]));
    }

    private Optional<double[]> values(ScheduleEntry schedule) {
        Quantities then = Quantities.of(schedule);
        double[] values = new double[criteria.size()];
        Arrays.fill(values, Double.NaN);
        for (CriterionValue value : schedule.getValues()) {
            int k = quantities
                    .counterpart(value.getCriterion(), then.get(value.getCriterion()))
                    .map(criteria::indexOf)
                    .orElse(-1);
            if (k < 0 && value.getValue() == 0 && Objection.isCountedBy(then.get(value.getCriterion()))) {
                // An objection that was kept decided nothing.
                continue;
            }
            if (k < 0 || !Double.isNaN(values[k])) {
                return Optional.empty();
            }
            values[k] = value.getValue();
        }
        return schedule.getValues().isEmpty() ? Optional.empty() : Optional.of(values);
    }
}
