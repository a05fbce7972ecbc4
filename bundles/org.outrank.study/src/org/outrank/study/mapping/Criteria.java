package org.outrank.study.mapping;

import java.util.List;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.study.Names;

/** Criteria, between the model and the engines. */
public final class Criteria {
    private Criteria() {}

    public static Criterion of(CriterionEntry entry) {
        return new Criterion(
                entry.getName(),
                entry.getUnit(),
                Direction.valueOf(entry.getDirection().getName()));
    }

    public static List<Criterion> of(List<CriterionEntry> entries) {
        return entries.stream().map(Criteria::of).toList();
    }

    /** The study's criterion of that name, which is added if there is none and otherwise left as it is. */
    public static CriterionEntry findOrAdd(Study study, Criterion criterion) {
        int index = Names.of(study.getCriteria()).indexOf(criterion.name());
        if (index >= 0) {
            return study.getCriteria().get(index);
        }
        CriterionEntry entry = OutrankFactory.eINSTANCE.createCriterionEntry();
        entry.setUnit(criterion.unit());
        entry.setDirection(DirectionKind.valueOf(criterion.direction().name()));
        return Names.add(study.getCriteria(), entry, criterion.name());
    }
}
