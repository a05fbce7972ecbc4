package org.outrank.benchmark.solver;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.io.InstanceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;

/** An instance file with what lies beside it: its preferences, and perhaps reference points or a proven optimum. */
record Sample(Path file, Case subject) {
    private static final Preferences TIME_ALONE = new Preferences(
            List.of(new CriterionPreference(
                    new Criterion("time", Direction.MIN),
                    1,
                    0,
                    CriterionPreference.NO_VETO,
                    CriterionPreference.NO_VETO)),
            1,
            0,
            0);

    static Sample read(Path file) {
        TableReader reader = new TableReader(System.err::println);
        if (InstanceFiles.isMakespanLayout(file, reader)) {
            return new Sample(
                    file,
                    new Case(
                            TableReader.stem(file),
                            InstanceFiles.read(file, reader).problem(List.of()),
                            TIME_ALONE));
        }
        return new Sample(
                file,
                new CaseFiles(Optional.empty(), List.of(), reader).read(file).get(0));
    }

    /** The values of known schedules, from NAME.reference.json or from the instance's row in optima.csv. */
    List<double[]> references() throws IOException {
        List<double[]> points = new ArrayList<>();
        Path listed = file.resolveSibling(subject.name() + ".reference.json");
        if (Files.exists(listed)) {
            for (JsonElement point :
                    JsonParser.parseString(Files.readString(listed)).getAsJsonArray()) {
                points.add(subject.preferences().names().stream()
                        .mapToDouble(name -> point.getAsJsonObject().get(name).getAsDouble())
                        .toArray());
            }
        }
        Path optima = file.resolveSibling("optima.csv");
        if (Files.exists(optima)) {
            List<String> lines = Files.readAllLines(optima);
            int column = List.of(lines.get(0).split(",")).indexOf("makespan");
            lines.stream()
                    .filter(line -> line.startsWith(file.getFileName() + ","))
                    .forEach(line -> points.add(new double[] {Double.parseDouble(line.split(",")[column])}));
        }
        return points;
    }
}
