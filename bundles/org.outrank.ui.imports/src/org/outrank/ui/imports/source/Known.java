package org.outrank.ui.imports.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.InputException;
import org.outrank.io.KnownCriteria;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.study.Names;
import org.outrank.study.imports.EarlierInstance;
import org.outrank.study.imports.Import;
import org.outrank.study.imports.InstanceSnapshot;

/** A snapshot of what the study has, for work on other threads. The instances go by name, the newest first. */
public record Known(
        KnownCriteria criteria,
        List<String> archive,
        Map<String, InstanceSnapshot> instances,
        Map<String, EarlierInstance> earlier) {
    public static final Known NOTHING =
            new Known(new KnownCriteria(List.of(), Map.of(), Map.of()), List.of(), Map.of(), Map.of());

    public static Known of(Study study) {
        Map<String, InstanceSnapshot> instances = new LinkedHashMap<>();
        Map<String, EarlierInstance> earlier = new LinkedHashMap<>();
        List<InstanceEntry> entries = new ArrayList<>(study.getInstances());
        Collections.reverse(entries);
        for (InstanceEntry entry : entries) {
            try {
                instances.put(entry.getName(), InstanceSnapshot.of(entry));
                earlier.put(entry.getName(), EarlierInstance.of(entry));
            } catch (InputException unfinished) {
                // An instance that is still being typed in has nothing to lend, and the overview tells its fault.
                earlier.remove(entry.getName());
            }
        }
        return new Known(Import.known(study), Names.of(study.getArchive()), instances, earlier);
    }
}
