package org.outrank.ui.imports;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Role;
import org.outrank.io.table.Shape;

/** Fields that settle the shape of a table. Each is the counterpart of an option, and starts empty or at "Detect". */
final class ShapeFields extends Composite {
    private static final int NARROW = 70;
    private static final int WIDE = 150;

    private final Runnable changed;
    private final Combo turned;
    private final Text range;
    private final Text roles;
    private final Text scales;
    private final Text forbidden;
    private final Button hidden;

    ShapeFields(Composite parent, ImportKind kind, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        boolean ofInstance = kind == ImportKind.INSTANCE;
        GridLayoutFactory.fillDefaults().numColumns(11).applyTo(this);
        Label label = new Label(this, SWT.NONE);
        label.setText(ofInstance ? "Tasks i&n:" : "Schedules i&n:");
        turned = new Combo(this, SWT.READ_ONLY);
        turned.setItems("Detect", "Rows", "Columns");
        turned.select(0);
        turned.addListener(SWT.Selection, event -> changed.run());
        range = text("C&ells:", "B3:F20", NARROW, kind.readsTables(), "The table's cells within a larger sheet");
        roles = text(
                "R&oles:",
                "P=data; Sum=ignore",
                WIDE,
                true,
                "What a row or column is, by its label or its letters: "
                        + Arrays.stream(Role.values()).map(Role::keyword).collect(Collectors.joining(", ")));
        scales = text("Sc&ales:", "quality=poor<fair<good", WIDE, true, "The words of a column, from least to most");
        forbidden = text(
                "For&bidden:",
                "9999",
                NARROW,
                ofInstance,
                "A mark for a pair that is not allowed, beside -, x, inf and n/a");
        hidden = new Button(this, SWT.CHECK);
        hidden.setText("Hidden too");
        hidden.setToolTipText("Also read a workbook's hidden and filtered rows and columns");
        hidden.addListener(SWT.Selection, event -> changed.run());
        for (Control control : List.of(label, turned, hidden)) {
            control.setVisible(kind.readsTables());
            GridDataFactory.swtDefaults().exclude(!kind.readsTables()).applyTo(control);
        }
    }

    /** The settings with these fields. */
    ReadSettings addedTo(ReadSettings settings) {
        int turn = turned.getSelectionIndex();
        return settings.withHidden(hidden.getSelection())
                .withShape(Shape.parse(
                        range.getText(), turn < 1 ? null : turn == 2, parts(roles), parts(scales), parts(forbidden)));
    }

    /** Fills in the field of an option that a message has named, such as "role" with "P=data". */
    void apply(String option, String value) {
        switch (option) {
            case "transpose" -> turned.select(2);
            case "no-transpose" -> turned.select(1);
            case "hidden" -> hidden.setSelection(true);
            case "role" -> put(roles, value);
            default -> put(scales, value);
        }
        changed.run();
    }

    private static void put(Text field, String entry) {
        String name = entry.substring(0, entry.lastIndexOf('=') + 1);
        field.setText(Stream.concat(parts(field).stream().filter(part -> !part.startsWith(name)), Stream.of(entry))
                .collect(Collectors.joining("; ")));
        field.setFocus();
        field.setSelection(field.getCharCount());
    }

    private static List<String> parts(Text field) {
        return Arrays.stream(field.getText().split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private Text text(String title, String example, int width, boolean shown, String tip) {
        Label label = new Label(this, SWT.NONE);
        label.setText(title);
        label.setVisible(shown);
        GridDataFactory.swtDefaults().exclude(!shown).applyTo(label);
        Text text = new Text(this, SWT.BORDER);
        text.setMessage(example);
        text.setToolTipText(tip);
        text.setVisible(shown);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(width == WIDE, false)
                .hint(width, SWT.DEFAULT)
                .exclude(!shown)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        return text;
    }
}
