package org.outrank.model.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.model.CriterionValue;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.RelationKind;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;

class StudyMergeTest {
    private static final OutrankFactory FACTORY = OutrankFactory.eINSTANCE;

    @TempDir
    Path folder;

    private Study base;
    private Study theirs;
    private Study mine;

    @BeforeEach
    void threeCopies() {
        Study study = StudyFiles.create("Depot");
        study.getCriteria().add(FACTORY.createCriterionEntry());
        study.getCriteria().get(0).setName("time");
        List.of("A", "B", "C").forEach(name -> setValue(study, schedule(study, name), 10));
        judge(study, 0, RelationKind.P, 1);
        Path file = folder.resolve("base.outrank");
        StudyFiles.save(study, file);
        base = StudyFiles.load(file);
        theirs = StudyFiles.load(file);
        mine = StudyFiles.load(file);
    }

    @Test
    void withoutChangesOfMineTheResultIsTheirFileIdsIncluded() throws IOException {
        schedule(theirs, "D").setAssignment(Numbers.of(new int[] {1, 0}));
        judge(theirs, 3, RelationKind.K, 0);
        theirs.getJudgements().remove(0);
        theirs.getArchive().move(0, 2);
        setValue(theirs, theirs.getArchive().get(1), 12);
        parameters(theirs).setLambda(0);
        assertEquals(List.of(), merge());
        assertEquals(text(theirs), text(mine));
    }

    @Test
    void keepsTheChangesOfBothSidesAndMyObjects() {
        ScheduleEntry first = mine.getArchive().get(0);
        theirs.getArchive().get(0).setName("Monday");
        judge(theirs, 0, RelationKind.Q, 2);
        first.setNotes("rainy");
        judge(mine, 1, RelationKind.I, 2);
        assertEquals(List.of(), merge());
        assertEquals(List.of("Monday P B", "B I C", "Monday Q C"), judgements());
        assertSame(first, mine.getJudgements().get(2).getA());
        assertEquals("rainy", first.getNotes());
    }

    @Test
    void mergingTwiceChangesNothingMore() throws IOException {
        schedule(theirs, "D");
        judge(theirs, 3, RelationKind.Q, 2);
        judge(mine, 1, RelationKind.I, 2);
        merge();
        String once = text(mine);
        assertEquals(List.of(), merge());
        assertEquals(once, text(mine));
    }

    @Test
    void aValueChangedOnBothSidesStaysMineAndTheOtherIsNamed() {
        theirs.setName("North");
        mine.setName("South");
        setValue(theirs, theirs.getArchive().get(0), 11);
        setValue(mine, mine.getArchive().get(0), 12);
        assertEquals(
                List.of(
                        "Study \"South\" keeps its name; the file had: North.",
                        "Criterion value 12 for \"time\" of \"A\" stays; the file had: "
                                + "Criterion value 11 for \"time\" of \"A\"."),
                merge());
        assertEquals(1, mine.getArchive().get(0).getValues().size());
    }

    @Test
    void aJudgementIsNeverMixedFromBothSides() {
        theirs.getJudgements().get(0).setRelation(RelationKind.Q);
        mine.getJudgements().get(0).setB(mine.getArchive().get(2));
        assertEquals(List.of("Judgement \"A P C\" stays; the file had: Judgement \"A Q B\"."), merge());
        assertEquals(List.of("A P C"), judgements());
    }

    @Test
    void aPairJudgedOnBothSidesKeepsOneAnswer() {
        judge(theirs, 1, RelationKind.I, 2);
        judge(mine, 2, RelationKind.I, 1);
        judge(theirs, 0, RelationKind.P, 2);
        judge(mine, 2, RelationKind.P, 0);
        assertEquals(List.of("Judgement \"C P A\" stays; the file had: Judgement \"A P C\"."), merge());
        assertEquals(List.of("A P B", "C I B", "C P A"), judgements());
    }

    @Test
    void twoNewThingsOfOneNameBothStay() {
        schedule(theirs, "D");
        schedule(mine, "D");
        assertEquals(List.of(), merge());
        assertEquals("D (2)", mine.getArchive().get(4).getName());
    }

    @Test
    void aJudgementOnAScheduleThatTheOtherSideDeletedIsDroppedAndNamed() {
        theirs.getArchive().remove(2);
        judge(mine, 0, RelationKind.Q, 2);
        assertEquals(List.of("Judgement \"A Q C\" is dropped: Schedule \"C\" was deleted."), merge());
        assertEquals(List.of("A P B"), judgements());
    }

    @Test
    void theirJudgementOnAScheduleThatIDeletedIsDroppedAndNamed() {
        judge(theirs, 0, RelationKind.Q, 2);
        mine.getArchive().remove(2);
        assertEquals(List.of("Judgement \"A Q C\" is dropped: Schedule \"C\" was deleted."), merge());
        assertEquals(3, theirs.getArchive().size());
    }

    @Test
    void betweenDeletingAndChangingMineStands() {
        theirs.getJudgements().clear();
        mine.getJudgements().get(0).setInsisted(true);
        theirs.getArchive().get(2).setNotes("late");
        mine.getArchive().remove(2);
        assertEquals(2, merge().size());
        assertEquals(List.of("A P B"), judgements());
        assertEquals(2, mine.getArchive().size());
    }

    @Test
    void anOptionalReferenceToWhatWasDeletedIsCleared() {
        parameters(theirs);
        merge();
        Path file = folder.resolve("second.outrank");
        mine.setActiveParameters(null);
        StudyFiles.save(mine, file);
        base = StudyFiles.load(file);
        theirs = StudyFiles.load(file);
        theirs.getParameterSets().clear();
        mine.setActiveParameters(mine.getParameterSets().get(0));
        assertEquals(1, merge().size());
        assertNull(mine.getActiveParameters());
    }

    private List<String> merge() {
        return StudyMerge.merge(base, theirs, mine);
    }

    private List<String> judgements() {
        return mine.getJudgements().stream()
                .map(j -> j.getA().getName() + " " + j.getRelation() + " "
                        + j.getB().getName())
                .toList();
    }

    private String text(Study study) throws IOException {
        Path file = Files.createTempDirectory(folder, "copy").resolve("study.outrank");
        StudyFiles.save(study, file);
        return Files.readString(file);
    }

    private static ParameterSet parameters(Study study) {
        ParameterSet set = FACTORY.createParameterSet();
        study.getParameterSets().add(set);
        study.setActiveParameters(set);
        return set;
    }

    private static ScheduleEntry schedule(Study study, String name) {
        ScheduleEntry entry = FACTORY.createScheduleEntry();
        entry.setName(name);
        study.getArchive().add(entry);
        return entry;
    }

    private static void setValue(Study study, ScheduleEntry schedule, double value) {
        CriterionValue entry = FACTORY.createCriterionValue();
        entry.setCriterion(study.getCriteria().get(0));
        entry.setValue(value);
        schedule.getValues().clear();
        schedule.getValues().add(entry);
    }

    private static void judge(Study study, int a, RelationKind relation, int b) {
        JudgementEntry entry = FACTORY.createJudgementEntry();
        entry.setA(study.getArchive().get(a));
        entry.setRelation(relation);
        entry.setB(study.getArchive().get(b));
        study.getJudgements().add(entry);
    }
}
