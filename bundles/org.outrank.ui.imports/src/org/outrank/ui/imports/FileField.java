package org.outrank.ui.imports;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** Paths to type or to browse for, with the system's path separator between them. */
final class FileField {
    private static final String PATTERN = "*.xlsx;*.csv;*.tsv;*.txt;*.json;*.ini;*.xml;*.xmcda";

    private static @Nullable String lastFolder;

    private final Text text;

    /** Takes four cells of the parent's grid. */
    FileField(Composite parent, Runnable changed) {
        new Label(parent, SWT.NONE).setText("F&iles:");
        text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText("B&rowse...");
        browse.addListener(SWT.Selection, event -> browse(""));
        Button add = new Button(parent, SWT.PUSH);
        add.setText("&Add a File...");
        add.setToolTipText("Such as the machines, the rates or the changeovers beside a list of orders");
        add.setEnabled(false);
        add.addListener(SWT.Selection, event -> add());
        text.addListener(SWT.Modify, event -> {
            add.setEnabled(!text.getText().isBlank());
            changed.run();
        });
    }

    void set(Path file) {
        text.setText(file.toString());
    }

    void add() {
        browse(text.getText().strip());
    }

    List<Path> files() {
        // Windows copies a path with quotes around it.
        String typed = text.getText().strip().replaceAll("^\"|\"$", "");
        try {
            return new File(typed).exists()
                    ? List.of(Path.of(typed))
                    : Arrays.stream(typed.split(File.pathSeparator))
                            .filter(part -> !part.isBlank())
                            .map(part -> Path.of(part.strip().replaceAll("^\"|\"$", "")))
                            .distinct()
                            .toList();
        } catch (InvalidPathException e) {
            throw new InputException(Labels.quote(typed) + " is no path; choose the file with Browse.", e);
        }
    }

    /** The chosen files come behind those that are kept. */
    void browse(String kept) {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Choose One or More Files");
        dialog.setFilterExtensions(new String[] {PATTERN + ";" + PATTERN.toUpperCase(Locale.ROOT), "*"});
        dialog.setFilterNames(new String[] {"Workbooks, CSV and other data files", "All files"});
        dialog.setFilterPath(lastFolder);
        if (dialog.open() != null) {
            Path folder = Path.of(dialog.getFilterPath());
            lastFolder = folder.toString();
            text.setText(Stream.concat(
                            Stream.of(kept).filter(part -> !part.isEmpty()),
                            Arrays.stream(dialog.getFileNames())
                                    .map(name -> folder.resolve(name).toString()))
                    .collect(Collectors.joining(File.pathSeparator)));
            text.setSelection(text.getCharCount());
        }
    }
}
