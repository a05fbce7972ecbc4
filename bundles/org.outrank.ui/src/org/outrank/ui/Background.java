package org.outrank.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.outrank.base.Progress;

/** Runs long work as a cancellable job, and hands its result to the UI thread. The work must not touch the model. */
public final class Background {
    /** The family of these jobs, to wait for or to cancel. */
    public static final Object FAMILY = new Object();

    private Background() {}

    public static <T> Job run(String name, Function<Progress, T> work, Consumer<T> whenDone) {
        return run(name, work, whenDone, failure -> Errors.show(name, failure));
    }

    /** Work that ends in a {@link CancellationException} calls neither consumer. */
    public static <T> Job run(
            String name, Function<Progress, T> work, Consumer<T> whenDone, Consumer<Throwable> whenFailed) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.apply(new MonitorProgress(name, monitor));
                    later(display, () -> whenDone.accept(result));
                } catch (CancellationException e) {
                    return Status.CANCEL_STATUS;
                } catch (RuntimeException | OutOfMemoryError e) {
                    later(display, () -> whenFailed.accept(e));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.schedule();
        return job;
    }

    private static void later(Display display, Runnable step) {
        if (!display.isDisposed()) {
            display.asyncExec(step);
        }
    }
}
