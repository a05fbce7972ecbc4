package org.outrank.ui.charts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.Questions;

/** Asks for a file to write, starting in the study's folder. */
final class SaveDialog {
    private SaveDialog() {}

    /** The file gets one of the endings. Only then is it known whether it exists, so the asking is done here. */
    static Optional<Path> ask(Shell shell, String title, String name, String... endings) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(
                Arrays.stream(endings).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(name + "." + endings[0]);
        Focus.get()
                .study()
                .flatMap(OpenStudy::file)
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return Optional.ofNullable(dialog.open())
                .map(typed -> typed.matches("(?is).*\\.(" + String.join("|", endings) + ")")
                        ? typed
                        : typed + "." + endings[Math.max(0, dialog.getFilterIndex())])
                .map(Path::of)
                .filter(file -> !Files.exists(file)
                        || Questions.choose(shell, title, file + " exists.", "&Replace", "Cancel") == 0);
    }
}
