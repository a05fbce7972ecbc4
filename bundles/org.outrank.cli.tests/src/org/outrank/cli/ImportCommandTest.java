package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.DirectionKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;
import org.outrank.study.Names;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Settings;

class ImportCommandTest {
    private static final String TABLE = "id,Time,reliability\nMon,6:28,400\nTue,5:32,390\n";

    private Path folder;
    private Path study;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        study = folder.resolve("s.outrank");
        run("--table", write(TABLE), "--maximize", "Reliability", "--judgements", write("A,Relation,B\ntue, p ,Mon\n"))
                .json();
    }

    @Test
    void fillsAStudyAndMatchesCriteriaByName() throws IOException {
        run("--instance", write("task,machine,time,reliability\nT1,D1,5,9\n"), "--name", "Monday")
                .json();
        Study saved = StudyFiles.load(study);
        assertEquals(
                List.of(new Criterion("Time", "min", Direction.MIN), new Criterion("reliability", Direction.MAX)),
                Criteria.of(saved.getCriteria()));
        assertArrayEquals(
                new double[] {388, 400}, Schedules.values(saved.getArchive().get(0), saved.getCriteria()));
        assertEquals(
                new Judgement(1, Relation.P, 0),
                Judgements.of(saved.getJudgements().get(0), saved.getArchive()));
        assertEquals(saved.getCriteria(), Instances.criteria(Names.find(saved.getInstances(), "instance", "Monday")));
    }

    @Test
    void aDaysTablesAndLimitsJoinTheInstanceInItsOwnUnit() throws IOException {
        study = folder.resolve("hours.outrank");
        run("--instance", write("task,machine,Time (h)\nT1,D1,1.5\n")).json();
        run("--tasks", write("task,due\nT1,12:30\n"), "--limit", "time at most 16:00")
                .json();
        InstanceEntry entry = StudyFiles.load(study).getInstances().get(0);
        assertEquals("h", Instances.criteria(entry).get(0).getUnit());
        assertEquals(12.5, Instances.instance(entry).day().task(0).due());
        assertEquals(16, Instances.limits(entry).get(0).value());
    }

    @Test
    void importingAgainAddsOnlyWhatIsNew() throws IOException {
        JsonObject same = run("--table", write(TABLE), "--judgements", write("a,relation,b\nTue,P,Mon\n"))
                .json();
        assertEquals(1, same.get("judgements").getAsInt());
        assertEquals(
                DirectionKind.MAX, StudyFiles.load(study).getCriteria().get(1).getDirection());
        assertEquals(
                "[\"Mon\",\"Tue\",\"Tue (2)\"]",
                run("--table", write(TABLE.replace("390", "391")))
                        .json()
                        .get("archive")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--table|id,time;a,1;a,2|row 3, column A", "--table|id,time;a,1;b,slow|row 3, column B",
                        "--table|id,time;a,-1|row 2, column B",
                "--table|one,2,4;two,3,4|row 1", "--judgements|a,relation,b;Mon,X,Tue|row 2, column B",
                        "--judgements|a,relation,b;Mon,P,Sun|row 2, column C",
                "--judgements|a,relation,b;Mon,P,Mon|itself", "--instance|task,machine,time;T,D,NaN|row 2, column C"
            })
    void aBadFileChangesNothing(String option, String lines, String place) throws IOException {
        byte[] before = Files.readAllBytes(study);
        CommandResult outcome = run("--preferences", ini(), option, write(lines.replace(';', '\n')));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(place), outcome.err());
        assertArrayEquals(before, Files.readAllBytes(study));
    }

    @Test
    void opsoIniBringsItsSettingsAndItsSetHoldsTheDirections() throws IOException {
        run("--preferences", ini()).json();
        assertEquals(
                Map.of("particles", 40.0),
                Settings.read(StudyFiles.load(study).getActiveParameters().getSettings()));
        CommandResult turned = run("--table", write(TABLE), "--maximize", "time");
        assertEquals(2, turned.status());
        assertTrue(turned.err().contains("other direction"), turned.err());
    }

    private Path ini() throws IOException {
        return write("W=0.5,0.5\nu=1,1\nS=2,2\nVeto=3,3\nlambdaE=0.7\nB=0.2\ne=0.1\nsizeP=40\n");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "data", ".txt"), text);
    }

    private CommandResult run(Object... options) {
        return CommandResult.of(Stream.concat(Stream.of("import", study, "--json"), Arrays.stream(options))
                .toArray());
    }
}
