package org.outrank.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.io.table.Shape;
import picocli.CommandLine.Option;

/** A command's mixin that also settles the shape of its table of schedules, or of its instance. */
public final class ReadOptions extends FileOptions {
    @Option(
            names = "--range",
            paramLabel = "CELLS",
            description = "The table's cells within a larger sheet, such as B3:F20.")
    private String range = "";

    @Option(names = "--transpose", description = "The schedules, or the tasks, are the columns. Default: detected.")
    private boolean turned;

    @Option(names = "--no-transpose", description = "They are the rows.")
    private boolean upright;

    @Option(
            names = "--role",
            paramLabel = "NAME=ROLE",
            description = "What a row or column is, by its label or letters: data, ignore, id, task, machine; weight,"
                    + " direction, unit, indifference, preference, pre-veto, veto; release, due, deadline, rank, family, pause, required,"
                    + " after, wait, step, step-time;"
                    + " capacity, max-tasks, days, from, until, regular-until. TABLE:NAME=ROLE holds in one table only."
                    + " Repeat it for each.")
    private List<String> roles = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "NAME=WORDS",
            description = "A column's words from least to most, such as 'quality=poor<fair<good'.")
    private List<String> scales = new ArrayList<>();

    @Option(
            names = "--forbidden",
            paramLabel = "MARK",
            description = "Marks a pair that is not allowed, as -, x, inf and n/a do.")
    private List<String> forbidden = new ArrayList<>();

    @Override
    Shape shape() {
        if (turned && upright) {
            throw new InputException("--transpose and --no-transpose exclude each other; give one of them.");
        }
        return Shape.parse(range, turned || upright ? turned : null, roles, scales, forbidden);
    }
}
