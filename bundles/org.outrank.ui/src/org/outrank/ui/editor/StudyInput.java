package org.outrank.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.study.OpenStudy;
import org.outrank.study.RecoveryCopy;

/** A study that is loaded already. Once it has a file, the next start opens it again. */
final class StudyInput extends PlatformObject implements IEditorInput, IPersistableElement {
    private final OpenStudy study;

    private @Nullable RecoveryCopy recoveryCopy;

    /** The copy, if any, is the one that the study was restored from. */
    StudyInput(OpenStudy study, @Nullable RecoveryCopy recoveryCopy) {
        this.study = study;
        this.recoveryCopy = recoveryCopy;
    }

    /** Loads the study of any other kind of input, or throws an {@link InputException}. */
    static StudyInput of(IEditorInput input) {
        if (input instanceof StudyInput own) {
            return own;
        }
        Path file = fileOf(input)
                .orElseThrow(
                        () -> new InputException(input.getName() + " is no local file; save a copy and open that."));
        return new StudyInput(OpenStudy.open(file), null);
    }

    /** Hands the copy to the one who will keep it up. */
    @Nullable
    RecoveryCopy takeRecoveryCopy() {
        RecoveryCopy copy = recoveryCopy;
        recoveryCopy = null;
        return copy;
    }

    /** The file behind any input, be it from this product or from the workspace of an IDE. */
    static Optional<Path> fileOf(IEditorInput input) {
        if (input instanceof StudyInput own) {
            return own.study.file();
        }
        return Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class))
                .map(IPathEditorInput::getPath)
                .map(IPath::toPath);
    }

    OpenStudy study() {
        return study;
    }

    @Override
    public boolean exists() {
        return study.file().isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
        return study.file()
                .map(file -> file.getFileName().toString())
                .orElse(study.study().getName());
    }

    @Override
    public String getToolTipText() {
        return study.file().map(Path::toString).orElse("Not saved yet");
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return exists() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return StudyInputFactory.ID;
    }

    @Override
    public void saveState(IMemento memento) {
        study.file().ifPresent(file -> memento.putString(StudyInputFactory.FILE, file.toString()));
    }
}
