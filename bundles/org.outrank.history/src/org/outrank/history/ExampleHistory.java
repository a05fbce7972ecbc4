package org.outrank.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;

/** The files of a small synthetic haulier: eight weeks of trips, the next day's deliveries, and who is on duty. */
public record ExampleHistory(Path trips, Path deliveries, Path drivers) {
    /** Makes the folder if need be. It overwrites no file of the user's that has one of the names. */
    public static ExampleHistory writeTo(Path folder) {
        ExampleHistory example = new ExampleHistory(
                folder.resolve("trips.csv"), folder.resolve("deliveries.csv"), folder.resolve("drivers.csv"));
        try {
            Files.createDirectories(folder);
            for (Path file : example.files()) {
                if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content(file))) {
                    throw new InputException(file + " exists and is not the example's; choose another folder.");
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    folder + ": cannot be written (" + AtomicFiles.reason(e) + "); choose another folder.", e);
        }
        example.files().forEach(file -> AtomicFiles.write(file, out -> out.write(content(file))));
        return example;
    }

    public List<Path> files() {
        return List.of(trips, deliveries, drivers);
    }

    private static byte[] content(Path file) {
        try (InputStream in = ExampleHistory.class.getResourceAsStream("example/" + file.getFileName())) {
            return Objects.requireNonNull(in).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
