package org.outrank.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jface.wizard.WizardPage;
import org.outrank.base.Progress;

/** A page of a wizard, which can run long work under the wizard's progress bar. */
public abstract class StepPage extends WizardPage {
    protected StepPage(String title) {
        super(title, title, null);
    }

    /** Called each time the page has come into view. */
    protected void entered() {}

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getShell().getDisplay().asyncExec(() -> {
                if (!getControl().isDisposed() && isCurrentPage()) {
                    entered();
                }
            });
        }
    }

    /** Empty if the work was cancelled, or failed; the page then shows the failure. */
    protected final <T> Optional<T> await(String task, Function<Progress, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        setErrorMessage(null);
        try {
            getContainer().run(true, true, monitor -> result.set(work.apply(new MonitorProgress(task, monitor))));
        } catch (InvocationTargetException e) {
            if (!(e.getTargetException() instanceof CancellationException)) {
                setErrorMessage(WidgetText.literal(Errors.describe(task, e.getTargetException())));
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }
}
