package org.outrank.ui.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.outrank.base.InputException;
import org.outrank.experiment.ExperimentPlan;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Focus;
import org.outrank.ui.PathField;

/** The solvers, seeds and limit of an experiment, and the folder that keeps it. */
final class ExperimentRunsPage extends WizardPage {
    private static final int TENTHS = 10;

    private final List<Button> rivals = new ArrayList<>();
    private Combo first;
    private Spinner seeds;
    private Button equalEvaluations;
    private Spinner evaluations;
    private Spinner tenthsOfSeconds;
    private PathField folder;

    ExperimentRunsPage() {
        super("runs");
        setTitle("Runs");
        setDescription("Each run is stored as it ends, so you can stop and resume.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(page);
        createSolvers(page);
        WidgetFactory.label(SWT.NONE).text("&Seeds:").create(page);
        seeds = spinner(page, ExperimentPlan.MOST_SEEDS, ExperimentPlan.DEFAULT_SEEDS, 1);
        seeds.setToolTipText("The paper uses 30. With few seeds and many instances no test can be significant.");
        equalEvaluations = limit(page, "Equal &evaluations:");
        equalEvaluations.setToolTipText("As in the paper. An evaluation of opso-plus does more work than the others'.");
        evaluations = spinner(page, Integer.MAX_VALUE, (int) ExperimentPlan.PAPER_EVALUATIONS, 50_000);
        limit(page, "Equal &time, in seconds:").setSelection(true);
        tenthsOfSeconds = spinner(page, 86_400 * TENTHS, TENTHS, 5);
        tenthsOfSeconds.setDigits(1);
        tenthsOfSeconds.setSelection(TENTHS);
        WidgetFactory.label(SWT.NONE).text("Keep in folder:").create(page);
        folder = new PathField(page, true, "A new or empty folder", this::validate);
        setControl(page);
        folder.setPath(unusedFolder());
    }

    /** The first, and then its rivals. */
    List<String> solvers() {
        List<String> solvers = new ArrayList<>(List.of(first.getText()));
        rivals.stream()
                .filter(rival -> rival.getEnabled() && rival.getSelection())
                .forEach(rival -> solvers.add(rival.getText()));
        return solvers;
    }

    int seeds() {
        return seeds.getSelection();
    }

    SolverSettings settings() {
        SolverSettings settings = SolverSettings.seeded(1);
        return equalEvaluations.getSelection()
                ? settings.withEvaluations(evaluations.getSelection())
                : settings.withTimeLimit((double) tenthsOfSeconds.getSelection() / TENTHS);
    }

    Path folder() {
        return folder.path().orElseThrow(() -> new InputException("Choose a folder for the runs and the tables."));
    }

    private void createSolvers(Composite page) {
        WidgetFactory.label(SWT.NONE).text("&Compare:").create(page);
        first = new Combo(page, SWT.READ_ONLY);
        WidgetFactory.label(SWT.NONE).text("With:").create(page);
        Composite row = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(14).applyTo(row);
        for (Solver solver : Solvers.all()) {
            first.add(solver.id());
            Button rival = WidgetFactory.button(SWT.CHECK)
                    .text(solver.id())
                    .tooltip(solver.description())
                    .create(row);
            rival.setSelection(true);
            rivals.add(rival);
        }
        first.setText(Solvers.DEFAULT_ID);
        first.addListener(SWT.Selection, event -> validate());
    }

    private Button limit(Composite page, String text) {
        return WidgetFactory.button(SWT.RADIO)
                .text(text)
                .onSelect(event -> validate())
                .create(page);
    }

    private static Spinner spinner(Composite page, int most, int value, int step) {
        Spinner spinner = new Spinner(page, SWT.BORDER);
        spinner.setValues(value, 1, most, 0, step, 10 * step);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(spinner);
        return spinner;
    }

    /** Beside the study, or else in the user's home. */
    private static Path unusedFolder() {
        Path parent = Focus.get()
                .study()
                .flatMap(OpenStudy::file)
                .map(file -> file.toAbsolutePath().getParent())
                .orElse(Path.of(System.getProperty("user.home")));
        int number = 1;
        while (Files.exists(parent.resolve("experiment-" + number))) {
            number++;
        }
        return parent.resolve("experiment-" + number);
    }

    private void validate() {
        rivals.forEach(rival -> rival.setEnabled(!rival.getText().equals(first.getText())));
        evaluations.setEnabled(equalEvaluations.getSelection());
        tenthsOfSeconds.setEnabled(!equalEvaluations.getSelection());
        ExperimentWizard.check(this, this::folder);
    }
}
