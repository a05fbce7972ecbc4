package org.outrank.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.outrank.base.InputException;
import org.outrank.model.storage.ChangedOutsideException;
import org.outrank.study.OpenStudy;
import org.outrank.study.RecoveryKeeper;
import org.outrank.ui.Errors;
import org.outrank.ui.Questions;
import org.outrank.ui.table.EditingContext;

/** Keeps the work in one editor safe, from opening to closing: saving, the recovery copy, and watching the file. */
final class EditorSession {
    private static final String SAVE = "Save study";
    private static final Pattern NEEDS_TYPED_TEXT =
            Pattern.compile("org\\.outrank\\..*|org\\.eclipse\\.ui\\.edit\\.(undo|redo)");

    private final OpenStudy study;
    private final IWorkbenchPartSite site;
    private final EditingContext editing;
    private final RecoveryKeeper keeper;
    private final OutsideChanges outside;
    private final IExecutionListener beforeCommands;
    private boolean letGo;

    EditorSession(StudyInput input, IWorkbenchPartSite site, Runnable whenTyping) {
        this.site = site;
        study = input.study();
        editing = new EditingContext(study, whenTyping);
        keeper = Recovery.keep(study, input.takeRecoveryCopy());
        outside = new OutsideChanges(editing, site.getWorkbenchWindow());
        study.file().ifPresent(RecentFiles::add);
        study.addListener(() -> letGo = false);
        // Menus and tool bars do not take the keyboard's focus, so a field does not notice them.
        beforeCommands = new BeforeCommands(command -> {
            if (NEEDS_TYPED_TEXT.matcher(command).matches()) {
                editing.finishTyping();
            }
        });
        commands().addExecutionListener(beforeCommands);
    }

    EditingContext editing() {
        return editing;
    }

    boolean isDirty() {
        return study.isDirty() || editing.isTyping();
    }

    void save() {
        editing.finishTyping();
        study.file().ifPresentOrElse(this::saveTo, this::saveAs);
    }

    void saveAs() {
        editing.finishTyping();
        StudyDialogs.askToSave(site.getShell(), study).ifPresent(this::saveTo);
    }

    /** Asks what is to become of unsaved changes, and tells whether the editor may close. */
    boolean settle(String name) {
        int answer = Questions.choose(
                site.getShell(), SAVE, "Save the changes to \"" + name + "\"?", "&Save", "Do&n't Save", "Cancel");
        if (answer == 0) {
            save();
        }
        letGo = answer == 1;
        return letGo || !isDirty();
    }

    /** Work that the user has neither saved nor let go, as when the workbench fails, stays for the next start. */
    void close() {
        commands().removeExecutionListener(beforeCommands);
        outside.stop();
        if (study.isDirty() && !letGo) {
            keeper.leave();
        } else {
            keeper.close();
        }
    }

    private void saveTo(Path file) {
        Errors.attempt(SAVE, () -> {
            if (!study.file().equals(Optional.of(file))
                    && StudyEditors.showing(file).isPresent()) {
                throw new InputException(
                        file + " is open in another editor. Close that first, or choose another name.");
            }
            try {
                study.saveAs(file);
            } catch (ChangedOutsideException e) {
                outside.resolveForSave(this::saveAs);
            }
            study.file().ifPresent(RecentFiles::add);
        });
    }

    private static ICommandService commands() {
        return PlatformUI.getWorkbench().getService(ICommandService.class);
    }
}
