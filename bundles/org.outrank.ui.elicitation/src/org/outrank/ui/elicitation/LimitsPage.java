package org.outrank.ui.elicitation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.elicitation.StudyLimits;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;

/** Takes what the analyst already knows of the parameters. Sound limits enter the study as a field is left. */
final class LimitsPage extends StepPage {
    private final OpenStudy open;
    private final Supplier<StudyInferenceInput> sitting;
    private ScrolledComposite scroller;
    private @Nullable Runnable unsaved;

    LimitsPage(OpenStudy open, Supplier<StudyInferenceInput> sitting) {
        super("Limit the parameters");
        this.open = open;
        this.sitting = sitting;
        setDescription("Optional. Type a number to fix a parameter, or a range such as 10..20, 10.. or ..20 to bound"
                + " it. Empty fields are left to the answers. Next infers the parameters.");
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        setControl(scroller);
    }

    @Override
    protected void entered() {
        Arrays.stream(scroller.getChildren()).forEach(Control::dispose);
        InferenceInput interview = sitting.get().interview();
        scroller.setContent(
                new LimitsForm(scroller, interview.table().criteria(), interview.limits(), this::check, this::save));
        check();
        unsaved = null;
    }

    @Override
    public void setVisible(boolean visible) {
        save();
        super.setVisible(visible);
    }

    @Override
    public void dispose() {
        save();
        super.dispose();
    }

    private void check() {
        LimitsForm form = (LimitsForm) scroller.getContent();
        scroller.setMinSize(form.computeSize(Math.max(760, scroller.getClientArea().width - 20), SWT.DEFAULT));
        StudyInferenceInput now = sitting.get();
        try {
            ParameterConstraints limits = form.limits();
            new InferenceInput(now.interview().table(), List.of(), limits).checkLimits();
            unsaved = () -> StudyLimits.set(open.study(), now, limits);
            setErrorMessage(null);
        } catch (InputException e) {
            // What was sound a keystroke ago, such as the 1 of "1,5", is not what the analyst meant.
            unsaved = null;
            setErrorMessage(WidgetText.literal(e.notice().text()));
        }
        setPageComplete(getErrorMessage() == null);
    }

    private void save() {
        if (unsaved != null) {
            open.edit("Limit the parameters", unsaved);
            unsaved = null;
        }
    }
}
