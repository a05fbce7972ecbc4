package org.outrank.ui.elicitation;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.drawing.Ink;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.Inferred;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.ui.Commands;
import org.outrank.ui.Palette;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;

/** Infers the parameters, shows them with their conflicts, and keeps them under a name. */
final class InferenceReviewPage extends StepPage {
    private record Result(StudyInferenceInput sitting, Inferred inferred) {}

    private final OpenStudy open;
    private final Supplier<StudyInferenceInput> sitting;
    private boolean decideNext;
    private Label cautions;
    private FindingsTabs tabs;
    private Text name;
    private Button again;
    private @Nullable Result result;

    InferenceReviewPage(OpenStudy open, Supplier<StudyInferenceInput> sitting, boolean leadsOn) {
        super("Review the parameters");
        this.open = open;
        this.sitting = sitting;
        decideNext = leadsOn && canDecide();
        setPageComplete(false);
    }

    boolean wantsToDecide() {
        return decideNext;
    }

    void keep() {
        Result kept = Objects.requireNonNull(result);
        open.edit(
                "Keep parameters",
                () -> kept.sitting().keep(open.study(), name.getText().strip(), kept.inferred()));
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        cautions = Widgets.paragraph(page, "");
        cautions.setForeground(Palette.color(Ink.ORANGE, page));
        tabs = new FindingsTabs(page, this::infer);
        Composite foot = Widgets.row(page, 4);
        Widgets.label(foot, "&Keep as:");
        name = new Text(foot, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(name);
        name.setText(Texts.unique("Inferred", Names.of(open.study().getParameterSets())));
        name.addModifyListener(event -> check());
        Button decide = new Button(foot, SWT.CHECK);
        decide.setText("Then &decide on a schedule");
        decide.setSelection(decideNext);
        decide.setEnabled(canDecide());
        decide.addListener(SWT.Selection, event -> decideNext = decide.getSelection());
        again = Widgets.button(foot, "Infer &Again", this::infer);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        result = null;
        setPageComplete(false);
        tabs.folder().setVisible(false);
        cautions.setText("");
        setMessage("Searching for the parameters that restore the answers.");
        super.setVisible(visible);
    }

    @Override
    protected void entered() {
        infer();
    }

    private boolean canDecide() {
        return !open.study().getInstances().isEmpty() && Commands.exists("decide");
    }

    private void infer() {
        StudyInferenceInput now = sitting.get();
        result = null;
        setPageComplete(false);
        Optional<Inferred> inferred = await(
                "Inferring the parameters",
                progress -> Inferred.from(now.interview(), Inference.DEFAULT_SEED, progress));
        tabs.folder().setVisible(inferred.isPresent());
        again.setVisible(inferred.isEmpty());
        if (inferred.isEmpty()) {
            setMessage("The inference was stopped. The answers are kept.");
            return;
        }
        InferenceFindings findings = inferred.get().findings();
        result = new Result(now, inferred.get());
        setMessage(WidgetText.literal(findings.summary())
                + (findings.conflicts().isEmpty()
                        ? ""
                        : " The Answers tab explains the conflicts; they may also stay."));
        cautions.setText(WidgetText.literal(String.join(" ", findings.cautions())));
        ((GridData) cautions.getLayoutData()).exclude = findings.cautions().isEmpty();
        cautions.setVisible(!findings.cautions().isEmpty());
        cautions.getParent().layout();
        tabs.show(open, now, findings);
        check();
    }

    private void check() {
        if (result != null) {
            String wanted = name.getText().strip();
            boolean taken = Names.of(open.study().getParameterSets()).contains(wanted);
            setErrorMessage(
                    wanted.isEmpty()
                            ? "Give the parameter set a name."
                            : taken ? "A parameter set has this name already; choose another." : null);
            setPageComplete(getErrorMessage() == null);
        }
    }
}
