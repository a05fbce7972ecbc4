package org.outrank.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.outrank.base.InputException;
import org.outrank.base.Memory;

/** Tells the user that something failed. Only the product's own faults enter the error log. */
public final class Errors {
    private Errors() {}

    /** The title names what was tried, as in "Import table". */
    public static void show(String title, Throwable failure) {
        MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                WidgetText.literal(describe(title, failure)));
    }

    /** The words for a failure, for a caller that shows them itself. */
    public static String describe(String title, Throwable failure) {
        if (failure instanceof InputException input) {
            return input.notice().text();
        }
        if (Memory.ranOut(failure)) {
            return Memory.advice() + " Save your work before you restart.";
        }
        ILog.of(Errors.class).error(title, failure);
        return "This failed through a fault in Outrank Workbench (" + failure + "). The error log has the details.";
    }

    /** Runs short work, shows its bad input if any, and tells whether it went through. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException | OutOfMemoryError e) {
            show(title, e);
            return false;
        }
    }
}
