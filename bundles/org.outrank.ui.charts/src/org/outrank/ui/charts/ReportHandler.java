package org.outrank.ui.charts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.io.table.TableReader;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.report.Report;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;
import org.outrank.ui.Questions;
import org.outrank.ui.StudyHandler;

/** Writes the report on the run in focus, and offers to open it. */
public final class ReportHandler extends StudyHandler {
    private static final String TITLE = "Export Report";

    @Override
    protected void execute(Shell shell, OpenStudy open) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(TITLE);
        dialog.setFilterExtensions("*.html");
        dialog.setFilterNames("Web page (*.html)");
        dialog.setFileName(open.file().map(TableReader::stem).orElse("report") + ".html");
        open.file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String typed = dialog.open();
        if (typed == null) {
            return;
        }
        Path file = Path.of(typed.matches("(?is).*\\.html?") ? typed : typed + ".html");
        if (Files.exists(file) && Questions.choose(shell, TITLE, file + " exists.", "&Replace", "Cancel") != 0) {
            return;
        }
        // The job gets a copy, since the analyst may go on editing.
        Study copy = StudyFiles.copy(open.study());
        Optional<Run> run =
                Focus.get().run().map(open.study().getRuns()::indexOf).map(copy.getRuns()::get);
        Background.run(
                TITLE,
                progress -> {
                    AtomicFiles.write(file, Report.html(copy, run, progress));
                    return file;
                },
                written -> offer(shell, written));
    }

    private static void offer(Shell shell, Path file) {
        String saved = "The report was written to " + file + "."
                + (Focus.get().whatIf().isPresent() ? " It uses the saved parameters, not the what-if values." : "");
        if (!shell.isDisposed()
                && Questions.choose(shell, TITLE, saved, "&Open in Browser", "Close") == 0
                && !Program.launch(file.toString())) {
            Errors.show(TITLE, new InputException("No browser could be started; open " + file + " yourself."));
        }
    }
}
