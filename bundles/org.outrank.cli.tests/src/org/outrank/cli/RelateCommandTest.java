package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RelateCommandTest {
    static List<Path> cases() throws IOException, URISyntaxException {
        try (Stream<Path> folders = Files.list(
                Path.of(RelateCommandTest.class.getResource("relations").toURI()))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesTheAnswersComputedInExactFractions(Path example, @TempDir Path folder) throws IOException {
        Path table = example.resolve("table.csv");
        Path preferences = example.resolve("preferences.json");
        JsonObject expected = JsonParser.parseString(Files.readString(example.resolve("expected.json")))
                .getAsJsonObject();
        assertMatches(
                expected,
                CommandResult.of("relate", table, "--preferences", preferences, "--json")
                        .json());
        Path study = folder.resolve("s.outrank");
        CommandResult.of("import", study, "--table", table, "--json").json();
        assertMatches(
                expected,
                CommandResult.of("relate", study, "--preferences", preferences, "--json")
                        .json());
        CommandResult.of("import", study, "--preferences", preferences, "--json")
                .json();
        assertMatches(expected, CommandResult.of("relate", study, "--json").json());
    }

    @Test
    void tellsOfACycle() throws IOException, URISyntaxException {
        Path example = cases().get(0).resolveSibling("cycle");
        CommandResult outcome = CommandResult.of(
                "relate", example.resolve("table.csv"), "--preferences", example.resolve("preferences.json"));
        assertTrue(outcome.err().contains("cycle"));
        assertTrue(outcome.out().contains("Best compromise: s1, s2, s3"));
    }

    @Test
    void anAmbiguousNumberNamesTheOptionThatSettlesIt(@TempDir Path folder) throws IOException, URISyntaxException {
        Path preferences = cases().get(0).resolveSibling("cycle").resolve("preferences.json");
        Path table = Files.writeString(folder.resolve("t.csv"), "id;C3;c2;c1\na;1;1;1.234\nb;1;1;900\n");
        CommandResult open = CommandResult.of("relate", table, "--preferences", preferences);
        assertEquals(2, open.status());
        assertTrue(open.err().contains("row 2, column D") && open.err().contains("--decimal"), open.err());
        Map.of("point", "a", "comma", "b")
                .forEach((mark, best) -> assertEquals(
                        best,
                        CommandResult.of("relate", table, "--preferences", preferences, "--decimal", mark, "--json")
                                .json()
                                .get("best")
                                .getAsString()));
    }

    private static void assertMatches(JsonObject expected, JsonObject actual) {
        assertEquals(expected.keySet(), actual.keySet());
        assertEquals(
                Set.copyOf(expected.getAsJsonArray("best").asList()),
                Set.copyOf(actual.getAsJsonArray("best").asList()));
        for (String list : List.of("alternatives", "pairs")) {
            assertEquals(
                    expected.getAsJsonArray(list).size(),
                    actual.getAsJsonArray(list).size());
            for (int at = 0; at < expected.getAsJsonArray(list).size(); at++) {
                JsonObject entry = actual.getAsJsonArray(list).get(at).getAsJsonObject();
                expected.getAsJsonArray(list).get(at).getAsJsonObject().asMap().forEach((key, value) -> {
                    if (value.getAsJsonPrimitive().isNumber()) {
                        assertEquals(value.getAsDouble(), entry.get(key).getAsDouble(), 1e-9, entry::toString);
                    } else {
                        assertEquals(value, entry.get(key), entry::toString);
                    }
                });
            }
        }
    }
}
