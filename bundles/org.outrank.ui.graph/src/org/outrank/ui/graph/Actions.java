package org.outrank.ui.graph;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.outrank.ui.WidgetText;

/** Menus that are filled each time they open, and their items. */
final class Actions {
    private Actions() {}

    static Menu menu(Control owner, Consumer<IMenuManager> fill) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(fill::accept);
        owner.addDisposeListener(event -> manager.dispose());
        return manager.createContextMenu(owner);
    }

    static IAction push(String text, Runnable work) {
        return action(text, IAction.AS_PUSH_BUTTON, work);
    }

    static IAction check(String text, boolean checked, boolean enabled, Runnable work) {
        IAction action = action(text, IAction.AS_CHECK_BOX, work);
        action.setChecked(checked);
        action.setEnabled(enabled);
        return action;
    }

    /** One of a group of neighbours; it does its work on being switched on. */
    static IAction radio(String text, boolean checked, Runnable work) {
        IAction action = new Action(text, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    work.run();
                }
            }
        };
        action.setChecked(checked);
        return action;
    }

    /** Sets a tool tip only if it differs, since setting it closes the one that is open. */
    static void tip(Control control, @Nullable String text) {
        String tip = text == null ? null : WidgetText.literal(text);
        if (!Objects.equals(tip, control.getToolTipText())) {
            control.setToolTipText(tip);
        }
    }

    private static IAction action(String text, int style, Runnable work) {
        return new Action(text, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
