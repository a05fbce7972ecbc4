package org.outrank.ui.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.io.KnownCriteria;
import org.outrank.model.Study;
import org.outrank.study.Names;
import org.outrank.study.imports.Import;
import org.outrank.study.imports.InstanceSnapshot;

/** A snapshot of what the study has, for work on other threads. */
record Known(KnownCriteria criteria, List<String> archive, Map<String, InstanceSnapshot> instances) {
    /** The instances are large, so they are there only for a day's tables. */
    static Known of(Study study, ImportKind kind) {
        Map<String, InstanceSnapshot> instances = new LinkedHashMap<>();
        if (kind == ImportKind.DAY) {
            study.getInstances().forEach(entry -> instances.put(entry.getName(), InstanceSnapshot.of(entry)));
        }
        return new Known(Import.known(study), Names.of(study.getArchive()), instances);
    }
}
