package org.outrank.study;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.jspecify.annotations.Nullable;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;

/**
 * A study being worked on, with its file and its undo history. It belongs to one thread: long work takes the engines'
 * records from the model first, and brings its result back in an {@link #edit}.
 */
public final class OpenStudy {
    private record Step(String label, ChangeDescription change) {}

    private final Study study;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Path file;
    private @Nullable Step saved;

    /** For a study that has no file yet. */
    public OpenStudy(Study study) {
        this.study = study;
    }

    public static OpenStudy open(Path file) {
        OpenStudy open = new OpenStudy(StudyFiles.load(file));
        open.file = file;
        return open;
    }

    public Study study() {
        return study;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Makes a change that can be undone as one step. If the change throws, the study is as it was. */
    public void edit(String label, Runnable change) {
        ChangeRecorder recorder = new ChangeRecorder(study);
        ChangeDescription recorded;
        try {
            change.run();
            recorded = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
        if (!recorded.getObjectChanges().isEmpty()) {
            done.push(new Step(label, recorded));
            undone.clear();
            changed();
        }
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    public void undo() {
        reverse(done, undone);
    }

    public void redo() {
        reverse(undone, done);
    }

    public boolean isDirty() {
        return done.peek() != saved;
    }

    public void save() {
        saveAs(file().orElseThrow());
    }

    public void saveAs(Path target) {
        StudyFiles.save(study, target);
        file = target;
        saved = done.peek();
        changed();
    }

    /** The listener runs after every edit, undo, redo and save. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void reverse(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            step.change().applyAndReverse();
            to.push(step);
            changed();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
