package org.outrank.internal.api;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.wiring.BundleWiring;

/** Under OSGi, adds the extension point to the places where plug-ins are sought. Declarative Services starts it. */
public final class Extensions {
    private static final String POINT = "org.outrank.api.solvers";

    public void activate() {
        Plugins.enableWith(plugins -> {
            for (IConfigurationElement solver : Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
                String bundle = solver.getContributor().getName();
                plugins.add(
                        String.valueOf(solver.getAttribute("class")),
                        "bundle " + bundle,
                        loaderOf(bundle),
                        () -> solver.createExecutableExtension("class"));
            }
        });
    }

    /** A bundle that has none fails when its solver is made, which says why. */
    private static ClassLoader loaderOf(String bundle) {
        return Optional.ofNullable(Platform.getBundle(bundle))
                .map(found -> found.adapt(BundleWiring.class))
                .map(BundleWiring::getClassLoader)
                .orElse(Extensions.class.getClassLoader());
    }
}
