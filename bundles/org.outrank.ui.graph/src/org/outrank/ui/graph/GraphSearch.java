package org.outrank.ui.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.graph.picture.Scene;

/** A field that rings the schedules whose names hold its text. Enter selects one after the other. */
final class GraphSearch {
    private final Text field;
    private final GraphCanvas canvas;
    private List<Integer> found = List.of();

    GraphSearch(Composite parent, GraphCanvas canvas, GraphCommands commands) {
        this.canvas = canvas;
        field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        field.setMessage("Find a schedule");
        field.setToolTipText("Rings the schedules whose names hold this text. Enter selects the next of them.");
        field.addListener(SWT.Modify, event -> {
            update();
            found.stream().findFirst().ifPresent(canvas::reveal);
        });
        field.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL && !found.isEmpty()) {
                int current = commands.selection().size() == 1
                        ? found.indexOf(commands.selection().get(0))
                        : -1;
                commands.select(List.of(found.get((current + 1) % found.size())));
            }
        });
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                field.setText("");
                canvas.setFocus();
            }
        });
    }

    Text field() {
        return field;
    }

    /** Searches the canvas's present scene. */
    void update() {
        String wanted = field.getText().strip().toLowerCase(Locale.ROOT);
        found = canvas.scene()
                .filter(scene -> !wanted.isEmpty())
                .map(scene -> matches(scene, wanted))
                .orElse(List.of());
        canvas.markFound(found, wanted.isEmpty() ? "" : found.size() + " found");
    }

    /** The shortest name is the closest match: "S1" before "S12". */
    private static List<Integer> matches(Scene scene, String wanted) {
        return scene.excerpt().nodes().stream()
                .filter(node ->
                        scene.graph().name(node).toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparingInt(node -> scene.graph().name(node).length()))
                .toList();
    }
}
