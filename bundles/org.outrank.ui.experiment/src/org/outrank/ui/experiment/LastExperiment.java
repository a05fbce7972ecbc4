package org.outrank.ui.experiment;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The folder of the experiment last shown. It is stored at once, so that it is also known after a kill. */
final class LastExperiment {
    private static final String KEY = "lastFolder";

    private LastExperiment() {}

    static Optional<Path> folder() {
        return Optional.of(store().get(KEY, "")).filter(path -> !path.isEmpty()).map(Path::of);
    }

    static void remember(Path folder) {
        store().put(KEY, folder.toAbsolutePath().toString());
        try {
            store().flush();
        } catch (BackingStoreException e) {
            ILog.of(LastExperiment.class).warn("The folder of the last experiment could not be stored.", e);
        }
    }

    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.outrank.ui.experiment");
    }
}
