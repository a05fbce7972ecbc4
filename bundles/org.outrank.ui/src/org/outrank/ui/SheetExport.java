package org.outrank.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;
import org.outrank.io.SheetFiles.Dialect;

/** Asks where tables go, and writes them as xlsx or CSV. */
public final class SheetExport {
    private static final String TITLE = "Export Table";
    private static final List<Format> FORMATS = List.of(
            new Format("Excel workbook (*.xlsx)", ".xlsx", Dialect.COMMA),
            new Format("CSV with commas (*.csv)", ".csv", Dialect.COMMA),
            new Format("CSV with semicolons and decimal commas (*.csv)", ".csv", Dialect.SEMICOLON));

    private static @Nullable String lastFolder;
    private static int lastFormat;

    /** One choice in the file dialog. */
    private record Format(String label, String ending, Dialect dialect) {}

    private SheetExport() {}

    public static void ask(Shell shell, Sheet sheet) {
        ask(shell, List.of(sheet));
    }

    /** The first table gives the file its name. */
    public static void ask(Shell shell, List<Sheet> sheets) {
        ask(
                shell,
                sheets.get(0).name(),
                (file, dialect) -> SheetFiles.write(file, dialect, sheets.toArray(Sheet[]::new)),
                () -> {});
    }

    /** The last step runs on the UI thread, once the file is written. */
    public static void ask(Shell shell, Handout handout, Runnable whenWritten) {
        ask(shell, handout.whole().name(), (file, dialect) -> SheetFiles.write(file, dialect, handout), whenWritten);
    }

    private static void ask(Shell shell, String name, BiConsumer<Path, Dialect> writer, Runnable whenWritten) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(TITLE);
        dialog.setFilterNames(FORMATS.stream().map(Format::label).toArray(String[]::new));
        dialog.setFilterExtensions(
                FORMATS.stream().map(format -> "*" + format.ending()).toArray(String[]::new));
        dialog.setFilterIndex(lastFormat);
        dialog.setFilterPath(lastFolder);
        String stem = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
        String proposed = stem + FORMATS.get(lastFormat).ending();
        dialog.setFileName(proposed);
        String typed = dialog.open();
        if (typed == null) {
            return;
        }
        lastFolder = dialog.getFilterPath();
        lastFormat = Math.max(0, dialog.getFilterIndex());
        Format format = FORMATS.get(lastFormat);
        Path named = Path.of(typed.matches("(?is).*\\.(xlsx|csv|tsv)") ? typed : typed + format.ending());
        // Not every system's dialog changes the proposed ending along with the format.
        Path file = named.endsWith(proposed) ? named.resolveSibling(stem + format.ending()) : named;
        if (!Files.exists(file)
                || MessageDialog.openQuestion(
                        shell, TITLE, WidgetText.literal(file.toString()) + " exists. Replace it?")) {
            Background.run(
                    TITLE,
                    progress -> {
                        writer.accept(file, format.dialect());
                        return file;
                    },
                    written -> whenWritten.run());
        }
    }
}
