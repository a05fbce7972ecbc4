package org.outrank.study.elicitation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Parameter;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Schedule;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Schedules;

class StudyInferenceInputTest {
    private final Study study = ExampleStudy.create();

    @Test
    void aKeptSetHoldsItsEvidenceAndNoticesNewAnswers(@TempDir Path folder) {
        List<ScheduleEntry> archive = study.getArchive();
        IntStream.range(1, 7).forEach(row -> Judgements.add(study, archive.get(0), Relation.P, archive.get(row)));
        StudyInferenceInput sitting = StudyInferenceInput.of(study);
        Inferred inferred = Inferred.from(sitting.interview(), 1, Progress.NONE);
        sitting.keep(study, "Mine", inferred);
        StudyFiles.save(study, folder.resolve("kept.outrank"));

        Study loaded = StudyFiles.load(folder.resolve("kept.outrank"));
        Certainty certainty = Certainty.of(loaded, loaded.getActiveParameters());
        assertEquals(inferred.inference().ensemble(), certainty.ensemble());
        assertEquals(inferred.findings(), withInterview(certainty.findings(Progress.NONE), sitting.interview()));
        assertFalse(certainty.outOfDate());
        loaded.getJudgements().get(0).setInsisted(true);
        assertTrue(Certainty.of(loaded, loaded.getActiveParameters()).outOfDate());
    }

    @Test
    void limitsComeBackAsTheyWereSet() {
        ParameterConstraints limits = new ParameterConstraints(
                List.of(
                        ParameterConstraints.Bound.parse(Parameter.VETO, 0, "100.."),
                        ParameterConstraints.Bound.parse(Parameter.BETA, Parameter.NO_CRITERION, "0.2")),
                List.of(new ParameterConstraints.Order(2, 1)),
                List.of(1));
        StudyLimits.set(study, StudyInferenceInput.of(study), limits);
        assertEquals(limits, StudyInferenceInput.of(study).interview().limits());
        StudyLimits.set(study, StudyInferenceInput.of(study), ParameterConstraints.NONE);
        assertEquals(
                ParameterConstraints.NONE,
                StudyInferenceInput.of(study).interview().limits());
    }

    @Test
    void anInstanceGivesAVariedArchiveOfRealSchedules() {
        study.getArchive().clear();
        InstanceEntry instance = study.getInstances().get(0);
        VariedArchive maker = new VariedArchive(instance);
        List<ScheduleEntry> made = maker.addTo(study, maker.search(Progress.NONE));
        assertEquals(12, made.size());
        for (ScheduleEntry schedule : made) {
            assertArrayEquals(
                    Instances.problem(instance)
                            .evaluate(Schedules.assignment(schedule).orElseThrow()),
                    Schedules.values(schedule, study.getCriteria()));
        }
        List<double[]> rows = StudyInferenceInput.of(study).interview().table().rows();
        for (int k : List.of(0, 1, 2)) {
            assertTrue(rows.stream().map(row -> row[k]).distinct().count() >= 4);
        }
    }

    @Test
    void objectivesThatDoNotConflictStillGiveAnArchive() {
        InstanceEntry instance = study.getInstances().get(0);
        instance.getObjectives().subList(1, 3).clear();
        List<Schedule> made = new VariedArchive(instance).search(Progress.NONE);
        assertEquals(
                12,
                made.stream().map(schedule -> schedule.values()[0]).distinct().count());
    }

    @Test
    void madeSchedulesArePlausibleAndKeepTheLimits() {
        InstanceEntry instance = study.getInstances().get(0);
        List<Schedule> free = new VariedArchive(instance).search(Progress.NONE);
        double[] times =
                free.stream().mapToDouble(made -> made.values()[0]).sorted().toArray();
        assertTrue(times[times.length - 1] <= 1.5 * times[0]);

        double limit = times[times.length / 2];
        instance.getObjectives().get(0).setAtMost(limit);
        List<Schedule> limited = new VariedArchive(instance).search(Progress.NONE);
        assertEquals(12, limited.size());
        limited.forEach(made -> assertTrue(made.values()[0] <= limit));

        instance.getObjectives().get(0).setAtMost(1);
        assertThrows(InputException.class, () -> new VariedArchive(instance).search(Progress.NONE));
    }

    /** Tables hold arrays, which are never equal to their copies. */
    private static InferenceFindings withInterview(InferenceFindings findings, InferenceInput interview) {
        return new InferenceFindings(
                interview,
                findings.preferences(),
                findings.ranges(),
                findings.conflicts(),
                findings.inconsistent(),
                findings.predicted());
    }
}
