package org.outrank.ui.experiment;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.ui.Views;

/** Opens the view and its wizard. An experiment needs no study. */
public final class ExperimentHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Views.show(Views.EXPERIMENT);
        if (window.getActivePage().findView(Views.EXPERIMENT) instanceof ExperimentView view) {
            view.plan();
        }
        return null;
    }
}
