package org.outrank.ui.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.io.KnownCriteria;
import org.outrank.model.Study;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.study.Names;
import org.outrank.study.imports.Import;
import org.outrank.study.mapping.Instances;

/** A snapshot of what the study has, for work on other threads. */
record Known(KnownCriteria criteria, List<String> archive, Map<String, Timed> instances) {
    /** An instance, and how long a unit of its time is. */
    record Timed(Instance instance, Clock unit) {}

    /** The instances are large, so they are there only for a day's tables. */
    static Known of(Study study, ImportKind kind) {
        Map<String, Timed> instances = new LinkedHashMap<>();
        if (kind == ImportKind.DAY) {
            study.getInstances()
                    .forEach(entry ->
                            instances.put(entry.getName(), new Timed(Instances.instance(entry), Import.clock(entry))));
        }
        return new Known(Import.known(study), Names.of(study.getArchive()), instances);
    }
}
