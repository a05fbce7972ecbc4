package org.outrank.sirius.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.model.storage.StudyResource;
import org.outrank.relations.Relation;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Judgements;

class SharedStudyTest {
    private Path file;
    private Resource session;
    private SharedStudy shared;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = folder.resolve("my depot.outrank");
        StudyFiles.save(ExampleStudy.create(), file);
        session = new StudyResource(URI.createFileURI(file.toString()));
        session.load(Map.of());
        shared = new SharedStudy(session);
    }

    @Test
    void aSaveKeepsWhatWasWrittenMeanwhileAlsoTheSecondTime() {
        draw(0, Relation.P, 1);
        saveOutside(2, Relation.Q, 3);
        assertEquals(List.of(), shared.save());
        assertFalse(session.isModified());
        draw(4, Relation.K, 5);
        shared.save();
        assertEquals(List.of("P", "K", "Q"), stored());
    }

    @Test
    void aSessionWithoutChangesWritesNothing() throws IOException {
        saveOutside(2, Relation.Q, 3);
        String before = Files.readString(file);
        shared.save();
        assertEquals(before, Files.readString(file));
    }

    @Test
    void reloadsOnlyWhenThatBringsSomethingAndLosesNothing() throws IOException {
        draw(0, Relation.P, 1);
        shared.save();
        assertFalse(shared.needsReload());
        draw(4, Relation.K, 5);
        saveOutside(2, Relation.Q, 3);
        assertFalse(shared.deservesLook() || shared.needsReload());
        shared.save();
        assertTrue(shared.deservesLook() && shared.needsReload());
        reload();
        assertFalse(shared.deservesLook() || shared.needsReload());
    }

    @Test
    void whatCameByAReloadCanBeDeleted() throws IOException {
        saveOutside(2, Relation.Q, 3);
        reload();
        loaded().getJudgements().clear();
        session.setModified(true);
        shared.save();
        assertEquals(List.of(), stored());
    }

    @Test
    void aClashIsReported() {
        draw(0, Relation.P, 1);
        saveOutside(0, Relation.Q, 1);
        assertEquals(1, shared.save().size());
        assertEquals(List.of("P"), stored());
    }

    @Test
    void aDamagedFileIsNeitherLoadedNorReplaced() throws IOException {
        Files.writeString(file, "<<<<<<< ours");
        assertFalse(shared.needsReload());
        draw(0, Relation.P, 1);
        assertThrows(InputException.class, shared::save);
        assertEquals("<<<<<<< ours", Files.readString(file));
        assertTrue(session.isModified());
        Path rescued = Path.of(file + ".unsaved");
        assertEquals(1, StudyFiles.load(rescued).getJudgements().size());
        assertTrue(BackupStrategyFactory.isCopy(URI.createFileURI(rescued.toString())));
    }

    @Test
    void aSessionTakesTheStudyButNotItsBackup() {
        assertFalse(BackupStrategyFactory.isCopy(session.getURI()));
        assertTrue(BackupStrategyFactory.isCopy(
                URI.createFileURI(StudyFiles.backupOf(file).toString())));
    }

    @Test
    void aSessionThatLostItsStudyWaitsForASoundFile() throws IOException {
        String sound = Files.readString(file);
        session.unload();
        Files.writeString(file, "<<<<<<< ours");
        assertFalse(shared.needsReload());
        Files.writeString(file, sound);
        assertTrue(shared.needsReload());
    }

    @Test
    void aDeletedFileIsWrittenAgain() throws IOException {
        draw(0, Relation.P, 1);
        Files.delete(file);
        shared.save();
        assertEquals(List.of("P"), stored());
    }

    private void reload() throws IOException {
        session.unload();
        session.load(Map.of());
    }

    private Study loaded() {
        return (Study) session.getContents().get(0);
    }

    private void draw(int a, Relation relation, int b) {
        judge(loaded(), a, relation, b);
        session.setModified(true);
    }

    private void saveOutside(int a, Relation relation, int b) {
        Study study = StudyFiles.load(file);
        judge(study, a, relation, b);
        StudyFiles.save(study, file);
    }

    private List<String> stored() {
        return StudyFiles.load(file).getJudgements().stream()
                .map(j -> j.getRelation().getName())
                .toList();
    }

    private static void judge(Study study, int a, Relation relation, int b) {
        Judgements.add(
                study, study.getArchive().get(a), relation, study.getArchive().get(b));
    }
}
