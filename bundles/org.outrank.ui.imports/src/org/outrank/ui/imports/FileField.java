package org.outrank.ui.imports;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;

/** A path to type or to browse for. Several paths have the system's path separator between them. */
final class FileField {
    private static @Nullable String lastFolder;

    private final ImportKind kind;
    private final Text text;

    /** Takes three cells of the parent's grid. */
    FileField(Composite parent, ImportKind kind, Runnable changed) {
        this.kind = kind;
        new Label(parent, SWT.NONE).setText(kind.takesSeveralFiles() ? "F&iles:" : "F&ile:");
        text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText("B&rowse...");
        GridDataFactory.fillDefaults().applyTo(browse);
        browse.addListener(SWT.Selection, event -> browse());
    }

    void set(Path file) {
        text.setText(file.toString());
    }

    boolean isEmpty() {
        return text.getText().isBlank();
    }

    List<Path> files() {
        // Windows copies a path with quotes around it.
        String typed = text.getText().strip().replaceAll("^\"|\"$", "");
        try {
            List<String> parts = Arrays.stream(typed.split(File.pathSeparator))
                    .filter(part -> !part.isBlank())
                    .toList();
            boolean one =
                    !kind.takesSeveralFiles() || parts.isEmpty() || (parts.size() > 1 && new File(typed).exists());
            return one
                    ? List.of(Path.of(typed))
                    : parts.stream().map(String::strip).map(Path::of).toList();
        } catch (InvalidPathException e) {
            throw new InputException(Labels.quote(typed) + " is no path; choose the file with Browse.", e);
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(text.getShell(), kind.takesSeveralFiles() ? SWT.OPEN | SWT.MULTI : SWT.OPEN);
        dialog.setText(kind.title());
        dialog.setFilterExtensions(
                new String[] {kind.filePattern() + ";" + kind.filePattern().toUpperCase(Locale.ROOT), "*"});
        dialog.setFilterNames(new String[] {kind.filePattern().replace(";", ", "), "All files"});
        dialog.setFilterPath(lastFolder);
        if (dialog.open() != null) {
            Path folder = Path.of(dialog.getFilterPath());
            lastFolder = folder.toString();
            text.setText(Arrays.stream(dialog.getFileNames())
                    .map(name -> folder.resolve(name).toString())
                    .collect(Collectors.joining(File.pathSeparator)));
        }
    }
}
