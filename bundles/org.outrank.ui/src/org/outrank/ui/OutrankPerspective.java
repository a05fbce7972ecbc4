package org.outrank.ui;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The study and the large pictures on the left; the results, and the reasons for them, in a column on the right. */
public final class OutrankPerspective implements IPerspectiveFactory {
    public static final String ID = "org.outrank.perspective";

    /** The folder of the views that need as much room as the editor. */
    public static final String LARGE_VIEWS = "org.outrank.folder.large";

    private static final String RESULTS = "org.outrank.folder.results";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout results = layout.createFolder(RESULTS, IPageLayout.RIGHT, 0.62f, layout.getEditorArea());
        add(results, Views.RESULTS, Views.SEARCH);
        IFolderLayout reasons = layout.createFolder("org.outrank.folder.reasons", IPageLayout.BOTTOM, 0.5f, RESULTS);
        add(reasons, Views.WHY, Views.WHAT_IF);
        IFolderLayout large = layout.createFolder(LARGE_VIEWS, IPageLayout.BOTTOM, 0.5f, layout.getEditorArea());
        add(large, Views.GRAPH, Views.GANTT, Views.TRADE_OFFS, Views.CERTAINTY);
        large.addPlaceholder(Views.CREDIBILITY);
        large.addPlaceholder(Views.EXPERIMENT);
        Views.all().forEach(layout::addShowViewShortcut);
    }

    private static void add(IFolderLayout folder, String... views) {
        for (String view : views) {
            if (Views.exists(view)) {
                folder.addView(view);
            } else {
                folder.addPlaceholder(view);
            }
        }
    }
}
