package org.outrank.ui.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.graph.Notation;
import org.outrank.graph.whatif.FreeParameter;
import org.outrank.graph.whatif.Sensitivity;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Criterion;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyView;
import org.outrank.ui.WidgetText;

/** Sliders for trial parameters, which the other views follow, and how far each can move before the answer changes. */
public final class WhatIfView extends StudyView {
    private static final int REST_MILLIS = 200;

    /** The recommended rows under the saved and under the trial values. */
    private record Outcome(int saved, int trial) {}

    private final Map<FreeParameter, ParameterRow> rows = new LinkedHashMap<>();
    private final Runnable findIntervals = this::findIntervals;
    private Label headline;
    private Button reset;
    private Button keep;
    private ScrolledComposite scroller;
    private Composite table;
    private Latest ranking;
    private Latest searching;
    private @Nullable Comparison saved;
    private List<Criterion> criteria = List.of();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(4, 2)
                .extendedMargins(6, 2, 2, 0)
                .applyTo(parent);
        headline = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(headline);
        reset = button(
                parent,
                "Reset",
                "Return to the saved parameters",
                () -> Focus.get().setWhatIf(null));
        keep = button(
                parent, "Keep", "Add these values to the study as a new parameter set for the next run", this::keep);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(scroller);
        table = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(ParameterRow.COLUMNS)
                .spacing(6, 1)
                .applyTo(table);
        scroller.setContent(table);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);

        scroller.getVerticalBar().setIncrement(20);
        ranking = new Latest(parent, "Rank under trial parameters");
        searching = new Latest(parent, "Find how far each parameter can move");
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        if (change == Focus.Change.SELECTION) {
            return;
        }
        searching.cancel();
        if (change == Focus.Change.CONTENT || saved == null) {
            ranking.cancel();
            saved = null;
            List<ScheduleEntry> candidates = focus.run()
                    .map(run -> List.copyOf(run.getResults()))
                    .orElseGet(() -> Scope.get().schedules(focus));
            Snapshot snapshot = Snapshot.of(focus, candidates, this::showEmpty).orElse(null);
            if (snapshot == null) {
                return;
            }
            saved = snapshot.comparison();
            createRows(saved);
        }
        Comparison base = saved;
        Preferences trial = current(base);
        String choice = focus.run()
                .map(Run::getChosen)
                .map(chosen -> "Your choice stays " + chosen.getName() + ". By the parameters alone, ")
                .orElse("");
        boolean trying = focus.whatIf().isPresent();
        reset.setEnabled(trying);
        keep.setEnabled(trying);
        rows.forEach((parameter, row) -> row.show(
                range(parameter, base, trial), parameter.valueIn(trial), parameter.valueIn(base.preferences())));
        ranking.run(
                progress -> new Outcome(
                        base.rank().order().get(0),
                        base.under(trial).rank().order().get(0)),
                outcome -> say(choice + describe(outcome, base.table().ids(), trying)));
        table.getDisplay().timerExec(REST_MILLIS, findIntervals);
    }

    private static String describe(Outcome outcome, List<String> ids, boolean trying) {
        String best = ids.get(outcome.trial());
        if (outcome.trial() != outcome.saved()) {
            return best + " would be the best compromise instead of " + ids.get(outcome.saved()) + ".";
        }
        return best
                + (trying ? " is still the best compromise." : " stays the best along each thick bar. Move a slider.");
    }

    private void findIntervals() {
        if (saved != null && !table.isDisposed()) {
            findIntervals(saved, current(saved), List.copyOf(rows.keySet()));
        }
    }

    /** One after the other, so that the first rows fill at once however many schedules there are. */
    private void findIntervals(Comparison base, Preferences trial, List<FreeParameter> parameters) {
        if (parameters.isEmpty()) {
            return;
        }
        FreeParameter parameter = parameters.get(0);
        searching.run(
                progress -> new Sensitivity(base.table().rows(), trial)
                        .stabilityInterval(parameter, range(parameter, base, trial), progress),
                interval -> {
                    ParameterRow row = rows.get(parameter);
                    if (row != null) {
                        row.show(interval, base.table().ids());
                    }
                    findIntervals(base, trial, parameters.subList(1, parameters.size()));
                });
    }

    private void createRows(Comparison base) {
        List<FreeParameter> parameters = FreeParameter.of(base.preferences());
        if (parameters.equals(List.copyOf(rows.keySet()))
                && criteria.equals(base.table().criteria())) {
            return;
        }
        criteria = base.table().criteria();
        rows.clear();
        for (Control child : table.getChildren()) {
            child.dispose();
        }
        int section = Integer.MIN_VALUE;
        for (FreeParameter parameter : parameters) {
            if (parameter.criterion() != section) {
                section = parameter.criterion();
                createHeading(
                        section < 0
                                ? "All criteria"
                                : Notation.of(criteria.get(section)).heading(),
                        rows.isEmpty());
            }
            rows.put(parameter, new ParameterRow(table, parameter, value -> move(parameter, value)));
        }
        for (Control child : table.getChildren()) {
            // The scroller's own following of the focus acts before the first layout, and so hides the first heading.
            child.addListener(SWT.KeyUp, event -> scroller.showControl(child));
        }
        table.layout();
        scroller.setMinSize(table.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private void createHeading(String title, boolean first) {
        Label label = new Label(table, SWT.NONE);
        label.setText(WidgetText.literal(title));
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .span(ParameterRow.COLUMNS - 1, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        new Label(table, SWT.NONE).setText(first ? "Same answer for" : "");
    }

    private void move(FreeParameter parameter, double value) {
        if (saved == null) {
            return;
        }
        if (!Double.isFinite(value)) {
            say("That is not a number. Type one such as 0.35.");
            return;
        }
        try {
            Preferences trial = parameter.moved(current(saved), value);
            Focus.get().setWhatIf(FreeParameter.areSame(trial, saved.preferences()) ? null : trial);
        } catch (InputException e) {
            say("Not changed: " + e.getMessage());
        }
    }

    private void keep() {
        Focus focus = Focus.get();
        focus.whatIf()
                .ifPresent(trial -> focus.study().ifPresent(open -> {
                    Quantities quantities = Quantities.of(focus.parameters().orElseThrow());
                    open.edit(
                            "Keep what-if values",
                            () -> quantities.recordIn(ParameterSets.add(open.study(), "What if", trial)));
                    // An edit ends the trial. A run keeps its own parameters, so the kept ones would vanish from the
                    // screen.
                    if (focus.run().isPresent()) {
                        focus.setWhatIf(trial);
                    }
                    ranking.cancel();
                    keep.setEnabled(false);
                    say("Kept as the parameter set \""
                            + open.study().getActiveParameters().getName() + "\", which is now active.");
                }));
    }

    private void say(String text) {
        headline.setText(WidgetText.literal(text));
        headline.requestLayout();
    }

    private static Preferences current(Comparison base) {
        return Focus.get().whatIf().orElse(base.preferences());
    }

    private static FreeParameter.Range range(FreeParameter parameter, Comparison base, Preferences trial) {
        return parameter.range(trial, base.preferences(), base.table().rows());
    }

    private static Button button(Composite parent, String text, String tip, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }
}
