package org.outrank.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Asks the user to decide. */
public final class Questions {
    private Questions() {}

    /** The index of the chosen button, of which the first is the default; -1 if the dialog was closed. */
    public static int choose(Shell shell, String title, String question, String... buttons) {
        return MessageDialog.open(
                MessageDialog.QUESTION, shell, title, WidgetText.literal(question), SWT.NONE, buttons);
    }
}
