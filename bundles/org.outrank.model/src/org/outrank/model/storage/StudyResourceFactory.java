package org.outrank.model.storage;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets other EMF tools open a study. */
public class StudyResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new StudyResource(uri);
    }
}
