package org.outrank.ui.imports.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What a drop-down list offers. It is made on any thread, and tells of a choice on the UI thread. */
public record DropDown(List<String> labels, int selected, IntConsumer chosen) {
    private static final String KEY = "choice";

    public static <T> DropDown of(List<T> options, T selected, Function<T, String> label, Consumer<T> chosen) {
        return new DropDown(
                options.stream().map(label).toList(), options.indexOf(selected), at -> chosen.accept(options.get(at)));
    }

    /** A list for {@link #showIn}. The wheel leaves it alone, since it would change a role unnoticed. */
    public static Combo createCombo(Composite parent, Runnable changed) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            int at = combo.getSelectionIndex();
            // Some systems also report an item that is picked again, which must not undo the choices that rest on it.
            if (combo.getData(KEY) instanceof DropDown choice && at >= 0 && at != choice.selected()) {
                combo.setData(KEY, new DropDown(choice.labels(), at, choice.chosen()));
                choice.chosen().accept(at);
                changed.run();
            }
        });
        return combo;
    }

    public String text() {
        return selected < 0 ? "" : labels.get(selected);
    }

    public void showIn(Combo combo) {
        combo.setData(KEY, this);
        if (!Arrays.asList(combo.getItems()).equals(labels)) {
            combo.setItems(labels.toArray(String[]::new));
        }
        if (selected < 0) {
            combo.deselectAll();
        } else {
            combo.select(selected);
        }
    }
}
