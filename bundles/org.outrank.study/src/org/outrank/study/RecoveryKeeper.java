package org.outrank.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.model.Study;
import org.outrank.model.storage.FileStamp;
import org.outrank.model.storage.StudyFiles;

/**
 * Keeps a {@link RecoveryCopy} for as long as a study has unsaved changes. An edit waits briefly for the copy, so that
 * of a usual study is on disk before the edit shows, and that of a huge one follows without holding up the user.
 */
public final class RecoveryKeeper implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMillis(120);

    private final OpenStudy study;
    private final Path root;
    private final Consumer<InputException> whenFailed;
    private final Runnable listener = this::update;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> new Thread(task, "Recovery copy"));
    private final AtomicLong newestRequest = new AtomicLong();

    /** Used on the writer's thread only. */
    private @Nullable RecoveryCopy copy;

    /**
     * @param inherited the copy that the study was restored from, which goes on being used
     * @param whenFailed is told, on another thread, when no copy could be written
     */
    public RecoveryKeeper(
            OpenStudy study, Path root, @Nullable RecoveryCopy inherited, Consumer<InputException> whenFailed) {
        this.study = study;
        this.root = root;
        this.whenFailed = whenFailed;
        copy = inherited;
        study.addListener(listener);
    }

    /** Waits until the copy has caught up with the last edit. */
    void flush() {
        CompletableFuture.runAsync(() -> {}, writer).join();
    }

    /** Removes the copy, since the user has saved the work or let it go. */
    @Override
    public void close() {
        study.removeListener(listener);
        request(this::discard).join();
        writer.shutdown();
    }

    /** Stops, and leaves the copy for the next start to offer. */
    public void leave() {
        study.removeListener(listener);
        flush();
        request(() -> Optional.ofNullable(copy).ifPresent(RecoveryCopy::release))
                .join();
        writer.shutdown();
    }

    private void update() {
        Runnable step = this::discard;
        if (study.isDirty()) {
            Study snapshot = StudyFiles.copy(study.study());
            FileStamp origin = StudyFiles.origin(study.study()).orElse(null);
            step = () -> write(snapshot, origin);
        }
        request(step)
                .copy()
                .completeOnTimeout(null, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** A request that a newer one has overtaken is skipped. */
    private CompletableFuture<@Nullable Void> request(Runnable step) {
        long number = newestRequest.incrementAndGet();
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        if (number == newestRequest.get()) {
                            step.run();
                        }
                    } catch (InputException e) {
                        whenFailed.accept(e);
                    }
                },
                writer);
    }

    private void write(Study snapshot, @Nullable FileStamp origin) {
        if (copy == null) {
            copy = RecoveryCopy.create(root);
        }
        copy.write(snapshot, origin);
    }

    private void discard() {
        RecoveryCopy old = copy;
        copy = null;
        if (old != null) {
            old.discard();
        }
    }
}
