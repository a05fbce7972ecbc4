package org.outrank.ui.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.drawing.Surface;
import org.outrank.report.gantt.GanttChart;
import org.outrank.report.gantt.TimeScale;
import org.outrank.report.gantt.TimeWindow;

/** Shows a Gantt chart in a pane, and lets buttons, the wheel and the keys fold, zoom and scroll its time. */
final class GanttZoom {
    private static final double BUTTON_FACTOR = 2;
    private static final double WHEEL_FACTOR = 1.25;
    private static final double WHEEL_PIXELS = 60;
    private static final double PAGE_SHARE = 0.8;
    private static final int SLIDER_STEPS = 100_000;

    private final ChartPane pane;
    private final Canvas canvas;
    private final Slider slider;
    private final List<Button> whileZoomed = new ArrayList<>();
    private @Nullable Button fold;
    private @Nullable GanttChart chart;
    private TimeWindow window = TimeWindow.WHOLE;
    private double leastHeight;

    /** Puts its scroll bar into the grid that holds the pane. */
    GanttZoom(ChartPane pane) {
        this.pane = pane;
        canvas = pane.canvas();
        slider = new Slider(pane.control().getParent(), SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().exclude(true).applyTo(slider);
        slider.setVisible(false);
        slider.addListener(
                SWT.Selection,
                event -> change(scale -> scale.scrolledTo((double) slider.getSelection() / SLIDER_STEPS)));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseHorizontalWheel, event -> scrollBy(-Math.signum(event.count) * WHEEL_PIXELS));
        canvas.addListener(SWT.KeyDown, this::key);
        // The axis stays at the top while the rows scroll.
        canvas.addListener(SWT.Move, event -> canvas.redraw());
    }

    /** Adds its buttons to a row. */
    void addButtons(Composite row) {
        Button check = new Button(row, SWT.CHECK);
        check.setText("Fold");
        check.setToolTipText("Fold the time in which no machine works, such as nights and weekends");
        check.setSelection(window.folded());
        check.addListener(SWT.Selection, event -> show(window.folding(check.getSelection())));
        fold = check;
        whileZoomed.add(button(row, "−", "Zoom out (- or Ctrl+wheel)", () -> zoom(1 / BUTTON_FACTOR)));
        button(row, "+", "Zoom in (+ or Ctrl+wheel)", () -> zoom(BUTTON_FACTOR));
        whileZoomed.add(button(row, "All", "Show the whole plan (0)", this::showWhole));
    }

    /** The zoom and the time at the left edge stay, unless the machines are others. */
    void show(GanttChart newChart, double newLeastHeight) {
        if (chart != null && Collections.disjoint(chart.machines(), newChart.machines())) {
            window = TimeWindow.WHOLE.folding(window.folded());
        }
        chart = newChart;
        leastHeight = newLeastHeight;
        if (fold != null) {
            fold.setEnabled(newChart.canFold());
        }
        show(window);
    }

    /** As it is shown. */
    Optional<GanttChart> chart() {
        return Optional.ofNullable(chart);
    }

    /** Scrolls in both directions until the task is in sight. */
    void reveal(int task) {
        chart().ifPresent(shown -> {
            Point size = canvas.getSize();
            show(shown.revealing(task, size.x));
            shown.rowOf(task, size.x, size.y).ifPresent(pane::reveal);
        });
    }

    /** Scrolls a little towards a pointer that lies beside the time in sight, and tells whether that moved it. */
    boolean scrollTowards(double x) {
        double before = scale().map(TimeScale::scrolledShare).orElse(0.0);
        change(scale ->
                scale.scrolledBy(x < scale.left() ? -WHEEL_PIXELS / 2 : x > scale.right() ? WHEEL_PIXELS / 2 : 0));
        return !Tolerance.same(before, scale().map(TimeScale::scrolledShare).orElse(0.0));
    }

    void paintAxis(Surface surface, double width, double height) {
        chart().ifPresent(shown -> shown.paintAxisAt(surface, width, height, -canvas.getLocation().y));
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            change(scale -> scale.zoomed(Math.pow(WHEEL_FACTOR, Math.signum(event.count)), event.x));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            event.doit = false;
            scrollBy(-Math.signum(event.count) * WHEEL_PIXELS);
        }
    }

    private void key(Event event) {
        if (event.character == '+' || event.character == '=') {
            zoom(BUTTON_FACTOR);
        } else if (event.character == '-') {
            zoom(1 / BUTTON_FACTOR);
        } else if (event.character == '0') {
            showWhole();
        } else if (window.zoom() > 1 && (event.keyCode == SWT.PAGE_DOWN || event.keyCode == SWT.PAGE_UP)) {
            event.doit = false;
            double pages = event.keyCode == SWT.PAGE_DOWN ? PAGE_SHARE : -PAGE_SHARE;
            change(scale -> scale.scrolledBy(pages * (scale.right() - scale.left())));
        }
    }

    /** A plan is read from its start, so the left edge stays. */
    private void zoom(double factor) {
        change(scale -> scale.zoomed(factor, scale.left()));
    }

    private void showWhole() {
        show(TimeWindow.WHOLE.folding(window.folded()));
    }

    private void scrollBy(double pixels) {
        change(scale -> scale.scrolledBy(pixels));
    }

    private Optional<TimeScale> scale() {
        return chart().map(shown -> shown.scale(canvas.getSize().x));
    }

    private void change(Function<TimeScale, TimeWindow> step) {
        scale().map(step).ifPresent(this::show);
    }

    private void show(TimeWindow newWindow) {
        window = newWindow;
        if (chart == null) {
            return;
        }
        GanttChart shown = chart.showing(window);
        chart = shown;
        pane.show(shown, 0, leastHeight);
        boolean zoomed = window.zoom() > 1;
        whileZoomed.forEach(button -> button.setEnabled(zoomed));
        int thumb = (int) (SLIDER_STEPS / window.zoom());
        int scrolled =
                (int) Math.round(SLIDER_STEPS * shown.scale(canvas.getSize().x).scrolledShare());
        slider.setValues(scrolled, 0, SLIDER_STEPS, thumb, Math.max(1, thumb / 10), (int) (PAGE_SHARE * thumb));
        if (slider.getVisible() != zoomed) {
            slider.setVisible(zoomed);
            ((GridData) slider.getLayoutData()).exclude = !zoomed;
            slider.getParent().layout();
        }
    }

    /** The keys go on to the chart. */
    private Button button(Composite row, String label, String tip, Runnable action) {
        Button button = new Button(row, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> {
            action.run();
            canvas.setFocus();
        });
        return button;
    }
}
