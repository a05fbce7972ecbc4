package org.outrank.ui.graph;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Excerpt;
import org.outrank.graph.export.GraphFormat;
import org.outrank.relations.Relation;

/** The graph's tool bar, and a context menu that holds the same for a view too narrow for the bar. */
final class GraphTools {
    private static final List<Relation> RELATIONS = List.of(Relation.P, Relation.Q, Relation.I, Relation.K, Relation.R);

    private final ToolBar bar;
    private final GraphCanvas canvas;
    private final GraphCommands commands;
    private final Map<Relation, ToolItem> switches = new EnumMap<>(Relation.class);
    private final ToolItem implied;
    private final ToolItem everyLine;
    private final ToolItem neighbours;

    GraphTools(Composite parent, GraphCanvas canvas, GraphCommands commands) {
        this.canvas = canvas;
        this.commands = commands;
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        dropDown("Show", "Show the archive and other runs too", Scope.get()::fill);
        new ToolItem(bar, SWT.SEPARATOR);
        for (Relation relation : RELATIONS) {
            String tip = "Show " + relation + ": " + relation.words() + " (key " + relation + ")";
            switches.put(relation, item(SWT.CHECK, relation.name(), tip, () -> toggle(relation)));
        }
        new ToolItem(bar, SWT.SEPARATOR);
        implied = item(
                SWT.CHECK,
                "Implied P",
                "Also show the P arrows that a path of P arrows implies (key T)",
                () -> commands.changeFilter(EdgeFilter::impliedToggled));
        new ToolItem(bar, SWT.SEPARATOR);
        everyLine = item(
                SWT.CHECK,
                "All Lines",
                "Draw every line even in a crowded graph (key A)",
                () -> commands.changeFilter(EdgeFilter::everyLineToggled));
        new ToolItem(bar, SWT.SEPARATOR);
        neighbours = item(
                SWT.CHECK,
                "Neighbours",
                "Show only the selected schedule and those that it has a line to (Enter)",
                commands::toggleNeighbours);
        new ToolItem(bar, SWT.SEPARATOR);
        item(SWT.PUSH, "−", "Zoom out (key -)", () -> canvas.zoom(1 / GraphKeys.ZOOM_STEP));
        item(SWT.PUSH, "+", "Zoom in (key +)", () -> canvas.zoom(GraphKeys.ZOOM_STEP));
        item(SWT.PUSH, "Fit", "Show the whole graph (key 0)", canvas::fit);
        new ToolItem(bar, SWT.SEPARATOR);
        dropDown("Export", "Write the graph to a file", this::fillExports);
        item(SWT.PUSH, "?", "Mouse and keys", this::showHelp);
        canvas.setMenu(Actions.menu(canvas, this::fillMenu));
    }

    ToolBar bar() {
        return bar;
    }

    void reflect(Excerpt excerpt) {
        switches.forEach((relation, item) -> item.setSelection(excerpt.filter().shows(relation)));
        implied.setSelection(excerpt.filter().withImplied());
        everyLine.setSelection(excerpt.filter().everyLine());
        neighbours.setSelection(excerpt.centre().isPresent());
    }

    private void fillMenu(IMenuManager menu) {
        menu.add(Actions.check("Only &Neighbours", neighbours.getSelection(), true, commands::toggleNeighbours));
        menu.add(Actions.push("&Fit", canvas::fit));
        menu.add(new Separator());
        for (Relation relation : RELATIONS) {
            boolean on = canvas.scene()
                    .filter(scene -> scene.excerpt().filter().shows(relation))
                    .isPresent();
            menu.add(Actions.check("&" + relation + ": " + relation.words(), on, true, () -> toggle(relation)));
        }
        menu.add(Actions.check(
                "P That a Pa&th Implies",
                implied.getSelection(),
                true,
                () -> commands.changeFilter(EdgeFilter::impliedToggled)));
        menu.add(Actions.check(
                "&All Lines",
                everyLine.getSelection(),
                true,
                () -> commands.changeFilter(EdgeFilter::everyLineToggled)));
        menu.add(new Separator());
        menu.add(submenu("&Show", Scope.get()::fill));
        menu.add(submenu("&Export", this::fillExports));
        menu.add(Actions.push("&Mouse and Keys", this::showHelp));
    }

    private void fillExports(IMenuManager menu) {
        for (GraphFormat format : GraphFormat.values()) {
            menu.add(Actions.push(
                    format.title() + "...",
                    () -> canvas.scene().ifPresent(scene -> GraphExport.ask(canvas.getShell(), format, () -> scene))));
        }
    }

    private static MenuManager submenu(String text, Consumer<IMenuManager> fill) {
        MenuManager submenu = new MenuManager(text);
        fill.accept(submenu);
        return submenu;
    }

    private void toggle(Relation relation) {
        commands.changeFilter(old -> old.toggled(relation));
    }

    private void showHelp() {
        MessageDialog.openInformation(canvas.getShell(), "Mouse and keys in the graph", GraphKeys.HELP);
    }

    private void dropDown(String text, String tip, Consumer<IMenuManager> fill) {
        Menu menu = Actions.menu(bar, fill);
        int index = bar.getItemCount();
        item(SWT.PUSH, text + " ▾", tip, () -> {
            Rectangle bounds = bar.getItem(index).getBounds();
            menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
            menu.setVisible(true);
        });
    }

    private ToolItem item(int style, String text, String tip, Runnable work) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> work.run());
        return item;
    }
}
