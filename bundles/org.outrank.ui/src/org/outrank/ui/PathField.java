package org.outrank.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;

/** A path that is typed or browsed for. */
public final class PathField {
    private final Text text;
    private final Button browse;

    public PathField(Composite parent, boolean folder, String hint, Runnable changed) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        text = WidgetFactory.text(SWT.BORDER)
                .message(hint)
                .layoutData(GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(300, SWT.DEFAULT)
                        .create())
                .onModify(event -> changed.run())
                .create(row);
        browse = WidgetFactory.button(SWT.PUSH).text("Browse...").create(row);
        browse.addListener(SWT.Selection, event -> {
            String chosen = folder
                    ? new DirectoryDialog(row.getShell()).open()
                    : new FileDialog(row.getShell(), SWT.OPEN).open();
            if (chosen != null) {
                text.setText(chosen);
            }
        });
    }

    /** What was typed, for a field that takes other things than paths too. */
    public String text() {
        return text.getText().strip();
    }

    public Optional<Path> path() {
        try {
            return Optional.of(text.getText().strip())
                    .filter(typed -> !typed.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + text.getText() + "\" is no path; choose one with Browse.", e);
        }
    }

    public void setPath(Path path) {
        text.setText(path.toString());
    }

    public void setEnabled(boolean enabled) {
        text.setEnabled(enabled);
        browse.setEnabled(enabled);
    }
}
