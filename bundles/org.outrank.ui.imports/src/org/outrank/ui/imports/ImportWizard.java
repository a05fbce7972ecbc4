package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.study.OpenStudy;
import org.outrank.study.imports.Import;

/** Adds what its page has checked to the study, as one edit that can be undone. */
final class ImportWizard extends Wizard {
    private final OpenStudy study;
    private final ImportPage page;

    ImportWizard(ImportKind kind, OpenStudy study) {
        this.study = study;
        page = new ImportPage(kind, Known.of(study.study(), kind));
        setWindowTitle(kind.title());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Optional<Import> data = page.result();
        if (data.isEmpty()) {
            return false;
        }
        List<String> notices = new ArrayList<>();
        try {
            study.edit(getWindowTitle(), () -> data.get().change().apply(study.study(), Notices.asText(notices::add)));
        } catch (InputException e) {
            page.fail(e);
            return false;
        }
        if (!notices.isEmpty()) {
            MessageDialog.openInformation(
                    getShell(),
                    getWindowTitle(),
                    ("Imported " + data.get().summary() + ".\n\n" + String.join("\n", notices)).replace("&", "&&"));
        }
        return true;
    }
}
