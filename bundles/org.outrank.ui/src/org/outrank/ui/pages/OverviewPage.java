package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.NextStep;
import org.outrank.study.Vocabulary;
import org.outrank.study.solving.DayPlans;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Commands;
import org.outrank.ui.Focus;
import org.outrank.ui.Fonts;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.Views;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.ButtonRow;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.PageLayout;
import org.outrank.ui.table.SeverityIcons;

/** The way from an instance to a plan that is handed out, the plans of that day, and all errors and warnings. */
final class OverviewPage implements Page {
    private record Step(String title, Label heading, Set<NextStep> nextWhen) {}

    private final EditingContext editing;
    private final Consumer<Finding> whenChosen;
    private final Composite page;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Label, Supplier<String>> states = new HashMap<>();
    private final Map<Button, BooleanSupplier> conditions = new HashMap<>();
    private final Label advice;
    private final Label reminder;
    private final Combo instances;
    private final SheetViewer plans;
    private final SheetViewer findings;
    private final Label wholeFinding;
    private final StudyFields fields;

    OverviewPage(Composite parent, EditingContext editing, Consumer<Finding> whenChosen) {
        this.editing = editing;
        this.whenChosen = whenChosen;
        page = parent;
        fields = new StudyFields(parent, editing);
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        advice = PageLayout.text(parent, "");
        advice.setFont(Fonts.bold());
        reminder = PageLayout.text(parent, "");

        instances = createSteps(PageLayout.grid(parent, 3));
        plans = list(parent);
        plans.keepFirstColumnWhole();
        plans.onSelect(rows -> rows.stream()
                .findFirst()
                .ifPresent(row -> Focus.get().setRun(dayPlans().get(row))));
        findings = list(parent);
        wholeFinding = PageLayout.text(parent, "");
        findings.onSelect(rows -> showFinding());
        findings.table()
                .addListener(
                        SWT.DefaultSelection,
                        event -> findings.selection().stream()
                                .findFirst()
                                .ifPresent(row -> reveal(editing.findings().get(row))));

        Consumer<Focus.Change> follower = change -> {
            if (change == Focus.Change.CONTENT && page.getParent().getVisible()) {
                showPlan();
            }
        };
        Focus.get().addListener(follower);
        parent.addDisposeListener(event -> Focus.get().removeListener(follower));
    }

    @Override
    public void refresh() {
        fields.refresh();
        findings.show(new Sheet(
                "Findings",
                List.of("Where", "What to do"),
                editing.findings().stream()
                        .map(finding -> List.<Object>of(SeverityIcons.of(finding) + finding.place(), finding.message()))
                        .toList()));
        PageLayout.show(findings, !editing.findings().isEmpty());
        showFinding();
        showPlan();
    }

    @Override
    public void reveal(Finding finding) {
        whenChosen.accept(finding);
    }

    /** Returns the choice of the instance. */
    private Combo createSteps(Composite grid) {
        Study study = editing.study();
        BooleanSupplier planned = () -> plan().isPresent();

        step(grid, "1  Data", NextStep.BRING_DATA);
        state(grid, () -> Texts.count(study.getInstances().size(), "instance"));
        ButtonRow data = buttons(grid);
        command(data, "Import...", "import", () -> true);
        command(data, "Paste...", "pasteInstance", () -> true);
        command(data, "Trip History...", "history", () -> true);

        step(grid, "2  Choose", NextStep.DECIDE, NextStep.DECIDE_AGAIN, NextStep.ASK);
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> turnTo(study.getInstances().get(combo.getSelectionIndex())));
        ButtonRow choose = buttons(grid);
        command(choose, "Decide...", "decide", () -> instance().isPresent())
                .ifPresent(main -> main.setFont(Fonts.bold()));
        command(choose, "Solve...", "solve", () -> instance().isPresent())
                .ifPresent(button -> button.setToolTipText("Search with the parameters at hand, without questions"));
        command(
                        choose,
                        "Ask on Past Days...",
                        "elicit",
                        () -> study.getArchive().size() > 1)
                .ifPresent(button -> button.setToolTipText("Infer parameters from answers on archived schedules"));

        step(grid, "3  Hand out", NextStep.DISPATCH);
        state(grid, () -> plan().map(DayPlans::outcome).orElse("No plan yet"));
        ButtonRow handOut = buttons(grid);
        button(handOut, "Chart", () -> Views.show(Views.GANTT), planned);
        command(handOut, "Dispatch List...", "dispatchList", planned);
        command(handOut, "Report...", "report", planned);

