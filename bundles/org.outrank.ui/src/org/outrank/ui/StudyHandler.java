package org.outrank.ui;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.outrank.study.OpenStudy;

/** A command on the study in the {@link Focus}. It is enabled while there is one, and its bad input is shown. */
public abstract class StudyHandler extends AbstractHandler {
    private final Consumer<Focus.Change> listener = change -> setEnabled(null);

    protected StudyHandler() {
        Focus.get().addListener(listener);
    }

    protected abstract void execute(Shell shell, OpenStudy study);

    /** For a command that needs more than an open study. */
    protected boolean appliesTo(OpenStudy study) {
        return true;
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        Focus.get().study().ifPresent(study -> Errors.attempt("Outrank Workbench", () -> execute(shell, study)));
        return null;
    }

    @Override
    public final void setEnabled(@Nullable Object context) {
        setBaseEnabled(Focus.get().study().filter(this::appliesTo).isPresent());
    }

    @Override
    public void dispose() {
        Focus.get().removeListener(listener);
        super.dispose();
    }
}
