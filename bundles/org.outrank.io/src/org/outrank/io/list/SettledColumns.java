package org.outrank.io.list;

import java.util.List;
import java.util.stream.Stream;
import org.outrank.io.Measures;
import org.outrank.io.formula.Requirement;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** The columns that the user's formulas and requirements use, and that are therefore not guessed to be something else. */
record SettledColumns(List<String> formulas, List<Requirement> requirements) {
    boolean hasFormulas() {
        return !formulas.isEmpty();
    }

    /** @param title "orders", "machines" or "rates" */
    boolean uses(String title, Table table, Column column) {
        return isOperand(title, table, column)
                || (!title.equals("rates")
                        && requirements.stream()
                                .map(some -> title.equals("orders") ? some.taskColumn() : some.machineColumn())
                                .anyMatch(heading -> spells("[" + heading + "]", title, table, column)));
    }

    boolean isOperand(String title, Table table, Column column) {
        return formulas.stream().anyMatch(formula -> spells(formula, title, table, column));
    }

    boolean allowsStepColumns() {
        return formulas.isEmpty()
                || formulas.stream()
                        .anyMatch(text -> Labels.key(text).contains(Labels.key("[" + OrderLists.STEP_TIME + "]")));
    }

    /** Whether a heading of the machines is one such as max_time. "Max. force" caps no measure. */
    boolean capsMeasure(String heading) {
        String capped = Labels.key(UnitHeadings.withoutUnit(heading));
        return Stream.concat(
                        Stream.of("time"),
                        formulas.stream().map(text -> Measures.name(Labels.clean(text.replaceFirst("(?s)=.*", "")))))
                .anyMatch(
                        measure -> capped.replaceFirst("^max(imum)?\\.?", "max").equals("max" + Labels.key(measure)));
    }

    private static boolean spells(String text, String title, Table table, Column column) {
        return Stream.of("", title + ":", table.name() + ":", title.equals("orders") ? "tasks:" : "")
                .flatMap(prefix -> Stream.of(column.name(), Labels.withoutUnit(column.name()))
                        .map(name -> Labels.key("[" + prefix + name + "]")))
                .anyMatch(Labels.key(text)::contains);
    }
}
