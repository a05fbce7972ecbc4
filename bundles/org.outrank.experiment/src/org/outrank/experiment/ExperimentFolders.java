package org.outrank.experiment;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;

/** Folder operations whose failures the user can mend. */
final class ExperimentFolders {
    private static final int LONGEST_NAME = 80;

    private ExperimentFolders() {}

    static Path create(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            String reason = e instanceof FileAlreadyExistsException ? "it is a file" : AtomicFiles.reason(e);
            throw new InputException(folder + ": cannot be used as a folder (" + reason + "); choose another.", e);
        }
    }

    /** In the order of their names. */
    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be read (" + AtomicFiles.reason(e) + "); choose another.", e);
        }
    }

    static boolean isHidden(Path entry) {
        return String.valueOf(entry.getFileName()).startsWith(".");
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot be replaced (" + AtomicFiles.reason(e) + "); close or remove it.", e);
        }
    }

    /** A name that every file system takes, and that differs for names that differ only in case or punctuation. */
    static String fileName(String name) {
        if (name.matches("[a-z0-9][a-z0-9_-]*") && name.length() <= LONGEST_NAME) {
            return name;
        }
        String plain = name.replaceAll("[^A-Za-z0-9-]+", "_");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "." + Integer.toHexString(name.hashCode());
    }
}
