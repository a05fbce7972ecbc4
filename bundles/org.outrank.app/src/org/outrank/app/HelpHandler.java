package org.outrank.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.outrank.model.storage.StudyFiles;

/** The items of the Help menu. */
public final class HelpHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        switch (event.getCommand().getId()) {
            case "org.outrank.command.terms" -> new SheetDialog(shell, HelpSheets.terms()).open();
            case "org.outrank.command.shortcuts" -> new SheetDialog(shell, HelpSheets.shortcuts()).open();
            default -> MessageDialog.openInformation(shell, "About " + WindowState.PRODUCT, about().replace("&", "&&"));
        }
        return null;
    }

    private static String about() {
        return WindowState.PRODUCT + " "
                + FrameworkUtil.getBundle(HelpHandler.class)
                        .getVersion()
                        .toString()
                        .replace(".qualifier", "")
                + "\n\nSchedules tasks on parallel machines to suit a decision maker, with outranking relations,"
                + " preference disaggregation and O-PSO (Rivera et al. 2022, doi 10.1016/j.engappai.2021.104556)."
                + "\n\nStudy format " + StudyFiles.FORMAT_VERSION + ", Java " + Runtime.version()
                + "\nError log: " + Platform.getLogFileLocation().toOSString();
    }
}
