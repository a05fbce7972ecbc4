package org.outrank.app;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.Sheet;
import org.outrank.ui.SheetViewer;

/** Shows a sheet for reading. */
final class SheetDialog extends Dialog {
    private final Sheet sheet;

    SheetDialog(Shell parent, Sheet sheet) {
        super(parent);
        this.sheet = sheet;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(sheet.name());
        Composite area = (Composite) super.createDialogArea(parent);
        SheetViewer viewer = new SheetViewer(area);
        viewer.show(sheet);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 460).applyTo(viewer);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
