package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.model.storage.StudyFiles;

/** Each other process is a user who shares nothing with this one but the study's folder. */
class SharedFolderTest {
    private static final List<String> NO_LITTER = List.of("sample.outrank", "sample.outrank.bak");

    @TempDir
    Path folder;

    @Test
    void whatTwoUsersAddAtOnceIsAllThere() throws IOException, InterruptedException {
        Path file = SampleStudy.copyTo(folder);
        int before = StudyFiles.load(file).getNotes().length();

        Process one = OtherProcess.start(List.of(), "add", file);
        Process other = OtherProcess.start(List.of(), "add", file);

        assertEquals(List.of(0, 0), List.of(one.waitFor(), other.waitFor()));
        assertEquals(
                before + 2 * OtherProcess.ADDITIONS,
                StudyFiles.load(file).getNotes().length());
        assertEquals(NO_LITTER, names());
    }

    @Test
    void aHolderThatWasTakenForDeadKeepsWhatWasSavedMeanwhile() throws IOException {
        Path file = SampleStudy.copyTo(folder);
        OpenStudy open = OpenStudy.open(file);

        open.commit("Rename", clash -> {}, () -> {
            open.study().setName("Mine");
            try {
                Files.delete(folder.resolve(".sample.outrank.lock"));
                return OtherProcess.start(List.of(), "save", file).onExit().join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertEquals("Mine", StudyFiles.load(file).getName());
        assertEquals(OtherProcess.NOTES_LENGTH, StudyFiles.load(file).getNotes().length());
        assertEquals(NO_LITTER, names());
    }

    @Test
    void whereNoLockCanBeMadeTheSaveSaysWhatIsWrong() {
        Path file = folder.resolve("absent/new.outrank");

        InputException failure =
                assertThrows(InputException.class, () -> StudyFiles.save(StudyFiles.create("New"), file));

        assertTrue(failure.getMessage().startsWith(file + ": cannot be written (no such"), failure.getMessage());
        assertFalse(Files.exists(file.getParent()));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
