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
import org.outrank.study.OpenStudy;

/** A study that is loaded already. Once it has a file, the next start opens it again. */
final class StudyInput extends PlatformObject implements IEditorInput, IPersistableElement {
    private final OpenStudy study;

    StudyInput(OpenStudy study) {
        this.study = study;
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
