package org.outrank.ui.imports;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.InputException;
import org.outrank.study.OpenStudy;
import org.outrank.ui.StudyHandler;

/** Opens an import wizard. The command's declaration says for what, after a colon behind this class's name. */
public final class ImportHandler extends StudyHandler implements IExecutableExtension {
    private Kind kind = Kind.TABLE;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        kind = Kind.valueOf(data.toString());
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        if (kind == Kind.JUDGEMENTS && study.study().getArchive().isEmpty()) {
            throw new InputException(
                    "Judgements speak of archived schedules, and the study has none. Import the schedules first.");
        }
        new WizardDialog(shell, new ImportWizard(kind, study)).open();
    }
}
