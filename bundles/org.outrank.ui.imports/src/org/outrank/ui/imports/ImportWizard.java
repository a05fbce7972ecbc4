package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.reading.InstanceReading;
import org.outrank.model.InstanceEntry;
import org.outrank.relations.Direction;
import org.outrank.study.OpenStudy;
import org.outrank.study.imports.FileContent;
import org.outrank.study.imports.Import;
import org.outrank.ui.Commands;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;
import org.outrank.ui.editor.OpenHandler;
import org.outrank.ui.editor.StudyEditors;
import org.outrank.ui.imports.source.ImportChoices;
import org.outrank.ui.imports.source.ImportSource;
import org.outrank.ui.imports.source.InstanceSource;
import org.outrank.ui.imports.source.Known;

/** Adds what its pages have shown to the study, as one edit that can be undone. An instance must pass its summary. */
final class ImportWizard extends Wizard {
    private static final Set<String> ON_RULES_PAGE =
            Set.of("measure", "requires", "machine-count", "start", "zone", "time-unit");
    private static final Set<String> FILES = Set.of("tasks", "machines", "rates", "shifts", "downtimes", "setups");

    private final @Nullable OpenStudy focused;
    private final ImportSession session;
    private final SheetsPage sheets;
    private final RulesPage rules;
    private final SummaryPage summary;
    /** The files for which the wizard has gone to the summary by itself, or the user has left the first page. */
    private List<Path> advanced = List.of();

    private Runnable afterwards = () -> {};

    /** Without a study, Finish makes one. Without a content, the files tell theirs. */
    ImportWizard(@Nullable OpenStudy focused, @Nullable FileContent content) {
        this.focused = focused;
        session = new ImportSession(
                focused == null ? Known.NOTHING : Known.of(focused.study()), new ImportChoices(content));
        sheets = new SheetsPage(session, this::apply);
        rules = new RulesPage(session, this::apply);
        summary = new SummaryPage(session, this::apply);
        session.addListener(this::refresh);
        setWindowTitle("Import");
    }

    @Override
    public void addPages() {
        List.of(sheets, rules, summary).forEach(this::addPage);
    }

    void setFile(Path file) {
        sheets.setFile(file);
    }

    @Override
    public @Nullable IWizardPage getNextPage(IWizardPage page) {
        if (page == sheets) {
            return isOfInstance() ? rules : null;
        }
        return page == rules && session.preview().instance().isPresent() ? summary : null;
    }

    @Override
    public boolean canFinish() {
        return session.result().isPresent()
                && (session.preview().instance().isEmpty() || getContainer().getCurrentPage() == summary);
    }

    @Override
    public boolean performFinish() {
        Optional<Import> data = session.result();
        if (data.isEmpty()) {
            return false;
        }
        OpenStudy study = focused == null ? OpenHandler.newStudy() : focused;
        List<String> notices = new ArrayList<>();
        try {
            study.edit(
                    getWindowTitle(),
                    () -> data.get().change().apply(study.study(), notice -> notices.add(notice.text())));
        } catch (InputException e) {
            session.fail(e);
            return false;
        }
        if (!notices.isEmpty()) {
            MessageDialog.openInformation(getShell(), "Imported", WidgetText.literal(String.join("\n", notices)));
        }
        afterwards = () -> turnTo(study);
        return true;
    }

    /** Shows what was imported, once the wizard's window has closed. */
    void leadOn() {
        afterwards.run();
    }

    @Override
    public void dispose() {
        session.cancel();
        super.dispose();
    }

    private void turnTo(OpenStudy study) {
        if (focused == null) {
            StudyEditors.open(study);
        }
        if (session.preview().instance().isPresent()) {
            List<InstanceEntry> instances = study.study().getInstances();
            Focus.get().setStudy(study);
            Focus.get().setInstance(instances.get(instances.size() - 1));
            if (summary.leadsToDecide()) {
                Commands.run("decide");
            }
        }
    }

    private boolean isOfInstance() {
        return Optional.ofNullable(session.preview().source())
                .flatMap(ImportSource::reading)
                .isPresent();
    }

    private void refresh() {
        ImportPage page = (ImportPage) getContainer().getCurrentPage();
        page.refresh();
        getContainer().updateButtons();
        List<Path> files = session.choices().files();
        boolean asBefore = session.result().isPresent()
                && session.preview().instance().flatMap(InstanceSource::like).isPresent();
        if (page != sheets) {
            advanced = files;
        } else if (asBefore && !files.equals(advanced)) {
            advanced = files;
            getContainer().showPage(summary);
        }
    }

    /** A remedy with a value is applied; one without leads to where the user can give it. */
    private void apply(Remedy remedy) {
        String option = remedy.option();
        boolean ofReading = isOfInstance() && InstanceReading.canApply(remedy);
        if (ofReading && !FileOptionFields.shows(remedy)) {
            session.choices().edit(remedy.asOption(), reading -> reading.with(remedy));
            session.changed();
        } else if (option.equals("sheet") && !remedy.value().isEmpty()) {
            session.choices().setSheet(remedy.value());
            session.changed();
        } else if (option.matches("maximize|minimize")) {
            session.choices().setUse(remedy.value(), option.equals("maximize") ? Direction.MAX : Direction.MIN);
            session.changed();
        } else if (ON_RULES_PAGE.contains(option) && isOfInstance()) {
            turnTo(rules);
            rules.focusOn(option);
        } else {
            turnTo(sheets);
            if (FILES.contains(option)) {
                sheets.addFile();
            } else if (!option.equals("role") || !remedy.value().isEmpty()) {
                sheets.apply(remedy);
            }
        }
    }

    /** Back still leads through the pages in their order. */
    private void turnTo(ImportPage page) {
        getContainer().showPage(page);
        sheets.setPreviousPage(null);
        rules.setPreviousPage(sheets);
        getContainer().updateButtons();
    }
}
