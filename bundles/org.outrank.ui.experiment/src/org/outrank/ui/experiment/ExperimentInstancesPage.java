package org.outrank.ui.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.experiment.Generator;
import org.outrank.io.table.TableReader;
import org.outrank.model.Study;
import org.outrank.study.OpenStudy;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.StudyCases;
import org.outrank.ui.Focus;
import org.outrank.ui.PathField;

/** Where an experiment's instances and their preferences come from. */
final class ExperimentInstancesPage extends WizardPage {
    private static final long GENERATOR_SEED = 1;

    private final Optional<Study> study = Focus.get().study().map(OpenStudy::study);
    private Button ofStudy;
    private Button freight;
    private Button paper;
    private Button files;
    private PathField folder;
    private PathField preferences;

    ExperimentInstancesPage() {
        super("instances");
        setTitle("Instances");
        setDescription("Choose the problems on which the solvers compete.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(5, 10).applyTo(page);
        ofStudy = choice(page, "The instances of the open &study, with its parameters");
        freight = choice(page, "Six synthetic f&reight days of the paper's sizes, with the paper's preferences");
        paper = choice(page, "The &paper's benchmark, generated anew: 45 synthetic instances of 100 to 500 tasks");
        files = choice(page, "Instance f&iles");
        Composite paths = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(24, 0).applyTo(paths);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(paths);
        WidgetFactory.label(SWT.NONE).text("Folder:").create(paths);
        folder = new PathField(paths, true, "Every table in it is an instance", this::validate);
        WidgetFactory.label(SWT.NONE).text("Preferences:").create(paths);
        preferences = new PathField(paths, false, "NAME.preferences.json or preferences.json there", this::validate);
        ofStudy.setEnabled(study.filter(s -> s.getInstances().stream()
                        .anyMatch(instance ->
                                PendingRun.usualParameters(s, instance).isPresent()))
                .isPresent());
        (ofStudy.getEnabled() ? ofStudy : freight).setSelection(true);
        setControl(page);
        validate();
    }

    /** Reads the page and the study now; the slow part is left to the supplier, which any thread may call. */
    Supplier<List<Case>> cases(Notices notices) {
        if (ofStudy.getSelection()) {
            List<Case> cases = StudyCases.of(study.orElseThrow(), Optional.empty(), List.of(), notices);
            return () -> cases;
        }
        if (freight.getSelection()) {
            return () -> Generator.paperDays(GENERATOR_SEED);
        }
        if (paper.getSelection()) {
            return () -> Generator.paperInstances(GENERATOR_SEED);
        }
        Path source = folder.path()
                .filter(Files::exists)
                .orElseThrow(() -> new InputException("Choose the folder that holds the instances."));
        Optional<Path> common = preferences.path();
        return () -> new CaseFiles(common, List.of(), new TableReader(notices)).read(source);
    }

    private Button choice(Composite page, String text) {
        return WidgetFactory.button(SWT.RADIO)
                .text(text)
                .onSelect(event -> validate())
                .create(page);
    }

    private void validate() {
        folder.setEnabled(files.getSelection());
        preferences.setEnabled(files.getSelection());
        ExperimentWizard.check(this, () -> cases(notice -> {}));
    }
}
