package org.outrank.ui.graph;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.graph.export.GraphFormat;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.relations.Preferences;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyHandler;
import org.outrank.ui.WidgetText;

/** Exports the whole graph, laid out for a page, whether or not its view is open. */
public final class ExportGraphHandler extends StudyHandler {
    @Override
    protected void execute(Shell shell, OpenStudy study) {
        Focus focus = Focus.get();

        Optional<Preferences> trial = focus.whatIf();
        Snapshot.of(
                        focus,
                        Scope.get().schedules(focus),
                        whatToDo -> MessageDialog.openInformation(shell, "Export Graph", WidgetText.literal(whatToDo)))
                .ifPresent(snapshot -> GraphExport.ask(
                        shell,
                        GraphFormat.SVG,
                        () -> GraphFigure.of(snapshot.graph(trial)).scene()));
    }
}
