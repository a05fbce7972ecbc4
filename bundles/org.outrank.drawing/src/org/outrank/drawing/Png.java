package org.outrank.drawing;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.outrank.base.InputException;

/** Draws a figure as a PNG image with Java 2D, which needs a font but no display. */
public final class Png implements Surface {
    private static final double SHARP = 2;
    private static final double MOST_PIXELS = 24e6;

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Writes two pixels for each one at 100%, or fewer for a very large figure. */
    public static void write(Figure figure, double width, double height, OutputStream out) throws IOException {
        // Otherwise Java 2D opens the display that the environment names, and on macOS fights SWT for its thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        double scale = Math.min(SHARP, Math.sqrt(MOST_PIXELS / (width * height)));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * width), (int) Math.ceil(scale * height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            requireFont(graphics);
            graphics.scale(scale, scale);
            Png png = new Png(graphics);
            png.fill(Ink.PAPER, new Box(0, 0, width, height).grown(2), 0);
            figure.paint(png, width, height);
        } finally {
            graphics.dispose();
        }
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    @Override
    public void line(Pen pen, double... points) {
        stroke(pen, through(points));
    }

    @Override
    public void fillPolygon(Ink ink, double opacity, double... points) {
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
        use(ink);
        graphics.fill(through(points));
        graphics.setComposite(AlphaComposite.SrcOver);
    }

    @Override
    public void fill(Ink ink, Box box, double cornerRadius) {
        use(ink);
        graphics.fill(around(box, cornerRadius));
    }

    @Override
    public void outline(Pen pen, Box box, double cornerRadius) {
        stroke(pen, around(box, cornerRadius));
    }

    @Override
    public void text(TextStyle style, String text, double x, double y) {
        use(style.ink());
        graphics.setFont(font(style));
        double left = x - textWidth(style, text) * style.align().share();
        graphics.drawString(text, (float) left, (float) (y + 0.35 * style.size()));
    }

    @Override
    public void uprightText(TextStyle style, String text, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(style.centred(), text, x, y);
        graphics.setTransform(before);
    }

    @Override
    public double textWidth(TextStyle style, String text) {
        return font(style)
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }

    private static void requireFont(Graphics2D graphics) {
        try {
            graphics.getFontMetrics().stringWidth("a");
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "Java finds no font to draw a PNG image with. Install fontconfig and a font (on Debian, the"
                            + " packages fontconfig and fonts-dejavu-core), or choose SVG.",
                    e);
        }
    }

    private static Font font(TextStyle style) {
        return new Font(Font.SANS_SERIF, style.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) style.size());
    }

    private void use(Ink ink) {
        graphics.setColor(new Color(ink.rgb(false)));
    }

    private void stroke(Pen pen, Shape shape) {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        use(pen.ink());
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(shape);
    }

    private static Shape through(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }

    private static Shape around(Box box, double cornerRadius) {
        double corner = Math.min(2 * cornerRadius, Math.min(box.width(), box.height()));
        return new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), corner, corner);
    }
}
