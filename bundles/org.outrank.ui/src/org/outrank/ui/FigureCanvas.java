package org.outrank.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;

/** Shows a figure in the colours of the theme, with scroll bars when it has less room than it needs. */
public final class FigureCanvas extends ScrolledComposite {
    private final Canvas canvas;
    private Figure figure = (surface, width, height) -> {};

    public FigureCanvas(Composite parent) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        setContent(canvas);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(20);
        getHorizontalBar().setIncrement(20);
        canvas.addPaintListener(event -> {
            Rectangle area = canvas.getClientArea();
            try (SwtSurface surface = new SwtSurface(event.gc, Palette.isDark(this))) {
                surface.fill(Ink.PAPER, new Box(0, 0, area.width, area.height), 0);
                figure.paint(surface, area.width, area.height);
            }
        });
    }

    /** The control to listen to for the mouse; its coordinates and size are the figure's. */
    public Canvas canvas() {
        return canvas;
    }

    public void show(Figure newFigure, double leastWidth, double leastHeight) {
        figure = newFigure;
        setMinSize((int) Math.ceil(leastWidth), (int) Math.ceil(leastHeight));
        canvas.redraw();
    }
}
