package org.outrank.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.ui.StudyHandler;

/** Undoes the study's last change or, when declared with ":redo", makes it again. */
public final class UndoHandler extends StudyHandler implements IExecutableExtension {
    private boolean redo;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        redo = "redo".equals(data);
    }

    @Override
    protected boolean appliesTo(OpenStudy study) {
        Optional<String> change = redo ? study.redoLabel() : study.undoLabel();
        return change.isPresent();
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        if (redo) {
            study.redo();
        } else {
            study.undo();
        }
    }
}
