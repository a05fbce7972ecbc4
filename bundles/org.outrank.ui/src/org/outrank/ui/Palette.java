package org.outrank.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.outrank.drawing.Ink;

/** The product's colours in the theme that a control has. */
public final class Palette {
    private Palette() {}

    public static boolean isDark(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
    }

    public static Color color(Ink ink, Control control) {
        return color(ink, isDark(control));
    }

    public static Color color(Ink ink, boolean dark) {
        int rgb = ink.rgb(dark);
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
