package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.InputException;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Clipboards;
import org.outrank.ui.StudyHandler;

/** Opens an import wizard. The command's declaration says for what, after a colon behind this class's name. */
public final class ImportHandler extends StudyHandler implements IExecutableExtension {
    private ImportKind kind = ImportKind.TABLE;
    private boolean pasting;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        pasting = data.toString().endsWith(",paste");
        kind = ImportKind.valueOf(data.toString().split(",")[0]);
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        if (kind == ImportKind.JUDGEMENTS && study.study().getArchive().isEmpty()) {
            throw new InputException(
                    "Judgements speak of archived schedules, and the study has none. Import the schedules first.");
        }
        if (kind == ImportKind.DAY && study.study().getInstances().isEmpty()) {
            throw new InputException(
                    "Times and limits belong to an instance, and the study has none. Import the instance first.");
        }
        Optional<Path> pasted = pasting ? Optional.of(Clipboards.asFile()) : Optional.empty();
        ImportWizard wizard = new ImportWizard(kind, study);
        WizardDialog dialog = new WizardDialog(shell, wizard);
        dialog.create();
        pasted.ifPresent(((ImportPage) wizard.getStartingPage())::setFile);
        dialog.open();
    }
}
