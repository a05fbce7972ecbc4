package org.outrank.benchmark.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.io.InstanceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/** A published instance with one objective, whole numbers, and no rules but releases, set-ups and steps. */
public record Course(Path path, Problem problem) {
    static Course read(Path path) {
        Aggregate aggregate = Files.isDirectory(path) ? Aggregate.TARDINESS : Aggregate.MAKESPAN;
        return new Course(
                path,
                InstanceFiles.read(path, new TableReader(notice -> {}))
                        .problem(List.of(new Objective("time", aggregate, "time"))));
    }

    boolean isTardiness() {
        return problem.objectives().get(0).aggregate() == Aggregate.TARDINESS;
    }

    /** Takes a peer's word for nothing: its sequences are evaluated here. */
    public double value(int[][] sequences) {
        Schedule schedule = problem.schedule(sequences);
        boolean inCircle = !problem.instance().day().precedence().isEmpty()
                && !problem.timetable(schedule).violations().isEmpty();
        return schedule.leftOut().length > 0 || inCircle ? Double.POSITIVE_INFINITY : schedule.values()[0];
    }

    double bestKnown() throws IOException {
        Path table = path.resolveSibling("best.csv");
        List<String> lines = Files.readAllLines(table);
        List<String> headings = List.of(lines.get(0).split(","));
        int column = headings.indexOf(headings.contains("best") ? "best" : "best known makespan");
        return lines.stream()
                .filter(line -> line.startsWith(path.getFileName() + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .findFirst()
                .orElseThrow(() -> new InputException(table + " has no row for " + path.getFileName() + "; add one."));
    }
}
