package org.outrank.ui.charts;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Png;
import org.outrank.drawing.Svg;
import org.outrank.report.Chart;
import org.outrank.report.Chart.Hit;
import org.outrank.ui.Background;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.WidgetText;

/** Shows a chart, with a tooltip for whatever lies under the pointer, and exports it from its menu. */
public final class ChartPane {
    private final FigureCanvas figure;
    private @Nullable Chart chart;
    private String dismissedTip = "";
    private Figure overlay = (surface, width, height) -> {};

    public ChartPane(Composite parent, String name) {
        figure = new FigureCanvas(parent);
        Canvas canvas = figure.canvas();
        // A tip would cover what the click shows, so it stays away until the pointer has left the thing.
        canvas.addListener(SWT.MouseDown, event -> {
            dismissedTip = hit(event).map(Hit::description).orElse("");
            canvas.setToolTipText("");
        });
        canvas.addListener(SWT.MouseMove, event -> {
            String description = hit(event).map(Hit::description).orElse("");
            if (!description.equals(dismissedTip)) {
                dismissedTip = "";
            }
            String tip = dismissedTip.isEmpty() && (event.stateMask & SWT.BUTTON1) == 0
                    ? WidgetText.literal(description)
                    : "";
            if (!tip.equals(canvas.getToolTipText())) {
                canvas.setToolTipText(tip);
            }
        });
        canvas.setMenu(new Menu(canvas));
        MenuItem export = new MenuItem(canvas.getMenu(), SWT.PUSH);
        export.setText("&Export Picture...");
        export.addListener(SWT.Selection, event -> Optional.ofNullable(chart).ifPresent(shown -> export(name, shown)));
    }

    public Control control() {
        return figure;
    }

    Canvas canvas() {
        return figure.canvas();
    }

    public void show(Chart newChart, double leastWidth, double leastHeight) {
        chart = newChart;
        canvas().setToolTipText("");
        figure.show(
                (surface, width, height) -> {
                    newChart.paint(surface, width, height);
                    overlay.paint(surface, width, height);
                },
                leastWidth,
                leastHeight);
    }

    /** Scrolls up or down until that part of the chart is in sight. */
    void reveal(Box part) {
        int lowest = (int) Math.ceil(part.bottom()) - figure.getClientArea().height;
        figure.setOrigin(figure.getOrigin().x, Math.max(lowest, Math.min(figure.getOrigin().y, (int) part.y())));
    }

    /** What is painted over the chart on the screen, but not exported. */
    void setOverlay(Figure newOverlay) {
        overlay = newOverlay;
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

    private void export(String name, Chart shown) {
        Point size = canvas().getSize();
        SaveDialog.ask(figure.getShell(), "Export Picture", name, "svg", "png")
                .ifPresent(file -> Background.run(
                        "Export picture",
                        progress -> {
                            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
                                AtomicFiles.write(file, out -> Png.write(shown, size.x, size.y, out));
                            } else {
                                AtomicFiles.write(file, Svg.of(name, shown, size.x, size.y));
                            }
                            return file;
                        },
                        written -> {}));
    }

    private Optional<Hit> hit(Event event) {
        Point size = canvas().getSize();
        return Optional.ofNullable(chart).flatMap(shown -> shown.hit(event.x, event.y, size.x, size.y));
    }
}
