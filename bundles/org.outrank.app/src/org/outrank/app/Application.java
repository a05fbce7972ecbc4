package org.outrank.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench on the studies that its arguments name. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> files = Arrays.stream(arguments)
                .filter(argument -> !argument.startsWith("-"))
                .map(Path::of)
                .toList();
        Location workspace = Platform.getInstanceLocation();
        // A workspace that was not named is only made when it is first asked for.
        workspace.getDataArea("");
        boolean first = workspace.lock();
        if (!first) {
            // The layout belongs to the first instance. Recovery copies have locks of their own.
            System.setProperty("persistState", "false");
        }
        Display display = PlatformUI.createDisplay();
        Themes.spareButtons(display);
        try {
            PlatformUI.createAndRunWorkbench(display, new OutrankAdvisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
            if (first) {
                workspace.release();
            }
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
