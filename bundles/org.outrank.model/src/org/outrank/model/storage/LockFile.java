package org.outrank.model.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.outrank.base.InputException;

/**
 * A file beside a study that exists while one program has its turn. The holder keeps making it longer, so one that
 * stays as it is belongs to a killed program. This needs no locks of the file system, which network drives often lack
 * or keep to one computer, no right to write another user's file, and no clocks that agree.
 */
final class LockFile implements AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);
    private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofMillis(500);
    private static final Duration SILENCE_OF_THE_DEAD = Duration.ofSeconds(5);

    /** Windows refuses the name of a file for a moment after it was deleted. */
    private static final int MOST_REFUSALS = 10;

    /** The holder is empty where the file cannot be read. */
    private record State(String holder, long size, long modified) {
        static final State ABSENT = new State("", -1, 0);
    }

    private final Path study;
    private final Path file;
    private final Duration patience;
    private final LongSupplier nanoTime;
    private final String token = UUID.randomUUID().toString();
    private boolean unavailable;
    private boolean showingLife;
    private volatile boolean closed;

    LockFile(Path study, Duration patience, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.study = study;
        this.file = study.resolveSibling("." + study.getFileName() + ".lock");
        this.patience = patience;
    }

    /** Where the folder allows no such file, this returns without it: the save then says what is wrong, if anything. */
    void acquire() {
        if (unavailable || isMine()) {
            return;
        }
        unavailable = !awaitTurn();
        if (!unavailable && !showingLife) {
            showingLife = true;
            Thread thread = new Thread(this::showLife, "Lock on " + study.getFileName());
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void close() {
        closed = true;
        if (isMine()) {
            delete();
        }
    }

    private boolean awaitTurn() {
        State last = State.ABSENT;
        long stateSince = nanoTime.getAsLong();
        long holderSince = stateSince;
        int refusals = 0;
        while (refusals < MOST_REFUSALS) {
            try {
                create();
                return true;
            } catch (FileAlreadyExistsException e) {
                refusals = 0;
            } catch (IOException e) {
                refusals++;
            }
            long now = nanoTime.getAsLong();
            State state = look();
            stateSince = state.equals(last) ? stateSince : now;
            holderSince = state.holder().equals(last.holder()) && state.size() >= last.size() ? holderSince : now;
            if (now - stateSince > SILENCE_OF_THE_DEAD.toNanos()) {
                if (!delete()) {
                    return false;
                }
                // Others who have waited as long are deleting it too.
                LockSupport.parkNanos(BETWEEN_SIGNS_OF_LIFE.toNanos());
                stateSince = nanoTime.getAsLong();
                holderSince = stateSince;
            } else if (now - holderSince > patience.toNanos() && !state.equals(last)) {
                throw new InputException(
                        study
                                + ": another program is saving the study, so nothing was written. Try again when it has ended.");
            }
            last = state;
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return false;
    }

    private void create() throws IOException {
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        try (out) {
            out.write(token.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            delete();
            throw e;
        }
    }

    private void showLife() {
        while (!closed) {
            if (isMine()) {
                try {
                    Files.write(file, new byte[] {'.'}, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
                } catch (IOException e) {
                    // At worst the lock is lost, which the save notices.
                }
            }
            LockSupport.parkNanos(BETWEEN_SIGNS_OF_LIFE.toNanos());
        }
    }

    private boolean isMine() {
        return look().holder().equals(token);
    }

    private State look() {
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return new State(
                    attributes.isRegularFile() ? holder() : "",
                    attributes.size(),
                    attributes.lastModifiedTime().toMillis());
        } catch (IOException e) {
            return State.ABSENT;
        }
    }

    private String holder() {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(token.length()), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            return "";
        }
    }

    private boolean delete() {
        try {
            Files.deleteIfExists(file);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
