package org.outrank.benchmark.elicitation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Criterion;
import org.outrank.relations.Preferences;

/** Reads people from folders that hold hidden.json, table.csv and unseen.csv. */
final class Cases {
    private Cases() {}

    static List<OutrankingPerson> read(Path folder) {
        try (Stream<Path> cases = Files.list(folder)) {
            return cases.filter(Files::isDirectory).sorted().map(Cases::person).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OutrankingPerson person(Path folder) {
        TableReader reader = new TableReader(System.err::println);
        Preferences hidden =
                PreferenceFiles.read(folder.resolve("hidden.json"), reader).preferences();
        List<Criterion> criteria = hidden.plainCriteria();
        return new OutrankingPerson(
                hidden,
                PerformanceFiles.read(folder.resolve("table.csv"), criteria, reader),
                PerformanceFiles.read(folder.resolve("unseen.csv"), criteria, reader)
                        .rows());
    }
}
