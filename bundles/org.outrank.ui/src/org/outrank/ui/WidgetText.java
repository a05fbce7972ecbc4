package org.outrank.ui;

import org.eclipse.jface.action.LegacyActionTools;

/**
 * Users' text in labels, buttons, menus, tabs, tool tips and messages, which take an ampersand for the mark of a
 * mnemonic. Text fields, combo boxes and the cells of tables show their text as it is.
 */
public final class WidgetText {
    private WidgetText() {}

    /** What to give a widget so that it shows exactly this text. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** The same for an action, which also takes what follows a tab or the last @ for a shortcut. */
    public static String literalForAction(String text) {
        return literal(text).replace('\t', ' ') + (text.contains("@") ? "@" : "");
    }

    /** What a widget shows for this label. */
    public static String shown(String label) {
        return label.replaceAll("&(.)", "$1");
    }
}
