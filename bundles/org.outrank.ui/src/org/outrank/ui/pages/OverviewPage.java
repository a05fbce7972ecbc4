package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.Finding;
import org.outrank.study.NextStep;
import org.outrank.study.ParameterSets;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Fonts;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.Views;

/** The study's name and notes, the four steps of the work with the next one marked, and all errors and warnings. */
final class OverviewPage implements Page {
    private record Step(String title, Label heading, Label state, Set<NextStep> nextWhen, Supplier<String> progress) {}

    private final Editing editing;
    private final Consumer<Finding> whenChosen;
    private final Composite page;
    private final List<StudyText> texts = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Label advice;
    private final SheetViewer findings;

    OverviewPage(Composite parent, Editing editing, Consumer<Finding> whenChosen) {
        this.editing = editing;
        this.whenChosen = whenChosen;
        page = parent;
        Composite fields = grid(2);
        new Label(fields, SWT.NONE).setText("Name");
        texts.add(new StudyText(fields, SWT.SINGLE, editing, Literals.NAMED__NAME));
        new Label(fields, SWT.NONE).setText("Notes");
        texts.add(new StudyText(fields, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, editing, Literals.NAMED__NOTES));
        advice = PageLayout.text(parent, "");
        advice.setFont(Fonts.bold());
        ((GridData) advice.getLayoutData()).verticalIndent = 6;
        createSteps(grid(3));
        findings = PageLayout.filling(new SheetViewer(parent));
        findings.table()
                .addListener(
                        SWT.DefaultSelection,
                        event -> findings.selection().stream()
                                .findFirst()
                                .ifPresent(row -> reveal(editing.findings().get(row))));
    }

    @Override
    public void refresh() {
        texts.forEach(StudyText::refresh);
        NextStep next = NextStep.of(editing.study(), editing.findings());
        advice.setText("Next: " + next.advice());
        for (Step step : steps) {
            boolean isNext = step.nextWhen().contains(next);
            step.heading().setText(step.title() + (isNext ? "  ◀" : ""));
            step.heading().setFont(isNext ? Fonts.bold() : null);
            step.state().setText(step.progress().get().replace("&", "&&"));
        }
        findings.show(new Sheet(
                "Findings",
                List.of("Kind", "Where", "What to do"),
                editing.findings().stream()
                        .map(finding -> List.<Object>of(
                                Marks.of(finding) + (finding.isError() ? "Error" : "Warning"),
                                finding.place(),
                                finding.message()))
                        .toList()));
        findings.setVisible(!editing.findings().isEmpty());
        page.layout(true, true);
    }

    @Override
    public void reveal(Finding finding) {
        whenChosen.accept(finding);
    }

    private void createSteps(Composite grid) {
        Study study = editing.study();
        ButtonRow data = step(
                grid,
                "1  Data",
                Set.of(NextStep.BRING_DATA),
                () -> Texts.count(study.getInstances().size(), "instance") + ", "
                        + Texts.count(study.getArchive().size(), "archived schedule"));
        data.addCommand("Import Instance...", "importInstance");
        data.addCommand("Trip History...", "history");
        ButtonRow preferences = step(
                grid,
                "2  Preferences",
                Set.of(NextStep.ASK, NextStep.INFER),
                () -> Texts.count(study.getJudgements().size(), "judgement") + ", "
                        + ParameterSets.active(study)
                                .map(set -> "using \"" + set.getName() + "\"")
                                .orElse("no parameters yet"));
        preferences.addCommand("Ask the Decision Maker...", "elicit");
        step(grid, "3  Search", Set.of(NextStep.SOLVE, NextStep.SOLVE_AGAIN), this::describeRuns)
                .addCommand("Solve...", "solve");
        ButtonRow decision = step(grid, "4  Decision", Set.of(NextStep.DECIDE), this::describeRecommendation);
        decision.add("Show Graph", () -> Views.show(Views.GRAPH));
        decision.addCommand("Dispatch List...", "dispatchList");
        decision.addCommand("Report...", "report");
    }

    private String describeRuns() {
        List<Run> runs = editing.study().getRuns();
        long stale = editing.findings().stream()
                .filter(finding -> finding.feature() == Literals.RUN__FINGERPRINT)
                .count();
        return runs.isEmpty()
                ? "No run yet"
                : Texts.count(runs.size(), "run") + (stale == 0 ? "" : ", " + stale + " out of date");
    }

    private String describeRecommendation() {
        try {
            Run run = Runs.newest(editing.study());
            return run.getName() + " recommends " + Runs.recommended(run).getName();
        } catch (InputException e) {
            return "No recommendation yet";
        }
    }

    private ButtonRow step(Composite grid, String title, Set<NextStep> nextWhen, Supplier<String> progress) {
        Label heading = new Label(grid, SWT.NONE);
        Label state = PageLayout.text(grid, "");
        ((GridData) state.getLayoutData()).verticalAlignment = SWT.CENTER;
        steps.add(new Step(title, heading, state, nextWhen, progress));
        ButtonRow buttons = new ButtonRow(grid);
        GridDataFactory.swtDefaults().applyTo(buttons);
        return buttons;
    }

    private Composite grid(int columns) {
        Composite grid = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(0, 4)
                .spacing(14, 8)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }
}
