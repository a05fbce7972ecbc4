package org.outrank.ui.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.outrank.study.validation.Finding;

/** The findings at a table's cells, each of which is a column and a row. */
final class TableFindings {
    private final Map<Point, Finding> byCell = new LinkedHashMap<>();

    void put(Point cell, Finding finding) {
        byCell.put(cell, finding);
    }

    Optional<Finding> at(Point cell) {
        return Optional.ofNullable(byCell.get(cell));
    }

    Optional<Point> firstCellOf(Finding finding) {
        return byCell.keySet().stream()
                .filter(cell -> finding.equals(byCell.get(cell)))
                .findFirst();
    }

    /** That of the cell, or else of its row, or else the table's gravest. */
    Optional<Finding> nearest(Point cursor) {
        return byCell.entrySet().stream()
                .min(Comparator.<Map.Entry<Point, Finding>, Boolean>comparing(cell -> cell.getKey().y != cursor.y)
                        .thenComparing(cell -> !cell.getKey().equals(cursor))
                        .thenComparing(cell -> cell.getValue().severity()))
                .map(Map.Entry::getValue);
    }
}
