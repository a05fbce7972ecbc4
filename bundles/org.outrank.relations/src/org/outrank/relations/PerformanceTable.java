package org.outrank.relations;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** Named schedules, each with one value a criterion. Nobody writes to the rows. */
public record PerformanceTable(List<Criterion> criteria, List<String> ids, List<double[]> rows) {
    public PerformanceTable {
        criteria = List.copyOf(criteria);
        ids = List.copyOf(ids);
        rows = List.copyOf(rows);
        int width = criteria.size();
        if (ids.size() != rows.size() || rows.stream().anyMatch(row -> row.length != width)) {
            throw new IllegalArgumentException("A table needs one row an id and one value a criterion");
        }
    }

    public int size() {
        return ids.size();
    }

    public int indexOf(String id) {
        int index = ids.indexOf(id);
        if (index < 0) {
            throw new InputException("There is no schedule \"" + id + "\"; choose from " + Texts.list(ids) + ".");
        }
        return index;
    }
}
