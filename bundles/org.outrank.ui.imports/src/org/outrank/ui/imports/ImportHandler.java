package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.outrank.study.imports.FileContent;
import org.outrank.ui.Clipboards;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;

/**
 * Opens the import wizard, for the study in the focus or else for a new one. A command that knows what it imports says
 * so in its declaration, after a colon behind this class's name.
 */
public final class ImportHandler extends AbstractHandler implements IExecutableExtension {
    private static final int WIDTH = 1300;
    private static final int HEIGHT = 780;
    private static final int FRAME = 50;

    private @Nullable FileContent content;
    private boolean pasting;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, @Nullable Object data) {
        if (data != null) {
            pasting = data.toString().endsWith(",paste");
            content = FileContent.valueOf(data.toString().split(",")[0]);
        }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Errors.attempt("Import", this::open);
        return null;
    }

    private void open() {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        Optional<Path> pasted = pasting ? Optional.of(Clipboards.asFile()) : Optional.empty();
        ImportWizard wizard = new ImportWizard(Focus.get().study().orElse(null), content);
        WizardDialog dialog = new WizardDialog(shell, wizard) {
            /** A planner's sheet is wide. */
            @Override
            protected Point getInitialSize() {
                Rectangle screen = shell.getMonitor().getClientArea();
                return new Point(Math.min(WIDTH, screen.width - FRAME), Math.min(HEIGHT, screen.height - FRAME));
            }
        };
        dialog.create();
        pasted.ifPresent(wizard::setFile);
        if (dialog.open() == Window.OK) {
            wizard.leadOn();
        }
    }
}
