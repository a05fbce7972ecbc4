package org.outrank.ui;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The ids of the product's views. They come from several bundles, of which some may not be installed. */
public final class Views {
    public static final String RESULTS = "org.outrank.view.results";
    public static final String SEARCH = "org.outrank.view.search";
    public static final String GRAPH = "org.outrank.view.graph";
    public static final String WHY = "org.outrank.view.why";
    public static final String CREDIBILITY = "org.outrank.view.credibility";
    public static final String WHAT_IF = "org.outrank.view.whatIf";
    public static final String CERTAINTY = "org.outrank.view.certainty";
    public static final String GANTT = "org.outrank.view.gantt";
    public static final String TRADE_OFFS = "org.outrank.view.tradeOffs";
    public static final String EXPERIMENT = "org.outrank.view.experiment";

    private Views() {}

    /** The installed views, in the order of a menu. */
    public static List<String> all() {
        return List.of(GRAPH, GANTT, TRADE_OFFS, CERTAINTY, RESULTS, WHY, WHAT_IF, CREDIBILITY, SEARCH, EXPERIMENT)
                .stream()
                .filter(Views::exists)
                .toList();
    }

    public static boolean exists(String id) {
        return PlatformUI.getWorkbench().getViewRegistry().find(id) != null;
    }

    /** Opens and activates the view, if it is installed. */
    public static void show(String id) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        try {
            if (window != null && exists(id)) {
                window.getActivePage().showView(id);
            }
        } catch (PartInitException e) {
            Errors.show("Show view", e);
        }
    }
}
