package org.outrank.benchmark.shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outrank.base.Texts;

/**
 * The best that long searches know of each day. It is searched for once, and then kept in the folder.
 *
 * @param seconds for each day, of which the annealer gets two thirds and the product's search the rest; with
 *     steps, the product's search gets all
 */
record ReferenceFronts(Path folder, double seconds) {
    private static final long SEED = 987_654_321;

    Points of(ShopDay day) throws IOException {
        // Folders of one name may hold different days.
        int fingerprint = Arrays.hashCode(day.problem().instance().matrix("time"));
        Path file = Files.createDirectories(folder)
                .resolve(String.format(
                        "%s-%08x-%ss.csv", day.name().replace(':', '-'), fingerprint, Texts.number(seconds)));
        if (!Files.exists(file)) {
            System.err.println("Searching for " + file);
            Points found = day.hasSteps()
                    ? day.explore(seconds, SEED)
                    : AnnealerRuns.thorough(day, seconds * 2 / 3, SEED).front().and(day.explore(seconds / 3, SEED));
            List<String> lines =
                    new ArrayList<>(List.of(String.join(",", day.problem().objectiveNames())));
            found.all().forEach(point -> lines.add(point[0] + "," + point[1] + "," + point[2]));
            Files.write(file, lines);
        }
        Optional<Path> given = day.folder().map(own -> own.resolve("front.csv")).filter(Files::exists);
        return given.isPresent() ? read(file).and(read(given.get())) : read(file);
    }

    private static Points read(Path file) throws IOException {
        return new Points(Files.readAllLines(file).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());
    }
}
