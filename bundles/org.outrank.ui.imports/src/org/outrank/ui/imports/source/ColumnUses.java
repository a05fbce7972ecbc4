package org.outrank.ui.imports.source;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/** What each column of a table of schedules or judgements holds: what the user has chosen, or else the proposal. */
final class ColumnUses<U extends Enum<U>> {
    private final ImportChoices choices;
    private final Table table;
    private final List<U> offered;
    private final List<U> uses;

    /** The constants' {@code toString} is their label. The first stands for a column that is not used. */
    ColumnUses(ImportChoices choices, Table table, Class<U> type, Function<Column, U> proposal) {
        this.choices = choices;
        this.table = table;
        offered = List.of(type.getEnumConstants());
        uses = table.columns().stream()
                .map(column -> choices.use(column.fullTitle(), type).orElseGet(() -> proposal.apply(column)))
                .toList();
    }

    U of(Column column) {
        return uses.get(table.columns().indexOf(column));
    }

    List<Column> columns(List<U> wanted) {
        return IntStream.range(0, uses.size())
                .filter(at -> wanted.contains(uses.get(at)))
                .mapToObj(table.columns()::get)
                .toList();
    }

    Column only(U use) {
        List<Column> found = columns(List.of(use));
        if (found.size() != 1) {
            throw new InputException("Choose \"" + use + "\" above exactly one column.");
        }
        return found.get(0);
    }

    ShownColumn decorate(int at, ShownColumn plain) {
        String key = table.columns().get(at).fullTitle();
        return plain.withRole(
                DropDown.of(offered, uses.get(at), U::toString, use -> choices.setUse(key, use)),
                uses.get(at) != offered.get(0));
    }
}
