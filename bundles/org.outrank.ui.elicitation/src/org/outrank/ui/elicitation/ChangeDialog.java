package org.outrank.ui.elicitation;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.Reply;
import org.outrank.study.elicitation.StudyInferenceInput;

/** Shows an answered pair again, and takes another answer. */
final class ChangeDialog extends Dialog {
    private final OpenStudy open;
    private final StudyInferenceInput sitting;
    private final JudgementEntry answer;

    ChangeDialog(Shell parent, OpenStudy open, StudyInferenceInput sitting, JudgementEntry answer) {
        super(parent);
        this.open = open;
        this.sitting = sitting;
        this.answer = answer;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Change Answer");
        Composite area = (Composite) super.createDialogArea(parent);
        ScheduleEntry left = answer.getA();
        ScheduleEntry right = answer.getB();
        PairPane pair = new PairPane(area, reply -> {
            open.edit("Change answer", () -> reply.write(answer, left, right));
            okPressed();
        });
        GridDataFactory.fillDefaults().grab(true, true).hint(900, 400).applyTo(pair);
        pair.show(sitting, left, right, Optional.of(Reply.of(answer, left)));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false)
                .setFocus();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
