package org.outrank.ui;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;

/** The fonts that the workbench shares. They are never disposed by their users. */
public final class Fonts {
    private Fonts() {}

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }
}
