package org.outrank.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.cli.CommandResult;

class OverwriteGuardTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "id,time\nA,10\nB,20\n");
        Files.writeString(folder.resolve("day.csv"), "task,machine,time\nT1,A,30\nT1,B,10\n");
        Files.createDirectory(folder.resolve("day"));
        Files.writeString(folder.resolve("day/time.csv"), "task,A,B\nT1,30,10\n");
        Files.writeString(folder.resolve("p.json"), """
                {"criteria": [{"name": "time", "direction": "min", "weight": 1, "indifference": 0}],
                 "lambda": 0.7, "beta": 0.1, "epsilon": 0.05}""");
    }

    @ParameterizedTest
    @CsvSource({
        "relate, table.csv, --export, table.csv",
        "solve, day.csv, --export, day/../day.csv",
        "solve, day, --export, day/time.csv",
        "graph, table.csv, --format svg --output, table.csv",
        "graph, table.csv, --format dot --output, p.json"
    })
    void noCommandWritesOverWhatItReads(String command, String input, String options, String output)
            throws IOException {
        Path target = folder.resolve(output);
        String before = Files.readString(target);
        List<Object> words =
                new ArrayList<>(List.of(command, folder.resolve(input), "--preferences", folder.resolve("p.json")));
        words.addAll(List.of(options.split(" ")));
        words.add(target);

        CommandResult outcome = CommandResult.of(words.toArray());

        assertEquals(before, Files.readString(target));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains("also reads or writes"), outcome.err());
    }
}
