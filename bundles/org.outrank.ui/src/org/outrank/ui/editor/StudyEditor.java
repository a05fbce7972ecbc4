package org.outrank.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;
import org.outrank.ui.pages.StudyPages;

/** Edits one study, and puts it in the {@link Focus} of the views. For a file that cannot be read, it says why. */
public final class StudyEditor extends EditorPart implements ISaveablePart2 {
    public static final String ID = "org.outrank.editor";

    private @Nullable EditorSession session;
    private @Nullable StudyPages pages;
    private Composite area;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        area = parent;
        try {
            StudyInput input = StudyInput.of(getEditorInput());
            EditorSession opened =
                    new EditorSession(input, getSite(), () -> firePropertyChange(IEditorPart.PROP_DIRTY));
            session = opened;
            setInput(input);
            pages = new StudyPages(parent, opened.editing());
            input.study().addListener(this::refresh);
            Focus.get().setStudy(input.study());
            parent.getDisplay().asyncExec(Recovery::offerOnce);
        } catch (InputException e) {
            GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(parent);
            Label reason = new Label(parent, SWT.WRAP);
            reason.setText(WidgetText.literal(e.getMessage()));
            GridDataFactory.fillDefaults().grab(true, true).applyTo(reason);
        }
    }

    /** Empty if the file could not be read. */
    public Optional<OpenStudy> study() {
        return Optional.ofNullable(session).map(open -> open.editing().open());
    }

    public void showPage(StudyPages.Tab tab) {
        if (pages != null) {
            pages.show(tab);
        }
    }

    @Override
    public void setFocus() {
        Focus.get().setStudy(study().orElse(null));
        if (pages == null) {
            area.forceFocus();
        } else {
            pages.setFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return session != null && session.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (session != null) {
            session.save();
        }
        monitor.setCanceled(isDirty());
    }

    @Override
    public void doSaveAs() {
        if (session != null) {
            session.saveAs();
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public int promptToSaveOnClose() {
        return session == null || session.settle(getPartName()) ? NO : CANCEL;
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
            if (Focus.get().study().equals(study())) {
                Focus.get().setStudy(null);
                Display.getCurrent().asyncExec(StudyEditors::focusLastUsed);
            }
        }
        super.dispose();
    }

    private void refresh() {
        if (pages != null && !area.isDisposed()) {
            pages.refresh();
            setPartName(getEditorInput().getName());
            firePropertyChange(PROP_INPUT);
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
    }
}
