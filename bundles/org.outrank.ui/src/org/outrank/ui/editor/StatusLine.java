package org.outrank.ui.editor;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.outrank.study.OpenStudy;

/** Tells of something that needs no answer, at the foot of the window. */
final class StatusLine {
    private static final int SHOWN_MILLIS = 12_000;

    private static Object latest = new Object();

    private StatusLine() {}

    /** For words that the study's next change makes untrue. */
    static void sayUntilChanged(IWorkbenchWindow window, String text, OpenStudy study) {
        Runnable clear = say(window, text);
        Display display = window.getShell().getDisplay();
        study.addListener(new Runnable() {
            @Override
            public void run() {
                study.removeListener(this);
                display.asyncExec(clear);
            }
        });
    }

    /** Returns what takes these words away early. */
    static Runnable say(IWorkbenchWindow window, String text) {
        IWorkbenchPart part = window.getActivePage().getActivePart();
        IActionBars bars = part instanceof IEditorPart editor
                ? editor.getEditorSite().getActionBars()
                : part instanceof IViewPart view ? view.getViewSite().getActionBars() : null;
        if (bars != null) {
            IStatusLineManager line = bars.getStatusLineManager();
            line.setMessage(text);
            Object mine = new Object();
            latest = mine;
            Runnable clear = () -> {
                if (latest == mine) {
                    line.setMessage(null);
                }
            };
            window.getShell().getDisplay().timerExec(SHOWN_MILLIS, clear);
            return clear;
        }
        return () -> {};
    }
}
