package org.outrank.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.table.TableReader;
import org.outrank.model.Study;
import org.outrank.model.storage.ChangedOutsideException;
import org.outrank.model.storage.FileStamp;
import org.outrank.model.storage.Integrity;
import org.outrank.model.storage.SaveLock;
import org.outrank.model.storage.StudyFiles;
import org.outrank.model.storage.StudyMerge;
import org.outrank.study.mapping.InstanceVersions;

/**
 * A study being worked on, with its file and its undo history. It belongs to one thread: long work takes the engines'
 * records from the model first, and brings its result back in an {@link #edit}.
 */
public final class OpenStudy {
    private static final Duration TURN_TO_COMMIT = Duration.ofMinutes(10);
    private static final int COMMIT_ATTEMPTS = 20;

    private final Study study;
    private final UndoHistory history = new UndoHistory(Runtime.getRuntime().maxMemory() / 4);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Object savedState = history.state();
    private boolean editing;
    private int saves;

    /** What the file held when it was last read or written: the common ancestor in a merge. */
    private @Nullable Study base;

    /** For a study that has no file yet, or was just loaded. */
    public OpenStudy(Study study) {
        this.study = study;
        base = StudyFiles.origin(study).isPresent() ? StudyFiles.copy(study) : null;
    }

    public static OpenStudy open(Path file) {
        return new OpenStudy(StudyFiles.load(file));
    }

    /** Where there is no file yet, an empty study that will be saved as this one. */
    public static OpenStudy openOrCreate(Path file) {
        if (Files.exists(file)) {
            return open(file);
        }
        Study study = StudyFiles.create(TableReader.stem(file));
        StudyFiles.setOrigin(study, FileStamp.absent(file.toAbsolutePath()));
        return new OpenStudy(study);
    }

    /** Unsaved work on the file that the stamp names, or on none. */
    static OpenStudy recovered(Study work, @Nullable FileStamp origin) {
        OpenStudy open = new OpenStudy(StudyFiles.copy(work));
        open.savedState = null;
        if (origin != null) {
            StudyFiles.setOrigin(open.study, origin);
            open.base = origin.equals(FileStamp.of(origin.file())) ? StudyFiles.load(origin.file()) : null;
        }
        return open;
    }

    public Study study() {
        return study;
    }

    public Optional<Path> file() {
        return StudyFiles.origin(study).map(FileStamp::file);
    }

    /**
     * Makes a change that can be undone as one step; an edit within it is part of that step. If the change throws, or
     * would break the study's {@link Integrity}, the study is as it was. Runs keep their {@link InstanceVersions}.
     */
    public void edit(String label, Runnable change) {
        if (editing) {
            change.run();
            return;
        }
        InstanceVersions versions = new InstanceVersions(study);
        if (record(
                label,
                () -> {
                    change.run();
                    versions.settle();
                },
                () -> {})) {
            changed();
        }
    }

