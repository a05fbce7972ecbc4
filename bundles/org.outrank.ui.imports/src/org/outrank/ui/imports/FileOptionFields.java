package org.outrank.ui.imports;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.outrank.base.Remedy;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Shape;
import org.outrank.ui.ReadSettingsFields;

/** The seldom needed fields that settle how a file is cut into cells and where its table is. Each is an option's. */
final class FileOptionFields {
    private static final int NARROW = 60;
    private static final int WIDE = 100;

    private final Runnable changed;
    private final Composite all;
    private final ReadSettingsFields cells;
    private final Combo turned;
    private final Button hidden;
    private final Map<String, Text> byOption = new LinkedHashMap<>();

    FileOptionFields(Composite parent, Runnable changed) {
        this.changed = changed;
        all = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(all);
        cells = new ReadSettingsFields(all, true, changed);
        cells.offerNoHeader();
        Composite shape = new Composite(all, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(11).applyTo(shape);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(shape);
        new Label(shape, SWT.NONE).setText("Entries in:");
        turned = new Combo(shape, SWT.READ_ONLY);
        turned.setItems("Detect", "Rows", "Columns");
        turned.setToolTipText("Whether each task or schedule is a row or a column");
        turned.select(0);
        turned.addListener(SWT.Selection, event -> changed.run());
        text(shape, "range", "C&ells:", NARROW, "The table's cells within a larger sheet, such as B3:F20");
        text(shape, "role", "Roles of rows:", WIDE, "What a row is, by its label, such as P=data; Sum=ignore");
        text(shape, "scale", "Scales:", WIDE, "A column's words from least to most, such as quality=poor<fair<good");
        text(shape, "forbidden", "Forbidden:", NARROW, "A mark such as 9999 for a pair that is not allowed");
        hidden = new Button(shape, SWT.CHECK);
        hidden.setText("Hidden too");
        hidden.setToolTipText("Also read a workbook's hidden and filtered rows, columns and sheets");
        hidden.addListener(SWT.Selection, event -> changed.run());
    }

    Control control() {
        return all;
    }

    ReadSettings settings() {
        int turn = turned.getSelectionIndex();
        return cells.settings()
                .withHidden(hidden.getSelection())
                .withShape(Shape.parse(
                        field("range").getText(),
                        turn < 1 ? null : turn == 2,
                        parts("role"),
                        parts("scale"),
                        parts("forbidden")));
    }

    /** Whether it is best kept in a field here, where the user can see it and take it back. */
    static boolean shows(Remedy remedy) {
        return remedy.option()
                .matches("encoding|separator|decimal|dates|header-row|range|scale|forbidden|hidden|.*transpose");
    }

    /** Fills in the remedy's field, or puts the keyboard there if it has no value. False if it has no field here. */
    boolean apply(Remedy remedy) {
        switch (remedy.option()) {
            case "transpose" -> turned.select(2);
            case "no-transpose" -> turned.select(1);
            case "hidden" -> hidden.setSelection(true);
            case "range", "role", "scale", "forbidden" -> put(remedy.option(), remedy.value());
            default -> {
                return cells.apply(remedy);
            }
        }
        changed.run();
        return true;
    }

    private void put(String option, String entry) {
        Text field = field(option);
        String name = entry.substring(0, entry.lastIndexOf('=') + 1);
        if (!entry.isEmpty()) {
            field.setText(Stream.concat(parts(option).stream().filter(part -> !part.startsWith(name)), Stream.of(entry))
                    .collect(Collectors.joining("; ")));
        }
        field.setFocus();
        field.setSelection(field.getCharCount());
    }

    private Text field(String option) {
        return Objects.requireNonNull(byOption.get(option));
    }

    private List<String> parts(String option) {
        return Arrays.stream(field(option).getText().split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private void text(Composite row, String option, String title, int width, String tip) {
        new Label(row, SWT.NONE).setText(title);
        Text text = new Text(row, SWT.BORDER);
        text.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(width == WIDE, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        byOption.put(option, text);
    }
}
