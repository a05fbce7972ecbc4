package org.outrank.ui.imports.source;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.io.table.Table;

/** Data that stands in one of a file's sheets: the chosen one, or else the first that fits. */
abstract class OneSheetSource implements ImportSource {
    private final ImportChoices choices;
    private final List<Table> tables;
    private final Table table;
    private final String holds;

    OneSheetSource(ImportChoices choices, List<Table> tables, Predicate<Table> fits, String holds) {
        this.choices = choices;
        this.tables = tables;
        this.holds = holds;
        table = tables.stream()
                .filter(one -> one.name().equals(choices.sheet()))
                .findFirst()
                .or(() -> tables.stream().filter(fits).findFirst())
                .orElse(tables.get(0));
    }

    final Table table() {
        return table;
    }

    /** The chosen sheet, with the roles of its columns. */
    abstract ShownSheet shown();

    /** The chosen sheet comes first. */
    @Override
    public final List<ShownSheet> sheets() {
        return Stream.concat(
                        Stream.of(shown()),
                        tables.stream().filter(other -> other != table).map(this::unused))
                .toList();
    }

    private ShownSheet unused(Table other) {
        DropDown kind = new DropDown(List.of(holds, "Not used"), 1, at -> {
            if (at == 0) {
                choices.setSheet(other.name());
            }
        });
        return ShownSheet.of(other, kind, (at, plain) -> plain.withRole(null, false));
    }
}
