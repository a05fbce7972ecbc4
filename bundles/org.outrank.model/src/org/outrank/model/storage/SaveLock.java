package org.outrank.model.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Makes all programs of all users write a study in turn, so that none slips in between another's reading and rename. */
public final class SaveLock {
    /** Short, since somebody waits in front of a window. */
    public static final Duration TURN_TO_SAVE = Duration.ofSeconds(10);

    private static final ThreadLocal<Map<Path, LockFile>> HELD = ThreadLocal.withInitial(HashMap::new);

    private SaveLock() {}

    /**
     * The work may ask for the lock again. That wins it back if this program stood still for so long that another took
     * it for dead.
     *
     * @param patience how long to wait for any one living holder, before an input error says so
     */
    public static <T> T holdDuring(Path study, Duration patience, Supplier<T> work) {
        Path target = withoutLinks(study);
        Map<Path, LockFile> held = HELD.get();
        LockFile outer = held.get(target);
        if (outer != null) {
            outer.acquire();
            return work.get();
        }
        try (LockFile lock = new LockFile(target, patience, System::nanoTime)) {
            held.put(target, lock);
            lock.acquire();
            return work.get();
        } finally {
            held.remove(target);
        }
    }

    private static Path withoutLinks(Path study) {
        Path absolute = study.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            return Files.exists(absolute) || folder == null
                    ? absolute.toRealPath()
                    : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException e) {
            return absolute;
        }
    }
}
