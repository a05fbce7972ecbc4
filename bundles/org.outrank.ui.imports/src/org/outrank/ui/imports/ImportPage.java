package org.outrank.ui.imports;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.ui.Fonts;
import org.outrank.ui.imports.source.ImportPreview;

/** A page of the import wizard, which shows the session's last reading. */
abstract class ImportPage extends WizardPage {
    private static final String SHOWN = "shown";
    private static final String TYPED = "typed";
    private static final int GAP = 6;

    final ImportSession session;
    final Consumer<Remedy> remedies;

    ImportPage(String title, String description, ImportSession session, Consumer<Remedy> remedies) {
        super(title, title, null);
        this.session = session;
        this.remedies = remedies;
        setDescription(description);
    }

    abstract void show(ImportPreview preview);

    /** The page's control, a grid of one column. */
    final Composite createPage(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(8, 4).applyTo(page);
        setControl(page);
        return page;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            showPreview();
            showProgress();
        }
    }

    /** While the files are being read, the page keeps what the user has just chosen. */
    final void refresh() {
        showProgress();
        if (!session.isBusy()) {
            showPreview();
        }
    }

    private void showProgress() {
        setMessage(session.isBusy() && !session.choices().files().isEmpty() ? "Reading..." : null);
    }

    private void showPreview() {
        show(session.preview());
        ((Composite) getControl()).layout(true, true);
    }

    /** The notices without the files' folders, and without the name of an only workbook. */
    final List<Notice> shortened(List<Notice> notices) {
        List<Path> files = session.choices().files();
        return notices.stream()
                .map(notice -> {
                    String text = notice.text();
                    for (Path file : files) {
                        text = files.size() == 1 ? text.replace(file + ", sheet ", "Sheet ") : text;
                        text = text.replace(file + File.separator, "")
                                .replace(file.toString(), String.valueOf(file.getFileName()));
                    }
                    return new Notice(text, notice.remedies());
                })
                .toList();
    }

    static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        label.setFont(Fonts.bold());
        GridDataFactory.swtDefaults()
                .indent(0, parent.getChildren().length > 1 ? GAP : 0)
                .applyTo(label);
        return label;
    }

    /** A field that tells only of what the user types, and not of what {@link #fill} puts in. */
    static Text field(Composite parent, int style, Consumer<String> typed) {
        Text text = new Text(parent, style | SWT.BORDER);
        text.addListener(SWT.Modify, event -> {
            if (text.getData(SHOWN) == null) {
                text.setData(TYPED, text.isFocusControl() ? TYPED : null);
                typed.accept(text.getText());
            }
        });
        text.addListener(SWT.FocusOut, event -> text.setData(TYPED, null));
        return text;
    }

    /** It leaves alone a field that is being typed in. */
    static void fill(Text field, String text) {
        if (field.getData(TYPED) == null && !field.getText().equals(text)) {
            field.setData(SHOWN, text);
            field.setText(text);
            field.setData(SHOWN, null);
        }
    }
}
