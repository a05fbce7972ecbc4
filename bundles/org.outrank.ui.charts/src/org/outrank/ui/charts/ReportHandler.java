package org.outrank.ui.charts;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.program.Program;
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
    private static final int PLAN_ONLY = 0;
    private static final int WITH_APPENDIX = 1;

    @Override
    protected void execute(Shell shell, OpenStudy open) {
        // Without a run, the appendix is all that there is.
        int content = Focus.get().run().isEmpty()
                ? WITH_APPENDIX
                : Questions.choose(
                        shell,
                        TITLE,
                        "The report shows the plan, who does what, and the alternatives. An appendix for the analyst can"
                                + " add the answers and parameters that it rests on.",
                        "&Plan Only",
                        "With &Appendix",
                        "Cancel");
        if (content != PLAN_ONLY && content != WITH_APPENDIX) {
            return;
        }
        SaveDialog.ask(shell, TITLE, open.file().map(TableReader::stem).orElse("report"), "html")
                .ifPresent(file -> write(shell, open, file, content == WITH_APPENDIX));
    }

    private static void write(Shell shell, OpenStudy open, Path file, boolean appendix) {
        // The job gets a copy, since the analyst may go on editing.
        Study copy = StudyFiles.copy(open.study());
        Optional<Run> run =
                Focus.get().run().map(open.study().getRuns()::indexOf).map(copy.getRuns()::get);
        Background.run(
                TITLE,
                progress -> {
                    AtomicFiles.write(file, Report.html(copy, run, appendix, progress));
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
