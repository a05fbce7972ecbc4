package org.outrank.ui.history;

import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.ui.Fonts;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;

/** A page whose input is worked on when the user presses Next, so that a fault shows where it can be mended. */
abstract class HistoryPage extends StepPage {
    private static final Pattern OPTIONS = Pattern.compile(" \\(--[^)]*\\)");
    private static final Pattern READ_OPTIONS =
            Pattern.compile("--(encoding|separator|decimal|dates|sheet|header-row|zone)");

    private Label problem;

    HistoryPage(String title, String description) {
        super(title);
        setDescription(description);
    }

    /** Does the page's work, and tells whether the wizard may go on. */
    protected boolean commit() {
        return true;
    }

    /** Makes a control of one column, which each page then fills. */
    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        problem = Fields.wrapping(page);
        problem.setFont(Fonts.bold());
        setControl(page);
        setErrorMessage(null);
    }

    final boolean leave() {
        try {
            return commit();
        } catch (InputException e) {
            setErrorMessage(WidgetText.literal(e.getMessage()));
            return false;
        }
    }

    /** The banner has room for two lines, too few for a cause and its remedy. */
    @Override
    public final void setErrorMessage(@Nullable String message) {
        super.setErrorMessage(message == null ? null : "Mend what is described below, then press Next again.");
        problem.setText(message == null ? "" : forWizard(message));
        problem.setVisible(message != null);
        ((GridData) problem.getLayoutData()).exclude = message == null;
        problem.getParent().layout();
    }

    /** The readers name options of the command line. Here the fields take their place. */
    static String forWizard(String message) {
        return OPTIONS.matcher(message).replaceAll("")
                + (READ_OPTIONS.matcher(message).find() ? " That setting is on the first page." : "");
    }
}
