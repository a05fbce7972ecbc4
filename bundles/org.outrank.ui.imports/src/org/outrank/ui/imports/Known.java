package org.outrank.ui.imports;

import java.util.List;
import org.outrank.io.Measures;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.study.Criteria;
import org.outrank.study.Names;

/** A snapshot of what the study has, for work on other threads. */
record Known(List<Criterion> criteria, List<String> archive) {
    static Known of(Study study) {
        return new Known(Criteria.of(study.getCriteria()), Names.of(study.getArchive()));
    }

    List<String> criterionNames() {
        return criteria.stream().map(Criterion::name).toList();
    }

    /** The study's direction, or else the one that the name suggests. */
    Direction direction(String name) {
        return criteria.stream()
                .filter(criterion -> criterion.name().equals(name))
                .map(Criterion::direction)
                .findFirst()
                .orElse(Measures.direction(name));
    }
}
