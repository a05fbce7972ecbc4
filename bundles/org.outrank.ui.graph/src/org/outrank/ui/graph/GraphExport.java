package org.outrank.ui.graph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.graph.export.GraphFormat;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.graph.picture.Scene;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Background;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;

/** Writes a graph to a file that the user names. */
final class GraphExport {
    private static final String TITLE = "Export Graph";

    private GraphExport() {}

    /** A typed ending decides the format, and otherwise the dialog's filter. The scene is made in the background. */
    static void ask(Shell shell, GraphFormat offered, Supplier<Scene> scene) {
        GraphFormat[] formats = GraphFormat.values();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(TITLE);
        dialog.setFilterExtensions(
                Arrays.stream(formats).map(format -> "*." + format.ending()).toArray(String[]::new));
        dialog.setFilterNames(Arrays.stream(formats).map(GraphFormat::title).toArray(String[]::new));
        dialog.setFilterIndex(offered.ordinal());
        dialog.setFileName("graph");
        String typed = dialog.open();
        if (typed == null) {
            return;
        }
        Path named = Path.of(typed);
        GraphFormat format = GraphFormat.byEnding(named)
                .orElse(dialog.getFilterIndex() < 0 ? offered : formats[dialog.getFilterIndex()]);
        Path file = GraphFormat.byEnding(named).isPresent() ? named : Path.of(typed + "." + format.ending());
        if (Files.exists(file)
                && !MessageDialog.openQuestion(shell, TITLE, WidgetText.literal(file + " exists. Replace it?"))) {
            return;
        }
        List<String> notes = new ArrayList<>();
        Focus.get().run().flatMap(Runs::whyOutOfDate).ifPresent(notes::add);
        Focus.get()
                .whatIf()
                .ifPresent(trial -> notes.add("Drawn under what-if values, not under the saved parameters."));
        Background.run(
                TITLE,
                progress -> {
                    format.write(new GraphFigure(scene.get(), notes), file);
                    return file;
                },
                written -> {});
    }
}
