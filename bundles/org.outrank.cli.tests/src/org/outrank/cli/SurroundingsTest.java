package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.cli.terminal.Terminal;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.Names;

/** The command line in a process of its own. */
class SurroundingsTest {
    @TempDir
    private Path folder;

    @Test
    void programsThatSaveAtOnceLoseNothing() throws IOException {
        Files.writeString(folder.resolve("day.csv"), "task,machine,time\nT1,A,30\nT1,B,10\nT2,A,5\nT2,B,6\n");
        Files.writeString(folder.resolve("p.json"), """
                {"criteria": [{"name": "time", "direction": "min", "weight": 1, "indifference": 0}],
                 "lambda": 0.7, "beta": 0.1, "epsilon": 0.05}""");

        threeAtOnce("import", "s.outrank", "--instance", "day.csv", "--preferences", "p.json");
        threeAtOnce("solve", "s.outrank", "--evaluations", "100", "--save");

        Study study = StudyFiles.load(folder.resolve("s.outrank"));
        assertEquals(List.of("time"), Names.of(study.getCriteria()));
        assertEquals(3, study.getInstances().size());
        assertEquals(List.of("Run 1", "Run 2", "Run 3"), Names.of(study.getRuns()));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        assertFails(1, "could not be written", outrank("--version").redirectOutput(new File("/dev/full")));
    }

    @Test
    void tooLittleMemoryGetsAdvice() throws IOException {
        Iterable<String> pairs = () -> IntStream.range(-1, 2_000_000)
                .mapToObj(pair -> pair < 0 ? "task,machine,time" : "T" + pair / 100 + ",M" + pair % 100 + ",1")
                .iterator();
        Files.write(folder.resolve("day.csv"), pairs);

        assertFails(2, "-Xmx", outrank("import", "s.outrank", "--instance", "day.csv"));
    }

    @Test
    void onlyAWindowsConsoleGetsItsOwnCodePage() {
        Properties system = new Properties();
        system.setProperty("os.name", "Windows 11");
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty("stdout.encoding", "Cp1252");
        system.setProperty("stderr.encoding", "cp850");

        assertEquals(StandardCharsets.UTF_8, Terminal.charset(system, "stdout", false));
        assertEquals("IBM850", Terminal.charset(system, "stderr", false).name());
        system.setProperty("sun.stdout.encoding", "cp437");
        assertEquals("IBM437", Terminal.charset(system, "stdout", false).name());
        system.setProperty("os.name", "Linux");
        assertEquals(StandardCharsets.UTF_8, Terminal.charset(system, "stdout", true));
    }

    private void threeAtOnce(String... arguments) throws IOException {
        List<Process> running = new ArrayList<>();
        while (running.size() < 3) {
            running.add(outrank(arguments).start());
        }
        for (Process process : running) {
            String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.onExit().join().exitValue(), err);
        }
    }

    private static void assertFails(int status, String words, ProcessBuilder command) throws IOException {
        Process process = command.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.onExit().join().exitValue(), err);
        assertTrue(err.contains(words), err);
        assertFalse(err.contains("\tat "), err);
    }

    private ProcessBuilder outrank(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
