package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.ChangedOutsideException;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.Deletion;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.SolveResult;

/** Two programs have the same study open. */
class SharedFileTest {
    private Path file;
    private OpenStudy mine;
    private OpenStudy theirs;

    /** What a program does to the instance that the other one solves. */
    enum Change {
        VALUE,
        MACHINE,
        TASK,
        DELETION;

        void make(OpenStudy open) {
            InstanceEntry instance = open.study().getInstances().get(0);
            open.edit(name(), () -> {
                switch (this) {
                    case VALUE -> InstanceEdits.setValue(instance.getMeasures().get(0), 0, 0, 999);
                    case MACHINE -> InstanceEdits.removeMachines(instance, List.of(0));
                    case TASK -> InstanceEdits.removeTasks(instance, List.of(0));
                    case DELETION -> new Deletion(open.study(), List.of(instance)).apply();
                }
            });
        }
    }

    @BeforeEach
    void openTwice(@TempDir Path folder) throws IOException {
        file = SampleStudy.copyTo(folder);
        mine = OpenStudy.open(file);
        theirs = OpenStudy.open(file);
    }

    @Test
    void runsThatWereSolvedAtOnceAreAllKept() {
        Supplier<Run> first = solved(theirs);
        Supplier<Run> second = solved(mine);

        theirs.commit("Solve", clash -> fail(clash), first);
        Run run = mine.commit("Solve", clash -> fail(clash), second);

        assertEquals("Run 3", run.getName());
        assertEquals(3, StudyFiles.load(file).getRuns().size());
    }

    @Test
    void aWriterWithoutTheLockIsMergedToo() {
        Supplier<Run> run = solved(mine);

        mine.commit("Solve", clash -> fail(clash), () -> {
            theirs.edit("Solve", solved(theirs)::get);
            theirs.save();
            return run.get();
        });

        assertEquals(3, StudyFiles.load(file).getRuns().size());
    }

    @Test
    void twoProgramsThatStartTheSameStudyShareIt() {
        Path fresh = file.resolveSibling("fresh.outrank");
        List<OpenStudy> both = List.of(OpenStudy.openOrCreate(fresh), OpenStudy.openOrCreate(fresh));

        assertThrows(
                InputException.class,
                () -> both.get(0).commit("Fail", clash -> fail(clash), () -> {
                    throw new InputException("bad");
                }));
        assertFalse(Files.exists(fresh));
        both.forEach(open -> open.commit("Add", clash -> fail(clash), () -> Additions.criterion(open.study())));

        assertEquals(2, StudyFiles.load(fresh).getCriteria().size());
    }

    @ParameterizedTest
    @EnumSource
    void aCommittedRunStaysWholeWhenItsInstanceHasChanged(Change change) {
        Supplier<Run> run = solved(mine);
        change.make(theirs);
        theirs.save();

        assertWhole(mine.commit("Solve", clash -> fail(clash), run).getName());
    }

    @ParameterizedTest
    @EnumSource
    void myRunStaysWholeInAMerge(Change change) {
        mine.edit("Solve", solved(mine)::get);
        change.make(theirs);
        theirs.save();

        assertEquals(List.of(), mine.merge());
        mine.save();
        assertWhole("Run 2");
    }

    @ParameterizedTest
    @EnumSource
    void theirRunStaysWholeInAMerge(Change change) {
        theirs.commit("Solve", clash -> fail(clash), solved(theirs));
        change.make(mine);

        assertEquals(List.of(), mine.merge());
        mine.save();
        assertWhole("Run 2");
    }

    @ParameterizedTest
    @EnumSource(names = {"VALUE", "MACHINE", "DELETION"})
    void anInstanceThatBothChangedStaysMineAndTheirRunWhole(Change change) {
        theirs.commit("Solve", clash -> fail(clash), solved(theirs));
        change.make(theirs);
        theirs.save();
        Change.TASK.make(mine);
        InstanceEntry monday = mine.study().getInstances().get(0);
        String print = Fingerprint.of(monday);

        assertTrue(mine.merge().get(0).startsWith("Instance \"Monday\""));
        mine.save();
        assertEquals(print, Fingerprint.of(monday));
        if (change != Change.DELETION) {
            assertWhole("Run 2");
        }
    }

    @Test
    void undoingAMergeDoesNotLetASaveDropTheirRun() {
        theirs.commit("Solve", clash -> fail(clash), solved(theirs));
        mine.edit("Rename", () -> mine.study().setName("Mine"));
        mine.merge();

        mine.undo();
        assertThrows(ChangedOutsideException.class, mine::save);
        mine.redo();
        mine.save();
        mine.undo();
        assertThrows(ChangedOutsideException.class, mine::save);
        mine.merge();
        mine.save();

        assertEquals(2, StudyFiles.load(file).getRuns().size());
    }

    private static Supplier<Run> solved(OpenStudy open) {
        Study study = open.study();
        PendingRun pending = new PendingRun(
                study.getInstances().get(0),
                study.getActiveParameters(),
                Solvers.named("opso-plus"),
                SolverSettings.seeded(7).withEvaluations(200),
                1);
        SolveResult outcome = pending.launch().execute(SolverProgress.SILENT);
        return () -> pending.store(study, outcome);
    }

    /** The saved run's schedules still give the values that it shows. */
    private void assertWhole(String name) {
        Run run = Names.find(StudyFiles.load(file).getRuns(), "run", name);
        Problem problem = Instances.problem(run.getInstance());
        assertEquals(run.getFingerprint(), Fingerprint.of(run.getInstance()));
        for (ScheduleEntry result : run.getResults()) {
            assertArrayEquals(
                    Schedules.table(Instances.criteria(run.getInstance()), List.of(result))
                            .rows()
                            .get(0),
                    Schedules.schedule(result, problem).values());
        }
    }
}
