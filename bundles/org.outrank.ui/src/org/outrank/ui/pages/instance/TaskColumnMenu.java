package org.outrank.ui.pages.instance;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.TaskColumnEntry;
import org.outrank.study.editing.TaskColumnEdits;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.EditingContext;

/** The button that adds, renames and deletes the tasks' own columns. */
final class TaskColumnMenu {
    private final EditingContext editing;
    private final Supplier<InstanceEntry> instance;
    private final Button button;
    private final Menu menu;

    TaskColumnMenu(Composite parent, EditingContext editing, Supplier<InstanceEntry> instance) {
        this.editing = editing;
        this.instance = instance;
        button = new Button(parent, SWT.PUSH);
        button.setText("Own Columns...");
        menu = new Menu(button);
        button.addListener(SWT.Selection, event -> open());
        button.addListener(SWT.Dispose, event -> menu.dispose());
    }

    private void open() {
        editing.finishTyping();
        for (MenuItem old : menu.getItems()) {
            old.dispose();
        }
        item(
                "Add Column...",
                () -> ask("Add Column", "")
                        .ifPresent(heading ->
                                editing.edit("Add Column", () -> TaskColumnEdits.add(instance.get(), heading))));
        for (TaskColumnEntry column : instance.get().getTaskColumns()) {
            new MenuItem(menu, SWT.SEPARATOR);
            item(
                    "Rename " + column.getHeading() + "...",
                    () -> ask("Rename Column", column.getHeading())
                            .ifPresent(heading ->
                                    editing.edit("Rename Column", () -> TaskColumnEdits.rename(column, heading))));
            item(
                    "Delete " + column.getHeading(),
                    () -> editing.edit(
                            "Delete Column",
                            () -> instance.get().getTaskColumns().remove(column)));
        }
        menu.setLocation(button.toDisplay(0, button.getSize().y));
        menu.setVisible(true);
    }

    private void item(String label, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(WidgetText.literal(label));
        item.addListener(SWT.Selection, event -> action.run());
    }

    private Optional<String> ask(String title, String old) {
        InputDialog dialog =
                new InputDialog(button.getShell(), title, "Heading, such as Customer or Part:", old, text -> {
                    try {
                        TaskColumnEdits.heading(instance.get(), old, text);
                        return null;
                    } catch (InputException e) {
                        return text.isBlank()
                                ? ""
                                : WidgetText.literal(e.notice().text());
                    }
                });
        return dialog.open() == Window.OK
                ? Optional.of(TaskColumnEdits.heading(instance.get(), old, dialog.getValue()))
                : Optional.empty();
    }
}
