package org.outrank.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/** Keeps a file to one editor, by whichever path or kind of input it is opened. */
public final class SameStudyFile implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        return StudyInput.fileOf(input).filter(file -> shows(editor, file)).isPresent();
    }

    static boolean shows(IEditorReference editor, Path file) {
        try {
            Path shown = StudyInput.fileOf(editor.getEditorInput()).orElse(null);
            return shown != null && Files.isSameFile(shown, file);
        } catch (PartInitException | IOException e) {
            return false;
        }
    }
}
