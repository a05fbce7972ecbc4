package org.outrank.ui.imports;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Sheet;
import org.outrank.io.table.Column;
import org.outrank.io.table.SizeLimits;
import org.outrank.io.table.Table;
import org.outrank.ui.imports.RoleFields.Line;

/** One table, each of whose columns is given a role. */
abstract class TableSource<R extends RoleFields.Role> implements ImportSource {
    static final int PREVIEW_ROWS = 200;

    private final Table table;
    private final List<R> roles;

    TableSource(Table table, List<R> roles) {
        this.table = table;
        this.roles = roles;
    }

    final Table table() {
        return table;
    }

    /** A role and a name for each column. */
    abstract List<Line<R>> proposals();

    @Override
    public Sheet preview() {
        return table.preview(PREVIEW_ROWS);
    }

    /** Columns past the limit of criteria are not offered: so many fields would take long to show. */
    final RoleFields<R> createFields(Composite panel, Runnable changed) {
        return new RoleFields<>(
                panel,
                RoleFields.labels(table),
                roles,
                proposals().stream().limit(SizeLimits.CRITERIA + 2).toList(),
                changed);
    }

    final List<Column> columns(List<Line<R>> lines) {
        SizeLimits.check(table.source(), table.columns().size(), SizeLimits.CRITERIA + 2, "columns to map");
        return lines.stream().map(line -> table.columns().get(line.index())).toList();
    }

    final List<Line<R>> propose(Function<Column, R> role, Function<Column, String> name) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(at -> new Line<>(
                        at,
                        role.apply(table.columns().get(at)),
                        name.apply(table.columns().get(at))))
                .toList();
    }
}
