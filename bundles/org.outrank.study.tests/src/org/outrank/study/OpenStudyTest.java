package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.ChangedOutsideException;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.example.ExampleStudy;

class OpenStudyTest {
    private Path file;
    private OpenStudy open;
    private Study study;

    @BeforeEach
    void openSample(@TempDir Path folder) throws IOException {
        file = SampleStudy.copyTo(folder);
        open = OpenStudy.open(file);
        study = open.study();
    }

    @Test
    void undoAndRedoTrackWhatIsSaved() {
        open.edit("Nothing", () -> study.setName(study.getName()));
        assertFalse(open.isDirty());
        open.edit("Rename", () -> open.edit("Inner", () -> study.setName("New")));
        open.save();
        open.undo();
        assertTrue(open.isDirty());
        assertEquals(Optional.empty(), open.undoLabel());
        open.redo();
        assertFalse(open.isDirty());
        assertEquals("New", study.getName());
    }

    @Test
    void anEditThatWouldLeaveADanglingReferenceIsTakenBack() {
        assertThrows(
                InputException.class,
                () -> open.edit("Remove", () -> study.getArchive().remove(0)));
        assertEquals(4, study.getArchive().size());
        assertFalse(open.isDirty());
    }

    @Test
    void onlyOldMatricesMakeTheHistoryForget() {
        UndoHistory history = new UndoHistory(250);
        for (int edit = 1; edit <= 5; edit++) {
            ChangeRecorder recorder = new ChangeRecorder(study);
            InstanceEdits.setValue(study.getInstances().get(0).getMeasures().get(1), 0, 0, edit);
            history.add("Edit " + edit, recorder.endRecording());
            recorder.dispose();
        }
        history.undo();
        history.undo();
        assertEquals(Optional.empty(), history.undoLabel());
        assertEquals(
                3, InstanceEdits.value(study.getInstances().get(0).getMeasures().get(1), 0, 0));
    }

    @Test
    void aChangeFromOutsideIsNoticedEvenAtTheSameSizeAndDate() throws IOException {
        FileTime date = Files.getLastModifiedTime(file);
        String theirs = changeOutside("Monday", "Friday");
        Files.setLastModifiedTime(file, date);

        assertTrue(open.checkFile());
        assertThrows(ChangedOutsideException.class, open::save);
        assertThrows(ChangedOutsideException.class, () -> open.saveAs(file.resolveSibling("./sample.outrank")));
        assertEquals(theirs, Files.readString(file));
    }

    @Test
    void overwritingKeepsTheOtherVersionAsTheBackup() throws IOException {
        String theirs = changeOutside("Monday", "Friday");
        open.overwrite();
        assertEquals(SampleStudy.migratedText(), Files.readString(file));
        assertEquals(theirs, Files.readString(StudyFiles.backupOf(file)));
    }

    @Test
    void reloadingKeepsTheObjectsAndCanBeUndone() throws IOException {
        Run run = study.getRuns().get(0);
        open.edit("Rename", () -> study.setName("Mine"));
        changeOutside("Monday", "Friday");
        open.reload();

        assertSame(run, study.getRuns().get(0));
        assertEquals("Friday", run.getInstance().getName());
        assertEquals("Every feature", study.getName());
        assertFalse(open.isDirty() || open.checkFile());
        open.undo();
        assertEquals("Mine", study.getName());
    }

    @Test
    void reloadingFollowsAnUnrelatedStudyExactly() throws IOException {
        Study other = ExampleStudy.create();
        other.getArchive().get(1).setName(other.getArchive().get(0).getName());
        StudyFiles.save(other, file);
        open.reload();

        assertFalse(open.isDirty());
        assertEquals(Names.of(other.getArchive()), Names.of(study.getArchive()));
        assertEquals(
                other.eResource().getURIFragment(other.getActiveParameters()),
                study.eResource().getURIFragment(study.getActiveParameters()));
        open.undo();
        assertThrows(ChangedOutsideException.class, open::save);
        open.overwrite();
        assertEquals(SampleStudy.migratedText(), Files.readString(file));
    }

    @Test
    void mergingKeepsBothSides() throws IOException {
        open.edit("Rename", () -> study.setName("Mine"));
        changeOutside("Monday", "Friday");
        assertEquals(List.of(), open.merge());
        open.save();

        Study saved = StudyFiles.load(file);
        assertEquals("Mine", saved.getName());
        assertEquals("Friday", saved.getInstances().get(0).getName());
    }

    @Test
    void aStudyWhoseFileIsGoneCountsAsUnsaved() throws IOException {
        Files.delete(file);
        assertFalse(open.checkFile());
        assertTrue(open.isDirty());
        open.save();
        assertEquals(SampleStudy.migratedText(), Files.readString(file));
    }

    private String changeOutside(String from, String to) throws IOException {
        String text = SampleStudy.text().replace(from, to);
        Files.writeString(file, text);
        return text;
    }
}
