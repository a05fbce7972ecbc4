package org.outrank.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.model.Study;
import org.outrank.model.storage.FileStamp;
import org.outrank.model.storage.StudyFiles;

/**
 * A folder with the unsaved state of one study. Its owner holds a lock on it, which the system frees when the owner
 * dies: so a copy whose lock can be had was left by a kill, and one of a running instance is never touched.
 */
public final class RecoveryCopy {
    private static final String WORK = "unsaved." + StudyFiles.EXTENSION;
    private static final String ABOUT = "about.properties";

    /** Closing a second channel on a file would free this process's lock on it, so these are never probed. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private RecoveryCopy(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Takes hold of the copies that no running program owns. Each must be discarded, released or kept up. */
    public static List<RecoveryCopy> abandoned(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(root)) {
            List<RecoveryCopy> copies = new ArrayList<>();
            for (Path folder :
                    folders.filter(f -> Files.exists(f.resolve(WORK))).toList()) {
                claim(folder).ifPresent(copies::add);
            }
            return copies;
        } catch (IOException e) {
            throw failure(root, e);
        }
    }

    static RecoveryCopy create(Path root) {
        try {
            return claim(Files.createDirectories(root.resolve(UUID.randomUUID().toString())))
                    .orElseThrow(() -> new IOException("it is in use"));
        } catch (IOException e) {
            throw failure(root, e);
        }
    }

    /** The study's file or, if it had none, its name. */
    public String title() {
        Properties about = about();
        return about.getProperty("file", "\"" + about.getProperty("name", "") + "\"");
    }

    public Instant lastChange() {
        return Instant.ofEpochMilli(folder.resolve(WORK).toFile().lastModified());
    }

    /** The study as it was at its last edit, still unsaved. */
    public OpenStudy restore() {
        Properties about = about();
        String file = about.getProperty("file");
        FileStamp origin =
                file == null ? null : new FileStamp(Path.of(file), Long.parseLong(about.getProperty("checksum")));
        return OpenStudy.recovered(StudyFiles.load(folder.resolve(WORK)), origin);
    }

    /** Leaves the copy for a later start. */
    public void release() {
        try {
            lock.close();
        } catch (IOException e) {
            throw failure(folder, e);
        } finally {
            HELD.remove(folder);
        }
    }

    public void discard() {
        try {
            // The work goes while the lock is held, so that no other instance offers it.
            Files.deleteIfExists(folder.resolve(WORK));
            release();
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    void write(Study study, @Nullable FileStamp origin) {
        Properties about = new Properties();
        about.setProperty("name", study.getName());
        if (origin != null) {
            about.setProperty("file", origin.file().toString());
            about.setProperty("checksum", Long.toString(origin.checksum()));
        }
        // A kill between the two leaves an old stamp, which asks once too often; the other order could overwrite.
        AtomicFiles.write(folder.resolve(WORK), out -> StudyFiles.write(study, out));
        if (!about.equals(about())) {
            AtomicFiles.write(folder.resolve(ABOUT), out -> about.store(out, null));
        }
    }

    /** Empty if it cannot be read; the work then comes back without a file. */
    private Properties about() {
        Properties about = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(ABOUT))) {
            about.load(in);
            return about;
        } catch (IOException e) {
            return new Properties();
        }
    }

    private static synchronized Optional<RecoveryCopy> claim(Path folder) throws IOException {
        if (HELD.contains(folder)) {
            return Optional.empty();
        }
        FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        HELD.add(folder);
        return Optional.of(new RecoveryCopy(folder, lock));
    }

    private static InputException failure(Path place, IOException cause) {
        return new InputException(
                place + ": recovery copies cannot be kept there (" + AtomicFiles.reason(cause) + ").", cause);
    }
}
