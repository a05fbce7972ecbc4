package org.outrank.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Validation;

class StudyFormatTest {
    @TempDir
    Path folder;

    @Test
    void versionOneKeepsItsMeaning() throws IOException {
        Study study = StudyFiles.load(SampleStudy.copyTo(folder));
        Run run = study.getRuns().get(0);
        Problem problem = Instances.problem(run.getInstance());

        assertEquals("Synthetic.\nλ & <b> and a bell \u0007", study.getNotes());
        assertEquals(List.of("T1", "T 2", "T3"), problem.instance().tasks());
        assertFalse(problem.instance().isAllowed(1, 1));
        assertArrayEquals(
                new double[] {30, 3, 70},
                problem.evaluate(Schedules.assignment(run.getResults().get(0)).orElseThrow()));
        assertEquals(
                Relation.SHOWN,
                study.getJudgements().stream().map(Judgements::relation).toList());
        assertFalse(
                ParameterSets.preferences(study.getActiveParameters()).get(1).hasVeto());
        assertEquals(
                0.25,
                ParameterSets.ensemble(study.getActiveParameters())
                        .get(0)
                        .get(0)
                        .indifference());
        assertEquals(9_007_199_254_740_993L, run.getSeed());
        assertEquals("S2", run.getChosen().getName());
        assertFalse(Runs.isOutOfDate(run));
        assertEquals(List.of(), Validation.check(study));
    }

    @Test
    void versionOneIsWrittenBackWholeInTodaysVersion() throws IOException {
        Path again = folder.resolve("again.outrank");
        StudyFiles.save(StudyFiles.load(SampleStudy.copyTo(folder)), again);
        assertEquals(SampleStudy.migratedText(), Files.readString(again));
    }

