package org.outrank.ui.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The table's columns, some of them ticked. */
final class ColumnList {
    private final CheckboxTableViewer list;

    ColumnList(Composite parent, String label, String tip) {
        Composite box = Fields.filling(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
        Fields.label(box, label).setToolTipText(tip);
        list = CheckboxTableViewer.newCheckList(box, SWT.BORDER);
        list.setContentProvider(ArrayContentProvider.getInstance());
        Fields.filling(list.getControl()).setToolTipText(tip);
    }

    /** The ticked ones come first, so that they are in sight. */
    void offer(List<String> columns, List<String> ticked) {
        list.setInput(
                Stream.concat(ticked.stream(), columns.stream()).distinct().toList());
        list.setCheckedElements(ticked.toArray());
    }

    List<String> ticked() {
        return Arrays.stream(list.getCheckedElements()).map(String::valueOf).toList();
    }
}
