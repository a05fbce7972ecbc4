package org.outrank.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.outrank.base.Texts;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;

/** Edits one study, and puts it in the {@link Focus} of the views. */
public final class StudyEditor extends EditorPart {
    public static final String ID = "org.outrank.editor";

    private OpenStudy study;
    private Label summary;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        study = input instanceof StudyInput own
                ? own.study()
                : OpenStudy.open(StudyInput.fileOf(input).orElseThrow());
        setInput(new StudyInput(study));
    }

    @Override
    public void createPartControl(Composite parent) {
        summary = new Label(parent, SWT.WRAP);
        study.addListener(this::refresh);
        study.file().ifPresent(RecentFiles::add);
        refresh();
        Focus.get().setStudy(study);
    }

    private void refresh() {
        summary.setText(Texts.count(study.study().getJudgements().size(), "judgement") + ", "
                + Texts.count(study.study().getRuns().size(), "run"));
        setPartName(getEditorInput().getName());
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void setFocus() {
        Focus.get().setStudy(study);
        summary.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return study.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (study.file().isPresent()) {
            Errors.attempt("Save study", study::save);
        } else {
            doSaveAs();
        }
        monitor.setCanceled(isDirty());
    }

    @Override
    public void doSaveAs() {
        StudyDialogs.askToSave(getSite().getShell(), study)
                .ifPresent(file -> Errors.attempt("Save study", () -> study.saveAs(file)));
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void dispose() {
        if (Focus.get().study().orElse(null) == study) {
            Focus.get().setStudy(null);
        }
        super.dispose();
    }
}
