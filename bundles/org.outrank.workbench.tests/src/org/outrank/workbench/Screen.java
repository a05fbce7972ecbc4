package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.outrank.ui.Commands;

/** Works the live workbench from the test's thread, finding widgets by the words that a user reads. */
final class Screen {
    /** Only so that a hang ends with a message; no test depends on speed. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Screen() {}

    static <T> T read(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    /** Does not wait, since the action may open a dialog. */
    static void act(Runnable action) {
        display().asyncExec(action);
        display().syncExec(() -> {});
    }

    static void command(String name) {
        act(() -> Commands.run(name));
    }

    static void await(String what, BooleanSupplier condition) {
        find(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    static <T> T find(String what, Supplier<Optional<T>> search) {
        Instant end = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(end)) {
            Optional<T> found = read(search);
            if (found.isPresent()) {
                return found.get();
            }
            pause();
        }
        return fail("Waited in vain for " + what + ". The screen says " + read(Screen::words));
    }

    /** Waits until the topmost window has such a button, enabled, and clicks it. */
    static void click(String label) {
        Button button = find("the button " + label, () -> button(label));
        act(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    static void choose(String item) {
        Combo combo = find(
                "the choice " + item,
                () -> visible(top(), Combo.class)
                        .filter(c -> c.indexOf(item) >= 0)
                        .findFirst());
        act(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Fills the field that follows the label. */
    static void type(String label, String value) {
        Text field = find(
                "the field " + label,
                () -> visible(top(), Control.class)
                        .dropWhile(control -> !plain(textOf(control)).startsWith(label))
                        .filter(Text.class::isInstance)
                        .map(Text.class::cast)
                        .findFirst());
        act(() -> field.setText(value));
    }

    /** Selects the tab whose title starts so. */
    static void tab(String title) {
        CTabItem tab = find(
                "the tab " + title,
                () -> visible(top(), CTabFolder.class)
                        .flatMap(folder -> Arrays.stream(folder.getItems()))
                        .filter(item -> item.getText().strip().startsWith(title))
                        .findFirst());
        act(() -> {
            tab.getParent().setSelection(tab);
            Event event = new Event();
            event.item = tab;
            tab.getParent().notifyListeners(SWT.Selection, event);
        });
    }

    /** Waits for a table that has a column of this heading. */
    static Table table(String heading) {
        return find(
                "a table with the column " + heading,
                () -> visible(top(), Table.class)
                        .filter(table -> Arrays.stream(table.getColumns())
                                .anyMatch(column -> column.getText().equals(heading)))
                        .findFirst());
    }

    /** Each row as shown, with " | " between its cells and without the empty ones at its end. */
    static List<String> rows(Table table) {
        return read(() -> IntStream.range(0, table.getItemCount())
                .mapToObj(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(table.getItem(row)::getText)
                        .collect(Collectors.joining(" | "))
                        .replaceAll("( \\| )+$", ""))
                .toList());
    }

    static void selectRows(Table table, int... rows) {
        act(() -> {
            table.setSelection(rows);
            table.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Closes whatever dialogs are open, such as a notice. */
    static void dismiss() {
        await("the main window", () -> {
            Shell top = top();
            if (top.getParent() != null) {
                top.close();
            }
            return !top.isDisposed() && top.getParent() == null;
        });
    }

    static Optional<Button> button(String label) {
        return visible(top(), Button.class)
                .filter(button -> button.isEnabled() && plain(button.getText()).startsWith(label))
                .findFirst();
    }

    static void tick(String label, boolean ticked) {
        Button button = find(label, () -> button(label));
        act(() -> {
            button.setSelection(ticked);
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void awaitWords(String part) {
        await("the words " + part, () -> words().stream().anyMatch(text -> text.contains(part)));
    }

    static <T extends Control> Stream<T> visible(Control control, Class<T> kind) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        Stream<Control> children =
                control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(control).filter(kind::isInstance).map(kind::cast),
                children.flatMap(child -> visible(child, kind)));
    }

    /** The newest dialog, or else the main window. */
    static Shell top() {
        return Arrays.stream(display().getShells())
                .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                .max((a, b) -> Integer.compare(depth(a), depth(b)))
                .orElseThrow();
    }

    static List<String> words() {
        return visible(top(), Control.class)
                .map(Screen::textOf)
                .map(Screen::plain)
                .filter(text -> !text.isBlank())
                .toList();
    }

    private static String textOf(Control control) {
        if (control instanceof Label label) {
            return label.getText();
        } else if (control instanceof Text text) {
            return text.getText();
        } else if (control instanceof StyledText text) {
            return text.getText();
        } else if (control instanceof Button button) {
            return button.getText();
        }
        return control instanceof Shell shell ? shell.getText() : "";
    }

    private static int depth(Control control) {
        return control.getParent() == null ? 0 : 1 + depth(control.getParent());
    }

    private static String plain(String label) {
        return label.replace("&", "");
    }

    private static void pause() {
        try {
            Thread.sleep(50);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
