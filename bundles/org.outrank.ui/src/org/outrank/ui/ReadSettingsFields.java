package org.outrank.ui;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Remedy;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;

/** Fields that settle how a file is read. Each starts at "Detect". */
public final class ReadSettingsFields extends Composite {
    private static final String DETECT = "Detect";
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-1258",
            "IBM850",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");
    private static final String SEPARATORS = ",;\t| ";
    private static final int HEADER_ROWS = 50;

    private final Runnable changed;
    private final Map<String, Combo> byOption = new HashMap<>();
    private final Combo encoding;
    private final Combo separator;
    private final Combo decimal;
    private final Combo headerRow;
    private final @Nullable Combo dates;

    public ReadSettingsFields(Composite parent, boolean withDates, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().numColumns(withDates ? 10 : 8).applyTo(this);
        encoding = choice("encoding", "En&coding:", ENCODINGS);
        separator = choice("separator", "Se&parator:", List.of("Comma", "Semicolon", "Tab", "Bar", "Space"));
        decimal = choice("decimal", "&Decimal:", List.of("Point", "Comma"));
        headerRow = choice(
                "header-row",
                "Header row:",
                IntStream.rangeClosed(1, HEADER_ROWS).mapToObj(String::valueOf).toList());
        dates = withDates ? choice("dates", "Da&tes:", List.of("d/m/y", "m/d/y", "y/m/d")) : null;
    }

    /** No sheet is settled, since a wizard offers them all once it has read the file. */
    public ReadSettings settings() {
        return new ReadSettings(
                chosen(encoding, at -> Charset.forName(ENCODINGS.get(at))),
                chosen(separator, SEPARATORS::charAt),
                chosen(decimal, at -> DecimalMark.values()[at]),
                chosen(dates, at -> DateOrder.values()[at]),
                null,
                chosen(headerRow, at -> at < HEADER_ROWS ? at + 1 : ReadSettings.NO_HEADER));
    }

    /** Adds the choice that the table has no header. */
    public void offerNoHeader() {
        headerRow.add("None");
    }

    /** Chooses the remedy's value, or puts the keyboard into its field. False if none of these fields is its. */
    public boolean apply(Remedy remedy) {
        Combo combo = byOption.get(remedy.option());
        if (combo == null) {
            return false;
        }
        String value = combo == headerRow && remedy.value().equals("0") ? "None" : remedy.value();
        combo.setFocus();
        IntStream.range(1, combo.getItemCount())
                .filter(at -> combo.getItem(at).replace("/", "").equalsIgnoreCase(value))
                .findFirst()
                .ifPresent(at -> {
                    combo.select(at);
                    changed.run();
                });
        return true;
    }

    private static <T> @Nullable T chosen(@Nullable Combo combo, IntFunction<T> value) {
        return combo == null || combo.getSelectionIndex() < 1 ? null : value.apply(combo.getSelectionIndex() - 1);
    }

    private Combo choice(String option, String label, List<String> items) {
        new Label(this, SWT.NONE).setText(label);
        Combo combo = new Combo(this, SWT.READ_ONLY);
        combo.setItems(Stream.concat(Stream.of(DETECT), items.stream()).toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
        byOption.put(option, combo);
        return combo;
    }
}
