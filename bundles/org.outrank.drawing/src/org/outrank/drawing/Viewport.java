package org.outrank.drawing;

/** Where and how large a drawing appears: its origin lies at (left, top), and its lengths are multiplied by scale. */
public record Viewport(double left, double top, double scale) {
    /** Shows a whole drawing in the middle of the room, enlarged no further than the given scale. */
    public static Viewport fitting(double width, double height, Box room, double mostScale) {
        double scale = Math.min(mostScale, Math.min(room.width() / width, room.height() / height));
        return new Viewport(room.centreX() - scale * width / 2, room.centreY() - scale * height / 2, scale);
    }

    public Viewport moved(double right, double down) {
        return new Viewport(left + right, top + down, scale);
    }

    /** Changes the scale, keeping still what is seen at the given point. */
    public Viewport zoomed(double newScale, double x, double y) {
        return new Viewport(x - drawingX(x) * newScale, y - drawingY(y) * newScale, newScale);
    }

    public double drawingX(double seenX) {
        return (seenX - left) / scale;
    }

    public double drawingY(double seenY) {
        return (seenY - top) / scale;
    }

    /** Where a part of the drawing is seen. */
    public Box seen(Box box) {
        return new Box(left + scale * box.x(), top + scale * box.y(), scale * box.width(), scale * box.height());
    }

    /** A surface that takes the drawing's coordinates. */
    public Surface onto(Surface target) {
        return new Surface() {
            @Override
            public void line(Pen pen, double... points) {
                target.line(seen(pen), seen(points));
            }

            @Override
            public void fillPolygon(Ink ink, double opacity, double... points) {
                target.fillPolygon(ink, opacity, seen(points));
            }

            @Override
            public void fill(Ink ink, Box box, double cornerRadius) {
                target.fill(ink, seen(box), scale * cornerRadius);
            }

            @Override
            public void outline(Pen pen, Box box, double cornerRadius) {
                target.outline(seen(pen), seen(box), scale * cornerRadius);
            }

            @Override
            public void text(TextStyle style, String text, double x, double y) {
                target.text(style.sized(scale * style.size()), text, left + scale * x, top + scale * y);
            }

            @Override
            public void uprightText(TextStyle style, String text, double x, double y) {
                target.uprightText(style.sized(scale * style.size()), text, left + scale * x, top + scale * y);
            }

            @Override
            public double textWidth(TextStyle style, String text) {
                return target.textWidth(style.sized(scale * style.size()), text) / scale;
            }
        };
    }

    /** Lines grow more slowly than shapes, so that they neither vanish nor swell. */
    private Pen seen(Pen pen) {
        return new Pen(pen.ink(), pen.width() * Math.sqrt(scale), pen.dashes());
    }

    private double[] seen(double[] points) {
        double[] moved = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            moved[i] = left + scale * points[i];
            moved[i + 1] = top + scale * points[i + 1];
        }
        return moved;
    }
}
