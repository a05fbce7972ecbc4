package org.outrank.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.TextFiles;

/** Lets a folder stand for the files in it. */
public final class Folders {
    private Folders() {}

    /** The paths, with each folder replaced by its files of these extensions in the order of their names. */
    public static List<Path> expand(List<Path> paths, List<String> extensions) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? within(path, extensions).stream() : Stream.of(path))
                .distinct()
                .toList();
    }

    private static List<Path> within(Path folder, List<String> extensions) {
        // Hidden files and Excel's lock files are no data.
        Pattern wanted = Pattern.compile("(?i)[^.~].*\\.(" + String.join("|", extensions) + ")");
        return TextFiles.naming(folder, () -> {
            try (Stream<Path> entries = Files.list(folder)) {
                List<Path> files = entries.filter(file -> wanted.matcher(String.valueOf(file.getFileName()))
                                .matches())
                        .sorted()
                        .toList();
                if (files.isEmpty()) {
                    throw new InputException("the folder has no file that ends in " + Texts.list(extensions)
                            + "; name a file, or another folder.");
                }
                return files;
            }
        });
    }
}
