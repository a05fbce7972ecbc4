package org.outrank.model.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes one user's programs save in turn, so that none can slip in between another's check of a file and its rename.
 * Saving matters more than the lock: where that cannot be had, the save goes ahead on its check alone.
 */
final class SaveLock {
    private static final int ATTEMPTS = 500;
    private static final Duration PAUSE = Duration.ofMillis(10);

    private SaveLock() {}

    static synchronized void holdDuring(Runnable save) {
        String user = Integer.toHexString(System.getProperty("user.name").hashCode());
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "outrank-" + user + ".lock");
        boolean saved = false;
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            for (int attempt = 0; attempt < ATTEMPTS && channel.tryLock() == null; attempt++) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            save.run();
            saved = true;
        } catch (IOException e) {
            if (!saved) {
                save.run();
            }
        }
    }
}
