package org.outrank.model.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Memory;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Study;

/** Creates, loads and saves studies. */
public final class StudyFiles {
    public static final String EXTENSION = "outrank";
    public static final int FORMAT_VERSION = 3;

    private StudyFiles() {}

    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static Study create(String name) {
        Study study = OutrankFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setFormatVersion(FORMAT_VERSION);
        newResource().getContents().add(study);
        return study;
    }

    /** A copy with the same ids, for another thread or a later comparison. It shares the matrices, so it is cheap. */
    public static Study copy(Study study) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Study copy = (Study) copier.copy(study);
        copier.copyReferences();
        StudyResource source = resource(study);
        StudyResource target = newResource();
        copier.forEach((original, twin) -> target.setID(twin, source.getID(original)));
        target.getContents().add(copy);
        return copy;
    }

    /** Throws an {@link InputException} for a file that is damaged, foreign or newer, and never writes to it. */
    public static Study load(Path file) {
        StudyResource resource = newResource();
        CRC32C checksum = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            resource.load(in, Map.of());
        } catch (StudyFormatException e) {
            Path backup = backupOf(file);
            String remedy = !e.isNewer() && Files.exists(backup)
                    ? " The version before its last save is in " + backup + "."
                    : "";
            throw new InputException(file + ": " + e.getMessage() + " The file was left as it is." + remedy, e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be opened (" + AtomicFiles.reason(e) + ").", e);
        } catch (OutOfMemoryError e) {
            throw new InputException(file + ": " + Memory.advice(), e);
        }
        resource.setOrigin(new FileStamp(file.toAbsolutePath(), checksum.getValue()));
        return (Study) resource.getContents().get(0);
    }

    /**
     * Replaces the file in one step, and keeps what it held as a backup. Throws a {@link ChangedOutsideException} if the
     * study came from this file and the file has changed since.
     */
    public static void save(Study study, Path file) {
        CRC32C checksum = new CRC32C();
        SaveLock.holdDuring(file, SaveLock.TURN_TO_SAVE, () -> {
            AtomicFiles.write(file, out -> write(study, new CheckedOutputStream(out, checksum)), () -> {
                refuseIfChanged(study, file);
                if (Files.exists(file)) {
                    AtomicFiles.copy(file, backupOf(file));
                    // Copying takes long enough for a program that knows no lock to save.
                    refuseIfChanged(study, file);
                }
            });
            return file;
        });
        setOrigin(study, new FileStamp(file.toAbsolutePath(), checksum.getValue()));
    }

    /** Writes the bytes of a study file, but never one that could not be opened again. */
    public static void write(Study study, OutputStream out) throws IOException {
        Optional<Integrity.Flaw> flaw = Integrity.firstFlaw(study);
        if (flaw.isPresent()) {
            throw new IOException(flaw.get().description());
        }
        resource(study).save(out, Map.of());
    }

    /** The file that the study was last read from or saved to, as it was then. */
    public static Optional<FileStamp> origin(Study study) {
        return Optional.ofNullable(resource(study).origin());
    }

    /** Lets the study be saved over the file in this state. */
    public static void setOrigin(Study study, FileStamp stamp) {
        resource(study).setOrigin(stamp);
    }

    public static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    /** Asks for the lock again, since it may have been lost during a slow write. */
    private static void refuseIfChanged(Study study, Path file) {
        FileStamp origin = resource(study).origin();
        if (origin != null
                && SaveLock.holdDuring(
                        file, SaveLock.TURN_TO_SAVE, () -> isSameFile(origin.file(), file) && origin.isOutdated())) {
            throw new ChangedOutsideException(file);
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            // One of them is not there.
            return false;
        }
    }

    private static StudyResource resource(Study study) {
        if (study.eResource() == null) {
            newResource().getContents().add(study);
        }
        return (StudyResource) study.eResource();
    }

    private static StudyResource newResource() {
        return new StudyResource(URI.createURI("study." + EXTENSION));
    }
}
