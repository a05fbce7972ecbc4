package org.outrank.sirius;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/**
 * Registers the viewpoint when Sirius reads its componentization extensions. Nothing else loads this class, so without
 * Sirius nothing runs.
 */
public final class ViewpointComponent implements IExecutableExtension {
    static final String DESCRIPTION = "description/outrank.odesign";

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        Object registry = Sirius.get(Sirius.type("business.api.componentization.ViewpointRegistry"), "getInstance");
        Sirius.call(registry, "registerFromPlugin", element.getContributor().getName() + "/" + DESCRIPTION);
    }
}
