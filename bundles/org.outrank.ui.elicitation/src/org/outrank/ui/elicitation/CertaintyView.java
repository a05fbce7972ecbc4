package org.outrank.ui.elicitation;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.drawing.Ink;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.Certainty;
import org.outrank.study.elicitation.RobustChoice;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.ui.Background;
import org.outrank.ui.Commands;
import org.outrank.ui.Focus;
import org.outrank.ui.Palette;
import org.outrank.ui.StudyView;
import org.outrank.ui.WidgetText;

/** How much the answers say about a parameter set, and how far the choice among a run's results depends on the rest. */
public final class CertaintyView extends StudyView {
    /** Edits come in bursts, as in the wizard, and only the last one is worth the work. */
    private static final int CALM_MILLISECONDS = 400;

    private final Runnable compute = this::compute;
    private final IPartListener2 onShown = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (stale && part.getPart(false) == CertaintyView.this) {
                compute();
            }
        }
    };
    private Combo sets;
    private Label summary;
    private FindingsTabs tabs;
    private RobustPane robust;
    private @Nullable ParameterSet active;
    private @Nullable ParameterSet shown;
    private @Nullable Job job;
    private boolean stale;

    /** Counts the changes, so that work that was begun before the last one is dropped. */
    private int version;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 2).spacing(4, 2).applyTo(parent);
        Composite head = Widgets.row(parent, 3);
        sets = new Combo(head, SWT.READ_ONLY);
        sets.setToolTipText("The parameter set to look at");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(sets);
        sets.addListener(SWT.Selection, event -> {
            shown = open().study().getParameterSets().get(sets.getSelectionIndex());
            follow(Focus.Change.CONTENT);
        });
        summary = Widgets.paragraph(head, "");
        Widgets.button(head, "Infer Again...", this::inferAgain);
        tabs = new FindingsTabs(parent, () -> {});
        robust = new RobustPane(tabs.folder());
        Widgets.tab(tabs.folder(), "Robust Choice", robust);
        getSite().getPage().addPartListener(onShown);
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        if (change == Focus.Change.SELECTION) {
            robust.select(focus.selection());
        } else if (change == Focus.Change.CONTENT) {
            abandonWork();
            Optional<ParameterSet> now = ParameterSets.active(open().study());
            if (now.isEmpty()) {
                showEmpty("No parameters yet. Choose Study > Decide, or Study > Elicit Preferences.");
                return;
            }
            chooseSet(open().study(), now.get());
            stale = true;
            sets.getDisplay().timerExec(CALM_MILLISECONDS, compute);
        }
    }

    @Override
    public void dispose() {
        abandonWork();
        getSite().getPage().removePartListener(onShown);
        super.dispose();
    }

    private static OpenStudy open() {
        return Focus.get().study().orElseThrow();
    }

    /** The analyst's choice holds until another set becomes the active one. */
    private void chooseSet(Study study, ParameterSet now) {
        if (now != active || !study.getParameterSets().contains(shown)) {
            shown = now;
        }
        active = now;
        sets.setItems(Names.of(study.getParameterSets()).toArray(String[]::new));
        sets.select(study.getParameterSets().indexOf(shown));
    }

    private void abandonWork() {
        version++;
        stale = false;
        if (job != null) {
            job.cancel();
        }
    }

    private void compute() {
        ParameterSet set = shown;
        Optional<OpenStudy> study = Focus.get()
                .study()
                .filter(open -> open.study().getParameterSets().contains(set));
        if (set == null
                || study.isEmpty()
                || !stale
                || sets.isDisposed()
                || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        stale = false;
        try {
            start(study.get(), set);
        } catch (InputException e) {
            say(e.getMessage(), true);
            tabs.folder().setVisible(false);
        }
    }

    private void start(OpenStudy open, ParameterSet set) {
        record Work(InferenceFindings findings, Optional<RobustChoice> choice) {}
        Certainty certainty = Certainty.of(open.study(), set);
        StudyInferenceInput sitting = StudyInferenceInput.of(open.study(), set);
        Optional<Run> run = Focus.get().run();
        Comparison results =
                Comparison.of(set, run.<List<ScheduleEntry>>map(Run::getResults).orElse(List.of()));
        int begun = version;
        job = Background.run(
                "Weighing the evidence",
                progress -> new Work(
                        certainty.findings(progress.part(0, 0.5)),
                        certainty.robustChoice(results.table(), progress.part(0.5, 1))),
                work -> {
                    if (begun != version) {
                        return;
                    }
                    String warning = certainty.outOfDate() ? "⚠ Answers or limits have changed since. " : "";
                    if (warning.isEmpty() && work.findings().inconsistent()) {
                        warning = "⚠ The answers are inconsistent. ";
                    }
                    say(warning + work.findings().summary(), !warning.isEmpty());
                    tabs.folder().setVisible(true);
                    tabs.show(open, sitting, work.findings());
                    if (work.choice().isEmpty()) {
                        robust.showNothing("This needs an inferred set. Choose Study > Elicit Preferences.");
                    } else if (results.schedules().isEmpty()) {
                        robust.showNothing("There are no results on these criteria yet. Choose Study > Solve.");
                    } else {
                        robust.show(
                                run.orElseThrow().getName(),
                                results.schedules(),
                                work.choice().get());
                    }
                });
    }

    private void say(String text, boolean warning) {
        summary.setText(WidgetText.literal(text));
        summary.setForeground(Palette.color(warning ? Ink.ORANGE : Ink.TEXT, summary));
        summary.getParent().getParent().layout(true, true);
    }

    private void inferAgain() {
        if (open().study().getJudgements().isEmpty()) {
            Commands.run("elicit");
        } else {
            new ElicitationWizard(open(), ElicitationWizard.Start.REVIEW)
                    .open(getSite().getShell());
        }
    }
}
