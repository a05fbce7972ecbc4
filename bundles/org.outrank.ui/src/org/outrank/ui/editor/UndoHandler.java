package org.outrank.ui.editor;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyHandler;
import org.outrank.ui.WidgetText;

/** Undoes the study's last change or, when declared with ":redo", makes it again. Its label names the change. */
public final class UndoHandler extends StudyHandler implements IExecutableExtension, IElementUpdater {
    private boolean redo;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        redo = "redo".equals(data);
    }

    @Override
    protected boolean appliesTo(OpenStudy study) {
        return change(study).isPresent();
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        String change = Focus.get()
                .study()
                .flatMap(this::change)
                .map(label -> " " + label)
                .orElse("");
        // A plain @ would be taken for the start of a shortcut.
        element.setText((redo ? "Redo" : "Undo") + WidgetText.literal(change).replace('@', '＠'));
        element.setTooltip((redo ? "Redo" : "Undo") + change);
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        String done = (redo ? "Redone: " : "Undone: ") + change(study).orElse("");
        if (redo) {
            study.redo();
        } else {
            study.undo();
        }
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .ifPresent(window -> StatusLine.sayUntilChanged(window, done, study));
    }

    private Optional<String> change(OpenStudy study) {
        return redo ? study.redoLabel() : study.undoLabel();
    }
}
