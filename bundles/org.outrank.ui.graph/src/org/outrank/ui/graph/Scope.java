package org.outrank.ui.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Widget;
import org.outrank.graph.picture.WarmUp;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.graph.Graphs;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;

/** Which schedules stand beside the run's own. The views Graph, Why and Credibility share it, and so agree. */
final class Scope {
    private static final long WARM_UP_DELAY_MILLIS = 2000;
    private static final Scope INSTANCE = new Scope();

    private final Set<Run> otherRuns = Collections.newSetFromMap(new WeakHashMap<>());
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private boolean withArchive = true;

    /** The first of these views to open also readies the layout, once the window's start is over. */
    private Scope() {
        Job warmUp = Job.createSystem("Prepare the graph layout", (ICoreRunnable) monitor -> WarmUp.run());
        warmUp.setPriority(Job.DECORATE);
        warmUp.schedule(WARM_UP_DELAY_MILLIS);
    }

    static Scope get() {
        return INSTANCE;
    }

    /** Without a run, the archive is all that there is to show. */
    List<ScheduleEntry> schedules(Focus focus) {
        Study study = focus.study().orElseThrow().study();
        return new ArrayList<>(Graphs.schedules(
                focus.run().orElse(null),
                study.getRuns().stream().filter(otherRuns::contains).toList(),
                withArchive || focus.run().isEmpty() ? study.getArchive() : List.of()));
    }

    /** The listener stays for as long as the widget lives. */
    void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    void fill(IMenuManager menu) {
        Focus focus = Focus.get();
        menu.add(Actions.check(
                "The &Archive",
                withArchive || focus.run().isEmpty(),
                focus.run().isPresent(),
                () -> {
                    withArchive = !withArchive;
                    listeners.forEach(Runnable::run);
                }));
        for (Run run : focus.study().orElseThrow().study().getRuns()) {
            boolean main = focus.run().orElseThrow() == run;
            menu.add(Actions.check(
                    WidgetText.literalForAction(run.getName()), main || otherRuns.contains(run), !main, () -> {
                        if (!otherRuns.remove(run)) {
                            otherRuns.add(run);
                        }
                        listeners.forEach(Runnable::run);
                    }));
        }
    }
}
