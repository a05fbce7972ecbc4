package org.outrank.ui.imports.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.io.list.ReadyMade;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.Column;

/**
 * What the page of formulas shows of a list of orders, gathered off the UI thread.
 *
 * @param worked for each of the first rows, its formulas worked out on each machine; those with several lines lead
 * @param hourlyCost a task's cost by the machines' hourly rates, worked out
 */
public record ListDetails(
        List<ReadyMade.Choice> formulas,
        List<ReadyMade.Choice> requirements,
        List<List<String>> worked,
        List<String> orderColumns,
        List<String> machineColumns,
        List<String> numberColumns,
        Optional<String> hourlyCost) {
    private static final int WORKED_ROWS = 40;

    static ListDetails of(Proposal proposal) {
        return new ListDetails(
                proposal.readyFormulas(),
                proposal.readyRequirements(),
                IntStream.range(0, WORKED_ROWS)
                        .mapToObj(proposal::workedOut)
                        .filter(lines -> !lines.isEmpty())
                        .sorted(Comparator.comparing(lines -> lines.size() == 1))
                        .toList(),
                columns(proposal, TableKind.ORDERS).map(Column::key).toList(),
                columns(proposal, TableKind.MACHINES).map(Column::key).toList(),
                Stream.of(TableKind.ORDERS, TableKind.MACHINES, TableKind.RATES)
                        .flatMap(kind -> columns(proposal, kind))
                        .filter(column -> column.isNumeric() && !column.isClockTimes())
                        .map(proposal::nameInFormulas)
                        .distinct()
                        .toList(),
                proposal.hourlyCostWorkedOut());
    }

    private static Stream<Column> columns(Proposal proposal, TableKind kind) {
        return proposal.tables().stream()
                .filter(table -> proposal.kind(table) == kind)
                .flatMap(table -> table.columns().stream());
    }
}
