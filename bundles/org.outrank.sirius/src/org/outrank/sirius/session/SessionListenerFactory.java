package org.outrank.sirius.session;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.outrank.sirius.Sirius;

/** Makes the SessionManagerListener that gives each session its {@link SessionGuard}. */
public final class SessionListenerFactory implements IExecutableExtensionFactory {
    private final Map<Object, SessionGuard> guards = new ConcurrentHashMap<>();

    @Override
    public Object create() {
        return Sirius.implement("business.api.session.SessionManagerListener", (method, arguments) -> {
            hear(method, arguments[0]);
            return null;
        });
    }

    private void hear(String event, Object session) {
        if (event.equals("notifyAddSession")) {
            guards.computeIfAbsent(session, SessionGuard::new);
        }
        SessionGuard guard = guards.get(session);
        if (guard != null && event.equals("notifyRemoveSession")) {
            guards.remove(session);
            guard.close();
        } else if (guard != null) {
            guard.update();
        }
    }
}
