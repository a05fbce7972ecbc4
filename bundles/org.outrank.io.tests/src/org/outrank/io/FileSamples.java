package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** Writes small files, and gathers the notices of reading them. */
public final class FileSamples {
    private final Path folder;
    private final List<String> notices = new ArrayList<>();

    public FileSamples(Path folder) {
        this.folder = folder;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        AtomicFiles.write(folder.resolve(name), out -> out.write(bytes));
        return folder.resolve(name);
    }

    public TableReader reader() {
        return reader(ReadSettings.DETECT);
    }

    public TableReader reader(ReadSettings settings) {
        return new TableReader(settings, Notices.asText(notices::add), Progress.NONE);
    }

    public Table table(String text) {
        return reader().read(write("t.csv", text));
    }

    public List<String> notices() {
        return notices;
    }

    public void assertNoticed(String... parts) {
        assertHas(String.join("\n", notices), parts);
    }

    public static void assertRefused(Runnable reading, String... parts) {
        assertHas(assertThrows(InputException.class, reading::run).getMessage(), parts);
    }

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " is not in: " + text);
        }
    }
}
