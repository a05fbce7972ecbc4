package org.outrank.cli.terminal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;

/** Keeps a command from writing over what it reads, or over another of its own results. */
public final class OverwriteGuard {
    private final List<Path> taken = new ArrayList<>();

    /** For a command that reads one file or folder, and perhaps a file of preferences. */
    public static OverwriteGuard reading(Path input, @Nullable String preferences) {
        OverwriteGuard targets = new OverwriteGuard();
        targets.protect(input);
        // It may instead be the name of a parameter set, which need not be a valid path.
        if (preferences != null && new File(preferences).exists()) {
            targets.protect(Path.of(preferences));
        }
        return targets;
    }

    /** Notes a file that is read, or a folder whose files are. */
    public void protect(Path input) {
        taken.add(input);
        File[] contents = input.toFile().listFiles();
        if (contents != null) {
            Arrays.stream(contents).map(File::toPath).forEach(taken::add);
        }
    }

    /** Notes a file that will be written, if the option was given. */
    public void claim(String option, @Nullable Path file) {
        if (file == null) {
            return;
        }
        if (taken.stream().anyMatch(other -> isSame(file, other))) {
            throw new InputException(option + ": the command also reads or writes " + file + "; choose another file.");
        }
        taken.add(file);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
