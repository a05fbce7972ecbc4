package org.outrank.app;

import java.util.Comparator;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IWorkbenchWindow;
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
        window.addPerspectiveListener(new AfterReset(() -> gather(window)));
    }

    /** The studies' tabs stand before those of the views that show them. */
    static void putEditorsFirst(IWorkbenchWindow window) {
        if (window.getService(EModelService.class).find(EDITORS, window.getService(MWindow.class))
                instanceof MPartStack stack) {
            MStackElement selected = stack.getSelectedElement();
            List<MStackElement> tabs = stack.getChildren();
            List<MStackElement> wanted = tabs.stream()
                    .sorted(Comparator.comparing(
                            tab -> !(tab instanceof MPart || WelcomeView.ID.equals(tab.getElementId()))))
                    .toList();
            if (!wanted.equals(tabs)) {
                // The tabs follow a removal and an addition, but not a move.
                List<MStackElement> others =
                        wanted.stream().filter(tab -> tab != selected).toList();
                others.forEach(tabs::remove);
                others.forEach(tab -> tabs.add(wanted.indexOf(tab), tab));
            }
        }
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
