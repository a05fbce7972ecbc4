package org.outrank.sirius.session;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.model.Study;
import org.outrank.model.storage.SaveLock;
import org.outrank.model.storage.StudyFiles;
import org.outrank.model.storage.StudyMerge;

/**
 * A study that a session has loaded from a file which others write too. A save adds the session's changes to whatever
 * the file holds by then. The loaded study is never merged into, since Sirius's undo, and its "Don't Save", would then
 * take back other people's work; it is reloaded once it has nothing unsaved.
 */
final class SharedStudy {
    private final Resource resource;

    /** The study as the session last loaded or saved it: what differs from this is the session's own work. */
    private volatile @Nullable Study base;

    private volatile List<?> lastLook = List.of();

    SharedStudy(Resource resource) {
        this.resource = resource;
        remember();
        resource.eAdapters().add(new AdapterImpl() {
            @Override
            public void notifyChanged(Notification change) {
                if (change.getFeatureID(Resource.class) == Resource.RESOURCE__IS_LOADED) {
                    remember();
                }
            }
        });
    }

    Path file() {
        URI local = CommonPlugin.resolve(resource.getURI());
        if (!local.isFile()) {
            throw new InputException(local + ": is not a local file; copy the study into the project.");
        }
        return Path.of(local.toFileString());
    }

    /**
     * Writes the session's changes, if it has any. A file that is no longer a sound study is left as it is, with an
     * {@link InputException}; the session's version is then put beside it, since Sirius may be about to close.
     *
     * @return a sentence for each change that could not be kept
     */
    List<String> save() {
        Study before = base;
        Optional<Study> loaded = loaded();
        if (!resource.isModified() || loaded.isEmpty() || before == null) {
            return List.of();
        }
        Path file = file();
        List<String> clashes;
        try {
            clashes = SaveLock.holdDuring(
                    file, SaveLock.TURN_TO_SAVE, () -> mergeAndSave(before, StudyFiles.copy(loaded.get()), file));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + rescue(StudyFiles.copy(loaded.get())), e);
        }
        remember();
        resource.setModified(false);
        return clashes;
    }

    /** A cheap test, true once for each state of the file, and put off while the session has unsaved changes. */
    boolean deservesLook() {
        if (resource.isModified()) {
            return false;
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(file(), BasicFileAttributes.class);
            List<?> previous = lastLook;
            lastLook = Arrays.asList(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
            return !lastLook.equals(previous);
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** Whether the file holds another sound study, and the session has nothing that loading it would lose. */
    boolean needsReload() {
        Study before = base;
        try {
            if (resource.isModified()) {
                return false;
            }
            Study stored = StudyFiles.load(file());
            boolean differs = before == null || !Arrays.equals(bytes(before), bytes(stored));
            // Reading took time, in which the analyst may have drawn something.
            return differs && !resource.isModified();
        } catch (IOException | InputException e) {
            // The diagrams keep what they show; the next save says what is wrong with the file.
            return false;
        }
    }

    private static List<String> mergeAndSave(Study before, Study merged, Path file) {
        List<String> clashes = List.of();
        if (Files.exists(file)) {
            Study stored = StudyFiles.load(file);
            clashes = StudyMerge.merge(before, stored, merged);
            StudyFiles.origin(stored).ifPresent(stamp -> StudyFiles.setOrigin(merged, stamp));
        }
        StudyFiles.save(merged, file);
        return clashes;
    }

    /** Says where the copy is, or nothing if it cannot be written either. */
    private String rescue(Study study) {
        Path copy = file().resolveSibling(file().getFileName() + ".unsaved");
        try {
            AtomicFiles.write(copy, out -> StudyFiles.write(study, out));
            return "\n\nThe study as the diagrams show it was put into " + copy.getFileName() + ".";
        } catch (InputException e) {
            return "";
        }
    }

    private void remember() {
        base = loaded().map(StudyFiles::copy).orElse(null);
    }

    private Optional<Study> loaded() {
        return resource.getContents().stream()
                .filter(Study.class::isInstance)
                .map(Study.class::cast)
                .findFirst();
    }

    private static byte[] bytes(Study study) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StudyFiles.write(study, out);
        return out.toByteArray();
    }
}
