package org.outrank.ui.graph;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.graph.export.GraphFormat;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.graph.picture.Scene;
import org.outrank.ui.Background;
import org.outrank.ui.Focus;

/** Writes the graph as it is on the screen to a file that the user names. */
final class GraphExport {
    private GraphExport() {}

    static void ask(Shell shell, Scene scene, GraphFormat format) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Graph");
        dialog.setFilterExtensions("*." + format.ending());
        dialog.setFilterNames(format.title());
        dialog.setFileName("graph." + format.ending());
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        Path file = Path.of(chosen);
        List<String> notes = Focus.get().whatIf().isPresent()
                ? List.of("Drawn under what-if values, not under the saved parameters.")
                : List.of();
        Background.run(
                "Export graph",
                progress -> {
                    GraphFormat.byEnding(file).orElse(format).write(new GraphFigure(scene, notes), file);
                    return file;
                },
                written -> {});
    }
}
