package org.outrank.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Brings back the studies of the last session. The editor reads the file, and can say so if that fails. */
public final class StudyInputFactory implements IElementFactory {
    static final String ID = "org.outrank.studyInput";
    static final String FILE = "file";

    @Override
    public IAdaptable createElement(IMemento memento) {
        return new FileInput(Path.of(memento.getString(FILE)));
    }

    private static final class FileInput extends PlatformObject implements IPathEditorInput, IPersistableElement {
        private final Path file;

        FileInput(Path file) {
            this.file = file;
        }

        @Override
        public IPath getPath() {
            return IPath.fromPath(file);
        }

        @Override
        public boolean exists() {
            return Files.exists(file);
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return ImageDescriptor.getMissingImageDescriptor();
        }

        @Override
        public String getName() {
            return file.getFileName().toString();
        }

        @Override
        public String getToolTipText() {
            return file.toString();
        }

        @Override
        public IPersistableElement getPersistable() {
            return this;
        }

        @Override
        public String getFactoryId() {
            return ID;
        }

        @Override
        public void saveState(IMemento memento) {
            memento.putString(FILE, file.toString());
        }
    }
}
