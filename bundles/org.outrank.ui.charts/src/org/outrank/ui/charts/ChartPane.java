package org.outrank.ui.charts;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.outrank.report.Chart;
import org.outrank.report.Chart.Hit;
import org.outrank.ui.FigureCanvas;

/** Shows a chart, with a tooltip for whatever lies under the pointer. */
final class ChartPane {
    private final FigureCanvas figure;
    private @Nullable Chart chart;

    ChartPane(Composite parent) {
        figure = new FigureCanvas(parent);
        Canvas canvas = figure.canvas();
        canvas.addListener(SWT.MouseMove, event -> {
            String tip = hit(event).map(Hit::description).orElse("").replace("&", "&&");
            if (!tip.equals(canvas.getToolTipText())) {
                canvas.setToolTipText(tip);
            }
        });
    }

    Control control() {
        return figure;
    }

    Canvas canvas() {
        return figure.canvas();
    }

    void show(Chart newChart, double leastWidth, double leastHeight) {
        chart = newChart;
        figure.show(newChart, leastWidth, leastHeight);
    }

    /** The listener is told what was clicked, and whether Ctrl or Shift was held. */
    void onClick(BiConsumer<Optional<Hit>, Boolean> listener) {
        canvas().addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                canvas().setFocus();
                listener.accept(hit(event), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
            }
        });
    }

    private Optional<Hit> hit(Event event) {
        Point size = canvas().getSize();
        return Optional.ofNullable(chart).flatMap(shown -> shown.hit(event.x, event.y, size.x, size.y));
    }
}
