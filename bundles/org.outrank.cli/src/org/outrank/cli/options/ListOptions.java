package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.reading.InstanceReading;
import picocli.CommandLine.Option;

/** The options for a list of orders, whose measures follow from formulas. */
final class ListOptions {
    @Option(
            names = "--measure",
            paramLabel = "NAME=FORMULA",
            description =
                    "For a list of orders: how a measure follows from the columns of the orders, the machines and the"
                            + " rates, as in 'time=[Qty]*[min/pc]/[Speed]'. Repeat it for each.")
    private List<String> formulas = new ArrayList<>();

    @Option(
            names = "--requires",
            paramLabel = "'[COLUMN] in [COLUMN]'",
            description = "Allows a pair only if the task's cell is among those in the machine's. Repeat it for each.")
    private List<String> requirements = new ArrayList<>();

    @Option(
            names = "--rates",
            paramLabel = "FILE",
            description = "Values for the machine that a row names, and for the tasks that agree with it.")
    private @Nullable Path rates;

    @Option(
            names = "--machine-count",
            paramLabel = "N",
            description = "So many machines alike, in place of their list.")
    private @Nullable Integer machineCount;

    @Option(
            names = "--kind",
            paramLabel = "TABLE=KIND",
            description =
                    "What a sheet or file is: orders, machines, rates, matrix, pairs, tasks, shifts, downtimes, setups or unused.")
    private List<String> kinds = new ArrayList<>();

    Optional<Path> rates() {
        return Optional.ofNullable(rates);
    }

    InstanceReading settle(InstanceReading reading) {
        InstanceReading result = reading.withFormulas(formulas);
        for (Remedy option : Stream.of(
                        requirements.stream().map(text -> new Remedy("", "requires", text)),
                        kinds.stream().map(text -> new Remedy("", "kind", text)),
                        Stream.ofNullable(machineCount).map(count -> new Remedy("", "machine-count", count.toString())))
                .flatMap(options -> options)
                .toList()) {
            result = result.with(option);
        }
        return result;
    }

    /** A study holds the results of the formulas, and no longer the list. */
    void refuseWithoutFile() {
        if (rates != null || !settle(InstanceReading.NONE).equals(InstanceReading.NONE)) {
            throw new InputException(
                    "--measure, --requires, --rates, --machine-count and --kind say how a file is read, but the"
                            + " instance is in a study already. Read its file again: outrank import STUDY --instance FILE --like INSTANCE, with these options.");
        }
    }
}
