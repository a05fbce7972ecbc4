package org.outrank.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.outrank.study.OpenStudy;
import org.outrank.ui.StudyHandler;

/**
 * Acts on the editor of the study that the views show. Eclipse's own handlers find no editor while a view covers it. The
 * declaration names the action, as in ":saveAs".
 */
public final class EditorHandler extends StudyHandler implements IExecutableExtension {
    private String action = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        action = String.valueOf(data);
    }

    @Override
    protected boolean appliesTo(OpenStudy study) {
        return !action.equals("save") || study.isDirty();
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        for (IEditorReference reference : StudyEditors.all()) {
            if (reference.getEditor(false) instanceof StudyEditor editor
                    && editor.study().equals(Optional.of(study))) {
                switch (action) {
                    case "save" -> editor.doSave(new NullProgressMonitor());
                    case "saveAs" -> editor.doSaveAs();
                    case "close" -> reference.getPage().closeEditor(editor, true);
                    default -> reference.getPage().activate(editor);
                }
            }
        }
    }
}
