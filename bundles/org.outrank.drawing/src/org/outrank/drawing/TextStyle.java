package org.outrank.drawing;

/** How text is drawn. The size is the font's em in pixels. */
public record TextStyle(Ink ink, double size, boolean bold, Align align) {
    public static final TextStyle BODY = new TextStyle(Ink.TEXT, 12, false, Align.LEFT);
    public static final TextStyle SMALL = new TextStyle(Ink.MUTED, 11, false, Align.LEFT);
    public static final TextStyle HEADING = new TextStyle(Ink.TEXT, 13, true, Align.LEFT);

    /** Which part of the text lies at the given x. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The share of the text's width that lies left of x. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public TextStyle in(Ink newInk) {
        return new TextStyle(newInk, size, bold, align);
    }

    public TextStyle sized(double newSize) {
        return new TextStyle(ink, newSize, bold, align);
    }

    public TextStyle inBold() {
        return new TextStyle(ink, size, true, align);
    }

    public TextStyle centred() {
        return new TextStyle(ink, size, bold, Align.CENTRE);
    }

    public TextStyle rightAligned() {
        return new TextStyle(ink, size, bold, Align.RIGHT);
    }

    /** A width that the text stays within in the usual sans-serif fonts, for layout where no font is at hand. */
    public double estimateWidth(String text) {
        return text.codePoints().mapToDouble(TextStyle::ems).sum() * size * (bold ? 1.13 : 1);
    }

    private static double ems(int c) {
        if (c >= 0x2190 || "mwMW%@".indexOf(c) >= 0) {
            return 1;
        }
        if (" .,:;'!|iljtfrI()-".indexOf(c) >= 0) {
            return 0.37;
        }
        return Character.isUpperCase(c) ? 0.74 : 0.64;
    }
}
