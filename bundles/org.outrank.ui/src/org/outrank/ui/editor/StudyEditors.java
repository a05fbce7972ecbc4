package org.outrank.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.outrank.study.OpenStudy;
import org.outrank.study.RecoveryCopy;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;

/** Opens studies in the workbench. */
public final class StudyEditors {
    private static final String TITLE = "Open study";

    private StudyEditors() {}

    /** Shows the file's editor. A file that cannot be read gets a message and no editor. */
    public static void open(Path file) {
        Optional<IEditorReference> existing = showing(file);
        if (existing.isPresent() && existing.get().getEditor(true) instanceof StudyEditor editor) {
            editor.getSite().getPage().activate(editor);
        } else {
            Errors.attempt(
                    TITLE, () -> BusyIndicator.showWhile(null, () -> open(OpenStudy.open(file.toAbsolutePath()))));
        }
    }

    public static void open(OpenStudy study) {
        open(new StudyInput(study, null));
    }

    /** Gives the views a study, when none has the focus although an editor is open behind them. */
    public static void focusLastUsed() {
        if (Focus.get().study().isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
            IEditorPart active = page().getActiveEditor();
            Stream.concat(Stream.ofNullable(active), all().stream().map(editor -> editor.getEditor(true)))
                    .flatMap(part -> part instanceof StudyEditor editor ? editor.study().stream() : Stream.empty())
                    .findFirst()
                    .ifPresent(Focus.get()::setStudy);
        }
    }

    /** Opens recovered work, in place of an editor on the same file. */
    static void restore(RecoveryCopy copy) {
        OpenStudy study = copy.restore();
        Optional<IEditorReference> older = study.file().flatMap(StudyEditors::showing);
        open(new StudyInput(study, copy));
        older.filter(editor -> !editor.isDirty())
                .ifPresent(editor -> editor.getPage().closeEditors(new IEditorReference[] {editor}, false));
    }

    private static void open(StudyInput input) {
        try {
            page().openEditor(input, StudyEditor.ID, true, IWorkbenchPage.MATCH_NONE);
        } catch (PartInitException e) {
            Errors.show(TITLE, e);
        }
    }

    /** The study editors of all windows. */
    public static List<IEditorReference> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .filter(editor -> StudyEditor.ID.equals(editor.getId()))
                .toList();
    }

    static Optional<IEditorReference> showing(Path file) {
        return all().stream()
                .filter(editor -> SameStudyFile.shows(editor, file))
                .findFirst();
    }

    private static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .orElseGet(() -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }
}
