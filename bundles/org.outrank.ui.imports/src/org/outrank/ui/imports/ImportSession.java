package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.io.table.ReadSettings;
import org.outrank.study.imports.Import;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.imports.source.ImportChoices;
import org.outrank.ui.imports.source.ImportPreview;
import org.outrank.ui.imports.source.Known;

/**
 * Reads the files anew in the background after each choice, and tells the wizard's pages. Since nothing is kept from one
 * reading to the next, no notice outlives the choice that settled it.
 */
final class ImportSession {
    private static final String TITLE = "Import";
    private static final int TYPING_PAUSE_MILLIS = 300;

    private final Known known;
    private final ImportChoices choices;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Runnable reader = this::read;
    private ImportPreview preview = ImportPreview.NONE;
    private @Nullable Job job;
    /** What is wrong with the fields for the files, which no other choice can mend. */
    private @Nullable InputException filesFault;

    private boolean busy;
    /** Counts the changes, so that the result of work on earlier choices is dropped. */
    private int state;

    ImportSession(Known known, ImportChoices choices) {
        this.known = known;
        this.choices = choices;
    }

    ImportChoices choices() {
        return choices;
    }

    /** The last reading, which is out of date while the session {@link #isBusy}. */
    ImportPreview preview() {
        return preview;
    }

    boolean isBusy() {
        return busy;
    }

    /** The data as it is shown, once it has passed every check. */
    Optional<Import> result() {
        return Optional.ofNullable(busy ? null : preview.ready());
    }

    void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** The sheets of files that are no longer chosen go at once, so that nobody takes them for the new ones. */
    void setFiles(List<Path> files, ReadSettings settings) {
        boolean others = !files.containsAll(choices.files()) || choices.files().isEmpty();
        filesFault = null;
        choices.setFiles(files, settings);
        if (others) {
            show(ImportPreview.NONE);
        }
        changed();
    }

    void refuseFiles(InputException fault) {
        filesFault = fault;
        fail(fault);
    }

    void changed() {
        if (filesFault != null) {
            fail(filesFault);
            return;
        }
        cancel();
        if (!busy) {
            busy = true;
            listeners.forEach(Runnable::run);
        }
        Display.getCurrent().timerExec(TYPING_PAUSE_MILLIS, reader);
    }

    /** Keeps the sheets in view beside the fault. */
    void fail(Throwable failure) {
        cancel();
        show(preview.with(
                failure instanceof InputException input
                        ? input.notice()
                        : new Notice(Errors.describe(TITLE, failure))));
    }

    void cancel() {
        state++;
        Display.getCurrent().timerExec(-1, reader);
        if (job != null) {
            job.cancel();
        }
    }

    private void read() {
        int started = state;
        job = Background.run(
                TITLE,
                progress -> ImportPreview.read(choices, known, progress),
                result -> {
                    if (started == state) {
                        choices.setDetected(result.content());
                        show(result);
                    }
                },
                failure -> {
                    if (started == state) {
                        fail(failure);
                    }
                });
    }

    private void show(ImportPreview read) {
        preview = read;
        busy = false;
        listeners.forEach(Runnable::run);
    }
}
