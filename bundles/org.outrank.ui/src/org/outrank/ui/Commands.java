package org.outrank.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Lets a button run one of the product's commands, which is named without "org.outrank.command.". */
public final class Commands {
    private static final String PREFIX = "org.outrank.command.";

    private Commands() {}

    public static boolean exists(String name) {
        return PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getDefinedCommandIds()
                .contains(PREFIX + name);
    }

    public static void run(String name) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(PREFIX + name, null);
        } catch (CommandException e) {
            Errors.show("Outrank Workbench", e);
        }
    }
}
