package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.solver.Pooling;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Settings;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;

/** Chooses the instance, the preferences, the solver and when to stop. Its defaults need only Enter. */
final class SolveDialog extends TitleAreaDialog {
    private static final List<String> STOPS = List.of("Automatically", "After seconds", "After evaluations");
    private static final List<String> USUAL_LIMITS = List.of("", "5", "500000");
    private static final int AFTER_SECONDS = 1;

    private final Study study;
    /** The study's sets, and for an instance with one objective perhaps one that stands for none. */
    private final List<ParameterSet> sets = new ArrayList<>();

    private Combo instance;
    private LimitFields limits;
    private Combo parameters;
    private Combo solver;
    private Combo stop;
    private Label solverDescription;
    private NumberField limit;
    private NumberField seed;
    private Spinner seeds;
    private Button showOptions;
    private OptionFields options;
    private @Nullable PendingRun pending;

    SolveDialog(Shell shell, Study study) {
        super(shell);
        this.study = study;
        setHelpAvailable(false);
    }

    Optional<PendingRun> ask() {
        return open() == OK ? Optional.ofNullable(pending) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Solve");
        setTitle("Find the best schedule");
        setMessage("You can stop the search at any time, and keep the best that it has found.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(12, 10)
                .spacing(10, 6)
                .applyTo(form);
        instance = choice(
                form,
                "&Instance:",
                study.getInstances().stream().map(SolveDialog::describe).toList(),
                3);
        instance.select(study.getInstances().indexOf(Focus.get().instance().orElseThrow()));
        parameters = choice(form, "&Parameters:", List.of(), 3);
        limits = new LimitFields(form, this::validate);
        solver = choice(form, "Sol&ver:", Solvers.all().stream().map(Solver::id).toList(), 3);
        new Label(form, SWT.NONE);
        solverDescription = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).hint(440, SWT.DEFAULT).applyTo(solverDescription);
        stop = choice(form, "S&top:", STOPS, 1);
        limit = new NumberField(form, "&Amount", "", this::validate);
        limit.text().setEnabled(false);
        seed = new NumberField(form, "S&eed", "1", this::validate);
        seed.text().setToolTipText("The same seed and the same number of evaluations give the same result.");
        new Label(form, SWT.NONE).setText("Sea&rches:");
        seeds = new Spinner(form, SWT.BORDER);
        seeds.setValues(1, 1, Pooling.MOST_SEEDS, 0, 1, 5);
        seeds.setToolTipText("Searches again with the following seeds, and pools the results.");
        showOptions = new Button(form, SWT.CHECK);
        showOptions.setText("Change the solver's &own settings");
        GridDataFactory.fillDefaults().span(4, 1).applyTo(showOptions);
        options = new OptionFields(form, this::validate);
        GridDataFactory.fillDefaults().span(4, 1).applyTo(options);
        showInstance();
        showSolver();
        followChoices();
        return area;
    }

    private void followChoices() {
        instance.addListener(SWT.Selection, event -> showInstance());
        List.of(instance, parameters, solver)
                .forEach(field -> field.addListener(
                        SWT.Selection,
                        event -> showOptions.setSelection(showOptions.getSelection()
                                || chosenSolver().options().stream()
                                        .map(SolverOption::key)
                                        .anyMatch(imported()::containsKey))));
        List.of(instance, parameters, solver, showOptions)
                .forEach(field -> field.addListener(SWT.Selection, event -> {
                    showSolver();
                    Point size = getShell().getSize();
                    getShell().setSize(size.x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
                }));
        stop.addListener(SWT.Selection, event -> {
            limit.text().setEnabled(stop.getSelectionIndex() > 0);
            limit.text().setText(USUAL_LIMITS.get(stop.getSelectionIndex()));
        });
        List.of(instance, parameters, solver, seeds, showOptions)
                .forEach(field -> field.addListener(SWT.Selection, event -> validate()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, "&Solve", true);
    }

    @Override
    public void create() {
        super.create();
        validate();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        validate();
        if (pending != null) {
            super.okPressed();
        }
    }

    /** The settings that came with the parameter set, as from an OPSO.ini. */
    private Map<String, Double> imported() {
        return sets.isEmpty() ? Map.of() : Settings.read(chosenSet().getSettings());
    }

    private void showInstance() {
        Optional<ParameterSet> usual = PendingRun.usualParameters(study, chosenInstance());
        sets.clear();
        sets.addAll(study.getParameterSets());
        usual.filter(set -> !sets.contains(set)).ifPresent(sets::add);
        parameters.setItems(Names.of(sets).toArray(String[]::new));
        usual.ifPresent(set -> parameters.select(sets.indexOf(set)));
        limits.show(chosenInstance());
    }

    private void showSolver() {
        solverDescription.setText(WidgetText.literal(chosenSolver().description()));
        options.show(showOptions.getSelection() ? chosenSolver().options() : List.of(), imported());
        options.getParent().layout(true, true);
    }

    private void validate() {
        try {
            pending = new PendingRun(
                    limits.appliedTo(chosenInstance()), chosenSet(), chosenSolver(), settings(), seeds.getSelection());
            setErrorMessage(null);
        } catch (InputException e) {
            pending = null;
            setErrorMessage(WidgetText.literal(e.notice().text()));
        }
        getButton(IDialogConstants.OK_ID).setEnabled(pending != null);
    }

    private SolverSettings settings() {
        SolverSettings settings = SolverSettings.seeded(seed.whole())
                .withOptions(Settings.merged(chosenSolver(), imported(), options.changed(imported())));
        return switch (stop.getSelectionIndex()) {
            case 0 -> settings;
            case AFTER_SECONDS -> settings.withTimeLimit(limit.value());
            default -> settings.withEvaluations(limit.whole());
        };
    }

    private Solver chosenSolver() {
        return Solvers.all().get(solver.getSelectionIndex());
    }

    private InstanceEntry chosenInstance() {
        return study.getInstances().get(instance.getSelectionIndex());
    }

    private ParameterSet chosenSet() {
        if (sets.isEmpty()) {
            throw new InputException("Several objectives need preferences. Choose Study > Decide, which asks for them,"
                    + " or enter or import a parameter set.");
        }
        return sets.get(parameters.getSelectionIndex());
    }

    private static String describe(InstanceEntry entry) {
        Vocabulary words = Vocabulary.around(entry);
        return entry.getName() + " (" + words.tasks(entry.getTasks().size()) + ", "
                + words.machines(entry.getMachines().size()) + ")";
    }

    private static Combo choice(Composite form, String label, List<String> items, int span) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(220, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }
}
