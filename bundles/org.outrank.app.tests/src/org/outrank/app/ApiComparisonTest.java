package org.outrank.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ApiComparisonTest {
    private static final Path BASELINE = ProjectFiles.ROOT.resolve("bundles/org.outrank.api/api.sig");
    private static final String SOLVERS = "meth public static java.util.List<java.lang.String> solvers()";

    @TempDir
    Path folder;

    @Test
    void theSameApiPasses() throws IOException, InterruptedException {
        assertEquals("", complaintAbout(SOLVERS));
    }

    @Test
    void aChangedGenericTypeIsNoGrowth() throws IOException, InterruptedException {
        String complaint = complaintAbout(SOLVERS.replace("String", "Object"));

        assertTrue(complaint.contains("Outrank: " + SOLVERS), complaint);
        assertFalse(complaint.contains("grown"), complaint);
    }

    @Test
    void anAdditionMustEnterTheBaseline() throws IOException, InterruptedException {
        String complaint = complaintAbout(SOLVERS + "\nmeth public static int count()");

        assertTrue(complaint.contains("has grown"), complaint);
    }

    private String complaintAbout(String solvers) throws IOException, InterruptedException {
        Path today = Files.writeString(
                folder.resolve("api.sig"), ProjectFiles.read(BASELINE).replace(SOLVERS, solvers));
        Process script = new ProcessBuilder(
                        ProjectFiles.ROOT + "/releng/scripts/compare-api", BASELINE.toString(), today.toString())
                .redirectErrorStream(true)
                .start();
        String complaint = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(complaint.isEmpty(), script.waitFor() == 0, complaint);
        return complaint;
    }
}
