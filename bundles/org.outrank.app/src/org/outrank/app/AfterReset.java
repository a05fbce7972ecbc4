package org.outrank.app;

import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;

/** Acts when the user has reset the layout. */
final class AfterReset extends PerspectiveAdapter {
    private final Runnable action;

    AfterReset(Runnable action) {
        this.action = action;
    }

    @Override
    public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
        if (IWorkbenchPage.CHANGE_RESET_COMPLETE.equals(change)) {
            action.run();
        }
    }
}
