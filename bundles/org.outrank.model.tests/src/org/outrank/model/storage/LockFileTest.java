package org.outrank.model.storage;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;

/** A second passes at each look at the clock. */
class LockFileTest {
    private final String other = UUID.randomUUID().toString();

    @TempDir
    private Path folder;

    private long seconds;

    @Test
    void aLivingHolderIsRespectedForLongerThanADeadOne() throws IOException {
        Files.writeString(file(), other);
        try (LockFile lock = new LockFile(study(), Duration.ofSeconds(8), this::tickWithSignOfLife)) {
            InputException refusal = assertThrows(InputException.class, lock::acquire);
            assertTrue(refusal.getMessage().contains("another program is saving"), refusal.getMessage());
        }
        assertTrue(Files.readString(file()).startsWith(other));
    }

    @Test
    void theLockOfAKilledHolderIsTakenOver() throws IOException {
        Files.writeString(file(), other);
        try (LockFile lock = new LockFile(study(), Duration.ofSeconds(2), this::tick)) {
            lock.acquire();
            assertFalse(Files.readString(file()).startsWith(other));
        }
        assertFalse(Files.exists(file()));
    }

    @Test
    @Timeout(60)
    void aHolderKeepsShowingThatItLives() throws IOException, InterruptedException {
        try (LockFile lock = new LockFile(study(), Duration.ZERO, this::tick)) {
            lock.acquire();
            while (!Files.readString(file()).endsWith("..")) {
                Thread.sleep(10);
            }
        }
        assertFalse(Files.exists(file()));
    }

    private long tick() {
        return Duration.ofSeconds(seconds++).toNanos();
    }

    private long tickWithSignOfLife() {
        try {
            Files.writeString(file(), ".", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tick();
    }

    private Path study() {
        return folder.resolve("shop.outrank");
    }

    private Path file() {
        return folder.resolve(".shop.outrank.lock");
    }
}
