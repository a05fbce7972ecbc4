package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;
import org.outrank.model.Run;
import org.outrank.study.OpenStudy;
import org.outrank.study.editing.Additions;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;
import org.outrank.ui.editor.StudyEditors;
import org.outrank.ui.pages.StudyPages;

/** The Overview, the menus, the keys and the layout of the window. */
class WindowTest extends LiveWorkbench {
    @Test
    void keysStillWorkWhenUndoEmptiesAView() {
        OpenStudy open = open(PrintShop.create());
        solve(open);
        for (String view : List.of(Views.RESULTS, Views.GANTT)) {
            Keys.focus(window());
            showView(view);
            Screen.act(() -> page().findView(view).setFocus());
            Keys.press("M1+Z");
            assertEquals(0, Screen.read(() -> open.study().getRuns().size()));
            Keys.press("M1+Y");
            assertEquals(1, Screen.read(() -> open.study().getRuns().size()));
        }
    }

    @Test
    void theOverviewSpeaksOfTheRunThatItsButtonsTake() {
        OpenStudy open = open(PrintShop.create());
        Run first = solve(open);
        Run second = solve(open);
        showPage(StudyPages.Tab.OVERVIEW);
        Screen.awaitWords(second.getName() + " recommends");

        Screen.act(() -> Focus.get().setRun(first));
        Screen.awaitWords(first.getName() + " recommends");
        Table plans = Screen.table("Occasion");
        assertEquals(
                List.of(first.getName(), second.getName()),
                Screen.rows(plans).stream().map(row -> row.split(" \\| ")[0]).toList());
        Screen.selectRows(plans, 1);
        assertSame(second, Screen.read(() -> Focus.get().run().orElseThrow()));

        Screen.act(() ->
                open.edit("Duplicate", () -> Additions.duplicate(open.study().getInstances(), first.getInstance())));
        Screen.awaitWords("No plan yet");
        assertEquals(Optional.empty(), Screen.read(() -> Screen.button("Dispatch List")));
    }

    @Test
    void undoAndRedoNameTheirChange() {
        OpenStudy open = open(PrintShop.create());
        showPage(StudyPages.Tab.CRITERIA);
        Screen.click("Add Criterion");
        Screen.await("the label of Undo", () -> editMenu().contains("Undo Add Criterion"));
        Screen.act(open::undo);
        Screen.await("the label of Redo", () -> editMenu().containsAll(List.of("Undo", "Redo Add Criterion")));
    }

    @Test
    void unsavedStudiesHaveNamesOfTheirOwn() {
        List.of("newStudy", "newStudy", "openExample", "openExample").forEach(Screen::command);
        Screen.await("four studies", () -> StudyEditors.all().size() == 4);
        assertEquals(
                4L,
                Screen.read(() -> StudyEditors.all().stream()
                        .map(IEditorReference::getName)
                        .distinct()
                        .count()));
    }

    @Test
    void noPageScrollsSidewaysOrMakesGtkComplain() {
        Screen.act(() -> window().setSize(1280, 720));
        solve(openExample());
        for (StudyPages.Tab tab : StudyPages.Tab.values()) {
            showPage(tab);
            Screen.await(
                    "the tables of " + tab + " to fit",
                    () -> Screen.visible(pageArea(), Table.class)
                            .allMatch(table -> Arrays.stream(table.getColumns())
                                            .mapToInt(TableColumn::getWidth)
                                            .sum()
                                    <= table.getClientArea().width));
            assertEquals(
                    List.of(),
                    Screen.read(() -> Screen.visible(pageArea(), Scrollable.class)
                            .filter(WindowTest::isCramped)
                            .map(Control::toString)
                            .toList()),
                    tab.toString());
        }
    }

    /** GTK prints a warning for a scroll bar or a column's heading that has less room than its parts need. */
    private static boolean isCramped(Scrollable control) {
        if (control instanceof Table table) {
            return table.getSize().y < table.getHeaderHeight() + 48
                    || Arrays.stream(table.getColumns())
                            .anyMatch(column -> column.getWidth() > 0 && column.getWidth() < 12);
        }
        return control.getVerticalBar() != null && control.getSize().y < 48;
    }

    private static Control pageArea() {
        return Screen.visible(window(), CTabFolder.class)
                .filter(folder ->
                        folder.getItemCount() > 0 && folder.getItem(0).getText().contains("Overview"))
                .findFirst()
                .orElseThrow();
    }

    private static Run solve(OpenStudy open) {
        int before = Screen.read(() -> open.study().getRuns().size());
        Screen.command("solve");
        Screen.await("the dialog", () -> Screen.top() != window());
        Screen.click("Solve");
        return Screen.find(
                "a run", () -> open.study().getRuns().stream().skip(before).findFirst());
    }

    private static List<String> editMenu() {
        Menu menu = Arrays.stream(window().getMenuBar().getItems())
                .filter(item -> item.getText().equals("&Edit"))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replaceFirst("&", "").split("\t")[0])
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return labels;
    }
}
