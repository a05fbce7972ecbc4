package org.outrank.ui.graph;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.ui.Background;

/** Background work for one widget, of which only the newest request counts. Used on the UI thread. */
final class Latest {
    private final Widget owner;
    private final String name;
    private @Nullable Job job;
    private long requested;
    private long shown;

    Latest(Widget owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addDisposeListener(event -> cancel());
    }

    /**
     * Earlier work is asked to stop. If it ends all the same it is still shown, unless something newer has been, so that
     * a picture keeps up with a slider that never rests.
     */
    <T> void run(Function<Progress, T> work, Consumer<T> whenDone) {
        stopJob();
        long request = ++requested;
        job = Background.run(name, work, result -> {
            if (request > shown && !owner.isDisposed()) {
                shown = request;
                whenDone.accept(result);
            }
        });
    }

    /** Nothing that was requested so far will be shown. */
    void cancel() {
        stopJob();
        shown = requested;
    }

    private void stopJob() {
        if (job != null) {
            job.cancel();
        }
    }
}
