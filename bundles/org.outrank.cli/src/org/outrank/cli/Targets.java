package org.outrank.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;

/** Keeps a command from writing over what it reads, or over another of its own results. */
final class Targets {
    private final List<Path> taken = new ArrayList<>();

    /** Notes a file that is read. */
    void protect(Path input) {
        taken.add(input);
    }

    /** Notes a file that will be written, if the option was given. */
    void claim(String option, @Nullable Path file) {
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
