package org.outrank.ui.solving;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyView;
import org.outrank.ui.Views;
import org.outrank.ui.WidgetText;

/** Draws the progress of the latest search while it runs, and lets the analyst stop it. */
public final class SearchView extends StudyView {
    private static final int MILLIS_BETWEEN_FRAMES = 150;

    private final Runnable frame = this::nextFrame;
    private Label status;
    private ProgressBar bar;
    private Button stop;
    private FigureCanvas canvas;

    /** Tells an open view that a search has begun. */
    static void watch() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null && window.getActivePage().findView(Views.SEARCH) instanceof SearchView view) {
            view.nextFrame();
        }
    }

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(parent);
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);
        bar = new ProgressBar(parent, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(bar);
        stop = new Button(parent, SWT.PUSH);
        stop.setText("Stop");
        stop.setToolTipText("Stop the search and keep its best so far");
        stop.addListener(SWT.Selection, event -> search().ifPresent(LiveSearch::stop));
        canvas = new FigureCanvas(parent);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(canvas);
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        if (search().isEmpty()) {
            showEmpty("Choose Study > Solve, and the search draws its progress here.");
            return;
        }
        LiveSearch search = search().orElseThrow();
        status.setText(WidgetText.literal(search.message()));
        bar.setSelection((int) Math.round(100 * search.fraction()));
        stop.setEnabled(search.isRunning() && !search.isCancelled());
        TraceFigure figure = new TraceFigure(search.notations(), search.steps(), search.seconds());
        canvas.show(figure, 0, figure.leastHeight());
        if (search.isRunning()) {
            canvas.getDisplay().timerExec(MILLIS_BETWEEN_FRAMES, frame);
        }
    }

    private void nextFrame() {
        if (!canvas.isDisposed()) {
            follow(Focus.Change.CONTENT);
        }
    }

    private static Optional<LiveSearch> search() {
        return Focus.get().study().flatMap(LiveSearch::latestOf);
    }
}