    @Test
    void theSamplesUseEveryFeatureAndLiteral() throws IOException {
        Set<Object> unused = new HashSet<>();
        OutrankPackage.eINSTANCE.getEClassifiers().forEach(type -> {
            if (type instanceof EClass eClass) {
                unused.addAll(eClass.getEStructuralFeatures());
            } else if (type instanceof EEnum eEnum) {
                eEnum.getELiterals().forEach(literal -> unused.add(literal.getInstance()));
            }
        });
        for (Path sample : List.of(
                SampleStudy.copyTo(folder), SampleStudy.copyVersion2To(folder), SampleStudy.copyVersion3To(folder))) {
            StudyFiles.load(sample).eResource().getAllContents().forEachRemaining(object -> strikeOut(object, unused));
        }
        assertEquals(Set.of(), unused);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1"            | formatVersion="4" extra="x"    | format version 4
            formatVersion="1"            | formatVersion="99999999999"    | newer
            formatVersion="1"            | formatVersion="one"            | no format version
            urn:outrank:study            | urn:other                      | not an Outrank study
            </outrank:Study>             | ''                             | cut short
            encoding="UTF-8"             | encoding="nonsense"            | not an Outrank study
            10 20.5 30 NaN 5 1.0E-4      | 10 20                          | 2 values for 6 pairs
            10 20.5 30 NaN 5 1.0E-4      | 10 20 30 Infinity 5 1          | infinite
            10 20.5 30 NaN 5 1.0E-4      | 10 twenty 30 NaN 5 1           | not a value
            estimated="0 1 0 0 0 0"      | estimated="0 1"                | estimate marks
            assignment="1 0 1"           | assignment="1 0 2"             | machine that its instance does not have
            assignment="1 0 1"           | assignment="1 0 -2"            | machine that its instance does not have
            assignment="1 0 1"           | assignment="1 0 0.5"           | machine that its instance does not have
            assignment="1 0 1"           | assignment="1 0"               | each task
            a="d"                        | a="nobody"                     | points at nothing
            a="d"                        | a="time"                       | points at nothing
            a="d"                        | a="s1"                         | outside the archive
            a="d"                        | ''                             | lacks its "a"
            chosen="s2"                  | chosen="a"                     | not one of its own
            activeParameters="inferred"  | activeParameters="used"        | not a named set
            xmi:id="j2"                  | xmi:id="j1"                    | stands twice
            relation="K"                 | relation="X"                   | not a value
            value="80.0"                 | value="NaN"                    | NaN
            ensembleSize="1"             | ensembleSize="2"               | ensemble
            parameter="LAMBDA"           | parameter="VETO"               | names no criterion
            unit="min"                   | colour="red"                   | "colour" does not belong
            <tasks>T3</tasks>            | <jobs>T3</jobs>                | "jobs" does not belong
            <tasks>T3</tasks>            | T3                             | text between
            <results xmi:id="s1"         | <parameters/><results          | "parameters" does not belong
            """)
    void aBadFileGetsAPlainMessageAndIsLeftAlone(String sound, String bad, String words) throws IOException {
        assertTrue(refusal(SampleStudy.text().replace(sound, bad)).contains(words));
    }

    @Test
    void versionTwoKeepsItsMeaning() throws IOException {
        Study study = StudyFiles.load(SampleStudy.copyVersion2To(folder));
        ScheduleEntry repair = study.getRuns().get(1).getChosen();
        Problem problem = Instances.problem(repair.getInstance());

        assertEquals(
                List.of(new Slot(1, 0, 0, 485, 515), new Slot(0, 0, 5, 535, 545)),
                problem.timetable(Schedules.schedule(repair, problem)).slots());
        assertEquals(
                List.of(new ObjectiveLimit("time", true, 900), new ObjectiveLimit("time", false, 1)), problem.limits());
        assertEquals("2 presses", Vocabulary.of(study).machines(2));
        assertEquals(
                study.getRuns().get(0).getFingerprint(),
                Fingerprint.of(study.getInstances().get(0)));
    }

    @Test
    void versionThreeKeepsItsMeaning() throws IOException {
        Study study = StudyFiles.load(SampleStudy.copyVersion3To(folder));
        Run run = study.getRuns().get(0);
        Problem problem = Instances.problem(run.getInstance());
        Schedule schedule = Schedules.schedule(run.getChosen(), problem);
        Clock clock = problem.instance().day().clock();

        // Monday is a holiday, and the clocks go forward on Sunday.
        assertEquals(
                List.of("Fri 27 Mar 08:00", "Fri 27 Mar 12:15", "Fri 27 Mar 14:00", "Tue 31 Mar 11:00"),
                problem.timetable(schedule).slots().stream()
                        .flatMap(slot -> Stream.of(clock.format(slot.start()), clock.format(slot.end())))
                        .toList());
        assertArrayEquals(new double[] {98, 2}, schedule.values());
        assertEquals(90, problem.instance().day().machine(0).hourlyRate());
        assertEquals(
                TaskColumns.NONE.with("Customer", List.of("Acme", "")),
                problem.instance().columns());
        assertTrue(problem.timing().isForbidden(0, 1, 0)
                && problem.instance().day().task(1).required());
        assertEquals(run.getFingerprint(), Fingerprint.of(run.getInstance()));
        assertEquals(
                Clock.plain(DurationUnit.HOURS),
                DayEntries.clock(study.getInstances().get(1)));
        assertEquals(
                List.of(new Precedence.Step(1, List.of(0), 30)),
                DayEntries.read(study.getInstances().get(2)).precedence().steps());
    }

    @Test
    void aColumnOfTheTasksAheadBecomesLinksAndOutdatesTheRuns() throws IOException {
        Path file = SampleStudy.copyVersion3To(folder);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"Customer\"", "\"After (not kept)\"")
                        .replace("<texts></texts>", "<texts>Shaft, Flange</texts>")
                        .replaceAll("(\"t[12]\" task=\"[01]\")", "$1 due=\"50.0\""));

        StudyFiles.save(StudyFiles.load(file), file);
        Study study = StudyFiles.load(file);

        Instance linked = Instances.instance(study.getInstances().get(0));
        assertEquals(
                List.of(new Precedence.Step(1, List.of(0), 0)),
                linked.day().precedence().steps());
        assertEquals(
                List.of(Day.NEVER, 50.0),
                linked.day().tasks().stream().map(TaskRule::due).toList());
        assertEquals(TaskColumns.NONE.with("After (not linked)", List.of("Acme", "Flange")), linked.columns());
        Run run = study.getRuns().get(0);
        assertEquals(List.of(run.getInstance()), study.getInstanceVersions());
        assertEquals(study.getInstances().get(0), run.getChosen().getInstance().getOriginal());
        assertTrue(DayEntries.precedence(run.getInstance()).isEmpty());
    }

    @Test
    void anyNumberOfEscapedCharactersIsRead() {
        Study study = StudyFiles.create("Marks");
        study.setNotes("&<\"\n".repeat(60_000));
        StudyFiles.save(study, folder.resolve("marks.outrank"));

        assertEquals(
                study.getNotes(),
                StudyFiles.load(folder.resolve("marks.outrank")).getNotes());
    }

    @Test
    void otherFilesAreNoStudies() throws IOException {
        for (String text : List.of("", "id,time\nA,1\n", "PK\u0003\u0004", "<html/>")) {
            assertTrue(refusal(text).contains("not an Outrank study"), text);
        }
    }

    @Test
    void damageNamesItsLineAndTheBackup() throws IOException {
        Files.writeString(folder.resolve("bad.outrank.bak"), SampleStudy.text());
        String message = refusal(SampleStudy.text().replace("unit=\"min\"", "colour=\"red\""));
        assertTrue(message.contains("line 3") && message.contains("bad.outrank.bak"), message);
    }

    /** The address is that of the test's own listener, which must stay without a caller. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <outrank:Study     | <!DOCTYPE s SYSTEM "URL"><outrank:Study
            <outrank:Study     | <!DOCTYPE s [<!ENTITY % e SYSTEM "URL"> %e;]><outrank:Study
            urn:outrank:study  | URL
            formatVersion="1"  | formatVersion="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:outrank:study URL"
            unit="min"         | href="URL#time"
            unit="min"         | xmlns:x="URL" xmi:type="x:Criterion"
            a="d"              | a="URL#d"
            <tasks>T3</tasks>  | <x:tasks xmlns:x="URL"/>
            <tasks>T3</tasks>  | <i:include xmlns:i="http://www.w3.org/2001/XInclude" href="URL"/>
            """)
    void aStudyOpensNothingElse(String sound, String linking) throws IOException {
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/other";
            refusal(SampleStudy.text().replace(sound, linking.replace("URL", url)));
            assertNull(listener.accept());
        }
    }

    private String refusal(String text) throws IOException {
        assertNotEquals(SampleStudy.text(), text);
        Path file = Files.writeString(folder.resolve("bad.outrank"), text);
        String message =
                assertThrows(InputException.class, () -> StudyFiles.load(file)).getMessage();
        assertTrue(message.startsWith(file.toString()) && !message.contains("Exception"), message);
        assertEquals(text, Files.readString(file));
        return message;
    }

    private static void strikeOut(EObject object, Set<Object> unused) {
        object.eClass().getEAllStructuralFeatures().forEach(feature -> {
            unused.remove(object.eGet(feature));
            if (object.eIsSet(feature)) {
                unused.remove(feature);
            }
        });
    }
}
