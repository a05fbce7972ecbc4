package org.outrank.sirius.session;

import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.util.URI;
import org.outrank.sirius.Sirius;

/**
 * Makes the ResourceStrategy that keeps a study's backup, rescued copy and temporary files out of a session. A modeling
 * project loads every XMI file that it finds, and would offer diagrams on a copy that the next save replaces.
 */
public final class BackupStrategyFactory implements IExecutableExtensionFactory {
    private static final Pattern COPY = Pattern.compile("(?i).*\\.outrank\\.(bak|unsaved)|\\.outrank-.*\\.tmp");

    @Override
    public Object create() {
        // The strategy claims just those files, and then says no to whatever it is asked about them.
        return Sirius.implement(
                "business.api.resource.strategy.ResourceStrategy",
                (method, arguments) -> method.equals("canHandle") && arguments[0] instanceof URI file && isCopy(file));
    }

    static boolean isCopy(URI file) {
        return COPY.matcher(Objects.requireNonNullElse(file.lastSegment(), "")).matches();
    }
}
