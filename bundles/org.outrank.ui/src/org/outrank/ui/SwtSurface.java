package org.outrank.ui;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** Draws figures on the screen, for the length of one paint event. */
public final class SwtSurface implements Surface, AutoCloseable {
    private static final double POINTS_PER_PIXEL = SWT.getPlatform().equals("cocoa") ? 1 : 0.75;

    private final GC gc;
    private final boolean dark;
    private final Map<FontData, Font> fonts = new HashMap<>();

    public SwtSurface(GC gc, boolean dark) {
        this.gc = gc;
        this.dark = dark;
        gc.setAntialias(SWT.ON);
    }

    @Override
    public void line(Pen pen, double... points) {
        stroke(pen, through(points));
    }

    @Override
    public void fillPolygon(Ink ink, double opacity, double... points) {
        gc.setAlpha((int) Math.round(255 * opacity));
        flood(ink, through(points));
        gc.setAlpha(255);
    }

    @Override
    public void fill(Ink ink, Box box, double cornerRadius) {
        flood(ink, around(box, cornerRadius));
    }

    @Override
    public void outline(Pen pen, Box box, double cornerRadius) {
        stroke(pen, around(box, cornerRadius));
    }

    @Override
    public void text(TextStyle style, String text, double x, double y) {
        Point extent = extent(style, text);
        gc.setForeground(Palette.color(style.ink(), dark));
        int left = (int) Math.round(x - extent.x * style.align().share());
        gc.drawString(text, left, (int) Math.round(y - extent.y / 2.0), true);
    }

    @Override
    public void uprightText(TextStyle style, String text, double x, double y) {
        Transform before = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(turned);
        turned.translate(Math.round(x), Math.round(y));
        turned.rotate(-90);
        gc.setTransform(turned);
        text(style.centred(), text, 0, 0);
        gc.setTransform(before);
        turned.dispose();
        before.dispose();
    }

    @Override
    public double textWidth(TextStyle style, String text) {
        return extent(style, text).x;
    }

    @Override
    public void close() {
        gc.setFont(null);
        fonts.values().forEach(Font::dispose);
    }

    private Point extent(TextStyle style, String text) {
        FontData wanted = new FontData(
                JFaceResources.getDefaultFont().getFontData()[0].getName(),
                (int) Math.max(1, Math.round(style.size() * POINTS_PER_PIXEL)),
                style.bold() ? SWT.BOLD : SWT.NORMAL);
        gc.setFont(fonts.computeIfAbsent(wanted, data -> new Font(gc.getDevice(), data)));
        return gc.stringExtent(text);
    }

    private void stroke(Pen pen, Path path) {
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (!pen.dashes().isEmpty()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[pen.dashes().size()];
            for (int i = 0; i < line.dash.length; i++) {
                line.dash[i] = pen.dashes().get(i);
            }
        }
        gc.setLineAttributes(line);
        gc.setForeground(Palette.color(pen.ink(), dark));
        gc.drawPath(path);
        path.dispose();
    }

    private void flood(Ink ink, Path path) {
        gc.setBackground(Palette.color(ink, dark));
        gc.fillPath(path);
        path.dispose();
    }

    private Path through(double[] points) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) points[i + 1]);
        }
        return path;
    }

    private Path around(Box box, double cornerRadius) {
        Path path = new Path(gc.getDevice());
        float left = (float) box.x();
        float top = (float) box.y();
        float corner = (float) Math.min(2 * cornerRadius, Math.min(box.width(), box.height()));
        if (corner <= 0) {
            path.addRectangle(left, top, (float) box.width(), (float) box.height());
            return path;
        }
        float right = (float) box.right() - corner;
        float bottom = (float) box.bottom() - corner;
        path.addArc(right, top, corner, corner, 0, 90);
        path.addArc(left, top, corner, corner, 90, 90);
        path.addArc(left, bottom, corner, corner, 180, 90);
        path.addArc(right, bottom, corner, corner, 270, 90);
        path.close();
        return path;
    }
}
