package org.outrank.app;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.outrank.ui.OutrankPerspective;

/**
 * Lets the large views share the editors' place, since a small screen has room for only one of them. The perspective
 * cannot do this itself: in an IDE, the editor area belongs to all perspectives.
 */
final class MainStack {
    private static final String EDITORS = "org.eclipse.e4.primaryDataStack";

    private MainStack() {}

    static void install(IWorkbenchWindow window) {
        gather(window);
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                if (IWorkbenchPage.CHANGE_RESET_COMPLETE.equals(change)) {
                    gather(window);
                }
            }
        });
    }

    private static void gather(IWorkbenchWindow window) {
        EModelService model = window.getService(EModelService.class);
        MWindow root = window.getService(MWindow.class);
        if (model.find(OutrankPerspective.LARGE_VIEWS, root) instanceof MPartStack large
                && model.find(EDITORS, root) instanceof MPartStack editors) {
            List<MStackElement> views = List.copyOf(large.getChildren());
            large.setSelectedElement(null);
            views.forEach(editors.getChildren()::add);
            large.setToBeRendered(false);
        }
    }
}
