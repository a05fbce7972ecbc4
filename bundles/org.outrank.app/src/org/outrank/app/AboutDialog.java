package org.outrank.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.outrank.model.storage.StudyFiles;
import org.outrank.ui.WidgetText;

/** The version, and the notices of the libraries that the build has put into the installation. */
final class AboutDialog extends Dialog {
    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("About " + WindowState.PRODUCT);
        Composite area = (Composite) super.createDialogArea(parent);
        Label about = new Label(area, SWT.WRAP);
        about.setText(WidgetText.literal(about()));
        GridDataFactory.fillDefaults().hint(820, SWT.DEFAULT).applyTo(about);
        // A native text lays out all its lines first, which takes seconds.
        StyledText notices = new StyledText(area, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        notices.setFont(JFaceResources.getTextFont());
        notices.setText(notices());
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 320).applyTo(notices);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true)
                .setFocus();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    private static String about() {
        String version = FrameworkUtil.getBundle(AboutDialog.class).getVersion().toString();
        return WindowState.PRODUCT + " " + version.replace(".qualifier", "")
                + "\n\nSchedules tasks on parallel machines to suit a decision maker, with outranking relations,"
                + " preference disaggregation and O-PSO (Rivera et al. 2022, doi 10.1016/j.engappai.2021.104556)."
                + "\n\nStudy format " + StudyFiles.FORMAT_VERSION + ", Java " + Runtime.version()
                + "\nError log: " + Platform.getLogFileLocation().toOSString();
    }

    private static String notices() {
        File file = new File(Platform.getInstallLocation().getURL().getPath(), "THIRD-PARTY-NOTICES.txt");
        try {
            return Files.readString(file.toPath());
        } catch (IOException e) {
            return "The libraries' notices belong in " + file + ", which cannot be read. Each archive has a copy.";
        }
    }
}