        step(grid, "4  Repair", NextStep.FOLLOW);
        state(grid, () -> "When things change");
        command(buttons(grid), "Re-plan...", "replan", () -> instance().isPresent());
        return combo;
    }

    /** The table has room for only the start of a long message. */
    private void showFinding() {
        wholeFinding.setText(findings.selection().stream()
                .findFirst()
                .map(row -> WidgetText.literal(
                        SeverityIcons.message(editing.findings().get(row))))
                .orElse(""));
        PageLayout.show(wholeFinding, !wholeFinding.getText().isEmpty());
        page.layout();
    }

    private void showPlan() {
        Study study = editing.study();
        Vocabulary words = editing.words();
        String[] names = study.getInstances().stream()
                .map(entry ->
                        entry.getName() + ": " + words.tasks(entry.getTasks().size()) + ", "
                                + words.machines(entry.getMachines().size()))
                .toArray(String[]::new);
        if (!Arrays.equals(names, instances.getItems())) {
            instances.setItems(names);
        }
        instances.setEnabled(names.length > 0);
        instance().ifPresent(shown -> instances.select(study.getInstances().indexOf(shown)));

        NextStep next = NextStep.of(study, editing.findings(), plan());
        advice.setText(WidgetText.literal("Next: " + next.advice(words)));
        reminder.setText(instance()
                .flatMap(shown -> next.reminder(shown, words))
                .map(text -> "⚠ " + WidgetText.literal(text))
                .orElse(""));
        PageLayout.show(reminder, !reminder.getText().isEmpty());
        for (Step step : steps) {
            boolean isNext = step.nextWhen().contains(next);
            step.heading().setText(step.title() + (isNext ? "  ◀" : ""));
            step.heading().setFont(isNext ? Fonts.bold() : null);
        }
        states.forEach((label, state) -> label.setText(WidgetText.literal(state.get())));
        conditions.forEach((button, condition) -> button.setEnabled(condition.getAsBoolean()));

        List<Run> day = dayPlans();
        plans.show(DayPlans.sheet(day));
        plans.select(plan().map(day::indexOf).stream().toList());
        PageLayout.show(plans, !day.isEmpty());
        page.layout(true, true);
    }

    private Optional<InstanceEntry> instance() {
        List<InstanceEntry> all = editing.study().getInstances();
        return Focus.get()
                .instance()
                .filter(all::contains)
                .or(() -> all.stream().findFirst());
    }

    private List<Run> dayPlans() {
        return instance().map(day -> DayPlans.of(editing.study(), day)).orElse(List.of());
    }

    /** The run in the focus if it is one of the day's, or else the day's latest. */
    private Optional<Run> plan() {
        List<Run> day = dayPlans();
        return Focus.get().run().filter(day::contains).or(() -> day.stream().reduce((earlier, later) -> later));
    }

    /** Puts into the focus what this page speaks of, so that the commands and the views mean the same. */
    private void turnTo(InstanceEntry instance) {
        Focus.get().setStudy(editing.open());
        Focus.get().setInstance(instance);
        plan().ifPresent(Focus.get()::setRun);
        showPlan();
    }

    private void step(Composite grid, String title, NextStep... nextWhen) {
        Label heading = new Label(grid, SWT.NONE);
        GridDataFactory.swtDefaults().hint(112, SWT.DEFAULT).applyTo(heading);
        steps.add(new Step(title, heading, Set.of(nextWhen)));
    }

    private void state(Composite grid, Supplier<String> text) {
        Label label = PageLayout.text(grid, "");
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        states.put(label, text);
    }

    /** Nothing is added for a command whose bundle is not installed. */
    private Optional<Button> command(ButtonRow row, String label, String command, BooleanSupplier condition) {
        return Commands.exists(command)
                ? Optional.of(button(row, label, () -> Commands.run(command), condition))
                : Optional.empty();
    }

    private Button button(ButtonRow row, String label, Runnable action, BooleanSupplier condition) {
        Button button = row.add(label, () -> {
            instance().ifPresent(this::turnTo);
            action.run();
        });
        conditions.put(button, condition);
        return button;
    }

    private static ButtonRow buttons(Composite grid) {
        ButtonRow buttons = new ButtonRow(grid);
        GridDataFactory.swtDefaults().applyTo(buttons);
        return buttons;
    }

    private static SheetViewer list(Composite parent) {
        SheetViewer viewer = new SheetViewer(parent);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 60)
                .minSize(0, 90)
                .applyTo(viewer);
        return viewer;
    }
}
