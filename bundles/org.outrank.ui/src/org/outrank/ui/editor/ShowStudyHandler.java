package org.outrank.ui.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.outrank.study.OpenStudy;
import org.outrank.ui.StudyHandler;

/** Brings the editor of the study that the views show to the front. */
public final class ShowStudyHandler extends StudyHandler {
    @Override
    protected void execute(Shell shell, OpenStudy study) {
        for (IEditorReference reference : StudyEditors.all()) {
            if (reference.getEditor(false) instanceof StudyEditor editor
                    && editor.study().equals(Optional.of(study))) {
                reference.getPage().activate(editor);
            }
        }
    }
}