    /**
     * Adds something to the study's file, whatever other programs have written to it meanwhile: takes in their changes,
     * makes the addition as an {@link #edit}, and saves. Earlier unsaved edits are saved too. If the addition throws,
     * nothing is written. It waits for other writers, so it is not for the UI thread.
     *
     * @param clashes is told of each change of another program that had to give way
     * @return what the addition gave
     */
    public <T> T commit(String label, Consumer<String> clashes, Supplier<T> addition) {
        assert isDirty() || base == null || EcoreUtil.equals(study, base) : "The study was changed outside an edit";
        return SaveLock.holdDuring(file().orElseThrow(), TURN_TO_COMMIT, () -> {
            catchUp(clashes);
            List<T> added = new ArrayList<>();
            edit(label, () -> added.add(addition.get()));
            for (int attempt = 1; ; attempt++) {
                try {
                    save();
                    return added.get(0);
                } catch (ChangedOutsideException e) {
                    // An earlier release, or a text editor, knows nothing of the lock.
                    if (attempt == COMMIT_ATTEMPTS) {
                        throw e;
                    }
                    merge().forEach(clashes);
                }
            }
        });
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public void undo() {
        if (undoLabel().isPresent()) {
            history.undo();
            changed();
        }
    }

    public void redo() {
        if (redoLabel().isPresent()) {
            history.redo();
            changed();
        }
    }

    public boolean isDirty() {
        return history.state() != savedState;
    }

    /** Refuses to overwrite what another program has written since; see {@link StudyFiles#save}. */
    public void save() {
        saveAs(file().orElseThrow());
    }

    public void saveAs(Path target) {
        StudyFiles.save(study, target);
        saves++;
        base = StudyFiles.copy(study);
        savedState = history.state();
        changed();
    }

    /** Saves even over another program's version, which becomes the backup. */
    public void overwrite() {
        FileStamp known = StudyFiles.origin(study).orElseThrow();
        StudyFiles.setOrigin(study, FileStamp.of(known.file()));
        try {
            save();
        } catch (InputException e) {
            StudyFiles.setOrigin(study, known);
            throw e;
        }
    }

    /** Whether another program has changed the file. If it has removed the file, the study counts as unsaved. */
    public boolean checkFile() {
        if (!isDirty() && file().filter(Files::notExists).isPresent()) {
            markUnsaved();
        }
        return StudyFiles.origin(study).filter(FileStamp::isOutdated).isPresent();
    }

    /** For a study whose file no longer holds it. */
    public void markUnsaved() {
        savedState = null;
        changed();
    }

    /** Takes what the file holds now, as one step that can be undone. */
    public void reload() {
        Study theirs = StudyFiles.load(file().orElseThrow());
        takeIn("Load the changed file", theirs, () -> {
            // A merge keeps the objects that views and running jobs hold, but cannot follow an unrelated study.
            StudyMerge.merge(StudyFiles.copy(study), theirs, study);
            if (!EcoreUtil.equals(study, theirs)) {
                moveContent(StudyFiles.copy(theirs));
            }
        });
    }

    /** False if the file is no study now, or if it changed under recovered work: their common ancestor is gone. */
    public boolean canMerge() {
        try {
            return base != null && file().map(StudyFiles::load).isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** Adds the other program's changes to the unsaved ones, and tells in sentences which had to give way. */
    public List<String> merge() {
        Study theirs = StudyFiles.load(file().orElseThrow());
        Study ancestor = Optional.ofNullable(base).orElseThrow();
        List<String> clashes = new ArrayList<>();
        takeIn("Merge the changed file", theirs, () -> {
            Study arriving = StudyFiles.copy(theirs);
            new MergeVersions(arriving, ancestor, study).shelter();
            new MergeVersions(study, ancestor, arriving).shelter();
            clashes.addAll(StudyMerge.merge(ancestor, arriving, study));
            InstanceVersions.dropUnused(study);
        });
        return clashes;
    }

    /** The listener runs after every edit, undo, redo and save. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void catchUp(Consumer<String> clashes) {
        if (StudyFiles.origin(study).filter(FileStamp::isOutdated).isEmpty()) {
            return;
        }
        if (isDirty()) {
            merge().forEach(clashes);
        } else {
            reload();
        }
    }

    /** Undoing it also forgets that the file was read, so that a save asks again before it drops the others' work. */
    private void takeIn(String label, Study theirs, Runnable change) {
        FileLink unread = new FileLink(base, StudyFiles.origin(study).orElseThrow());
        record(label, change, unread::swap);
        base = theirs;
        StudyFiles.setOrigin(study, StudyFiles.origin(theirs).orElseThrow());
        savedState = EcoreUtil.equals(study, theirs) ? history.state() : null;
        changed();
    }

    private boolean record(String label, Runnable change, Runnable reversed) {
        ChangeRecorder recorder = new ChangeRecorder(study);
        ChangeDescription recorded;
        editing = true;
        try {
            change.run();
            Integrity.firstFlaw(study).ifPresent(flaw -> {
                throw new InputException("Nothing was changed, since afterwards " + flaw.description() + ".");
            });
            recorded = recorder.endRecording();
        } catch (RuntimeException | OutOfMemoryError e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            editing = false;
            recorder.dispose();
        }
        if (recorded.getObjectChanges().isEmpty()) {
            return false;
        }
        history.add(label, recorded, reversed);
        return true;
    }

    private void moveContent(Study source) {
        Map<EStructuralFeature, Object> content = new LinkedHashMap<>();
        for (EStructuralFeature feature : source.eClass().getEAllStructuralFeatures()) {
            Object value = source.eGet(feature);
            content.put(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            study.eUnset(feature);
        }
        content.forEach(study::eSet);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** What is known of the file on the other side of a step that took it in. */
    private final class FileLink {
        private @Nullable Study otherBase;
        private FileStamp otherStamp;
        private boolean undone;
        private int savesWhenUndone;

        FileLink(@Nullable Study otherBase, FileStamp otherStamp) {
            this.otherBase = otherBase;
            this.otherStamp = otherStamp;
        }

        /** After Save As, or a save between undo and redo, the other side tells nothing of the file as it is. */
        void swap() {
            FileStamp stamp = StudyFiles.origin(study).orElseThrow();
            boolean savedSinceUndo = undone && saves != savesWhenUndone;
            undone = !undone;
            savesWhenUndone = saves;
            if (stamp.file().equals(otherStamp.file()) && !savedSinceUndo) {
                Study known = base;
                base = otherBase;
                StudyFiles.setOrigin(study, otherStamp);
                otherBase = known;
                otherStamp = stamp;
            }
        }
    }
}
