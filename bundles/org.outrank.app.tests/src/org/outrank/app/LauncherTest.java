package org.outrank.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher and Java. In place of Eclipse stands a program that prints Java's options. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String WRITES = "-XX:ArchiveClassesAtExit=";
    private static final String USES = "-XX:SharedArchiveFile=";

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void install() throws IOException {
        assumeTrue(System.getProperty("java.vm.info").contains("sharing"), "this Java keeps no class cache");
        home = folder.resolve("my home");
        Files.copy(
                ProjectFiles.ROOT.resolve("releng/org.outrank.product/launchers/outrank"), folder.resolve("outrank"));
        Path source = Files.writeString(folder.resolve("Options.java"), """
                public class Options {
                    public static void main(String[] arguments) {
                        System.out.println(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments());
                    }
                }
                """);
        Path jar = Files.createDirectory(folder.resolve("plugins")).resolve("org.eclipse.equinox.launcher_1.jar");
        tool("javac", source.toString());
        tool("jar", "cfe", jar.toString(), "Options", "-C", folder.toString(), "Options.class");
    }

    @Test
    void aCutCacheIsMadeAnewWhetherDraftOrFinished() throws IOException, InterruptedException {
        assertTrue(start("").contains(WRITES));
        cutTheCache();
        assertTrue(start("").contains(WRITES));
        assertTrue(start("").contains(USES));
        assertTrue(start("").contains(USES));
        cutTheCache();
        assertTrue(start("").contains(WRITES));
        assertTrue(start("").contains(USES));
    }

    @Test
    void aCacheOfAnEarlierReleaseOrOtherOptionsIsRemoved() throws IOException, InterruptedException {
        Path old = Files.writeString(Files.createDirectory(home).resolve("classes-1-2.jsa"), "cut");

        assertTrue(start("").contains(WRITES));
        assertTrue(start("-Xmx200m").contains(WRITES));

        assertFalse(Files.exists(old));
        assertEquals(1, caches().size());
    }

    @Test
    void sharingMayBeSwitchedOff() throws IOException, InterruptedException {
        assertFalse(start("-Xshare:off").contains("Archive"));
    }

    private void cutTheCache() throws IOException {
        Path cache = caches().get(0);
        byte[] whole = Files.readAllBytes(cache);
        Files.delete(cache);
        Files.write(cache, Arrays.copyOf(whole, whole.length / 2));
    }

    private List<Path> caches() {
        return ProjectFiles.under(home, "").stream()
                .filter(Files::isRegularFile)
                .toList();
    }

    private String start(String options) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", folder + "/outrank").directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "OUTRANK_HOME",
                        home.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        options,
                        "DISPLAY",
                        "unused"));
        Process launcher = builder.redirectErrorStream(true).start();
        String output = new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, launcher.waitFor(), output);
        return output;
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }
}
