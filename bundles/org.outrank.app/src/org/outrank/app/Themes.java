package org.outrank.app;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;

/** The light and the dark theme. */
final class Themes {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    static boolean isDark() {
        ITheme theme = engine().getActiveTheme();
        return theme != null && theme.getId().startsWith(DARK);
    }

    /** The next start keeps the choice. */
    static void choose(boolean dark) {
        setSystemWidgets(dark);
        engine().setTheme(dark ? DARK : LIGHT, true);
        for (Shell shell : Display.getCurrent().getShells()) {
            forgetColours(shell);
            engine().applyStyles(shell, true);
            shell.layout(true, true);
        }
    }

    /** Completes the theme that the workbench has restored. */
    static void restore() {
        if (isDark()) {
            setSystemWidgets(true);
        }
    }

    /** Menus, scroll bars and file dialogs take no style sheet, and SWT has this switch only in its native layers. */
    private static void setSystemWidgets(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ILog.of(Themes.class).warn("Menus and scroll bars keep the system's theme", e);
        }
    }

    /** The engine gives each control back the colours that it first had, which are those of the old theme. */
    private static void forgetColours(Control control) {
        control.setForeground(null);
        control.setBackground(null);
        if (control instanceof Table table) {
            table.setHeaderBackground(null);
            if ((table.getStyle() & SWT.VIRTUAL) != 0) {
                table.clearAll();
            }
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(Themes::forgetColours);
        }
    }

    private static IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }
}
