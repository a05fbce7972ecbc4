package org.outrank.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Questions;

/** Asks for study files. */
final class StudyDialogs {
    private static final String ENDING = "." + StudyFiles.EXTENSION;

    private StudyDialogs() {}

    static Optional<Path> askToOpen(Shell shell) {
        return chosenIn(dialog(shell, SWT.OPEN, "Open Study"));
    }

    static Optional<Path> askToSave(Shell shell, OpenStudy study) {
        FileDialog dialog = dialog(shell, SWT.SAVE, "Save Study As");
        dialog.setOverwrite(true);
        dialog.setFileName(study.file()
                .map(file -> file.getFileName().toString())
                .orElse(study.study().getName().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + ENDING));
        study.file().ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        Optional<Path> typed = chosenIn(dialog);
        if (typed.isEmpty() || StudyFiles.isStudy(typed.get())) {
            return typed;
        }
        // The system's dialog has asked about another name than the one that will be written.
        Path file = Path.of(typed.get() + ENDING);
        boolean free = !Files.exists(file)
                || Questions.choose(shell, "Save study", file + " exists. Replace it?", "Cancel", "&Replace") == 1;
        return free ? Optional.of(file) : Optional.empty();
    }

    /** Not by openDialog(), which on GTK takes the Escape key for a failure. */
    private static Optional<Path> chosenIn(FileDialog dialog) {
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static FileDialog dialog(Shell shell, int style, String title) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"Outrank studies", "All files"});
        dialog.setFilterExtensions(new String[] {"*" + ENDING, "*"});
        RecentFiles.list().stream()
                .findFirst()
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        return dialog;
    }
}
