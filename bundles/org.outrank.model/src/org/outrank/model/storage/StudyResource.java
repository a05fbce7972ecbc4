package org.outrank.model.storage;

import java.nio.charset.StandardCharsets;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** The XMI form of a study. Every object has an id of its own, so that a diagram's references outlive edits. */
public class StudyResource extends XMIResourceImpl {
    public StudyResource(URI uri) {
        super(uri);
        setEncoding(StandardCharsets.UTF_8.name());
        // A file must not change its meaning when a later release changes a default.
        getDefaultSaveOptions().put(OPTION_KEEP_DEFAULT_CONTENT, true);
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
    }

    @Override
    protected boolean useUUIDs() {
        return true;
    }
}
