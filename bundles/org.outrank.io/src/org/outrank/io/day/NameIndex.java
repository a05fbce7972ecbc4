package org.outrank.io.day;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.UnitHeadings;

/** Finds names as they are spelled, or else in another letter case if that leaves no doubt. */
public final class NameIndex {
    private static final int UNKNOWN = -1;

    private final List<String> names;
    private final String kind;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** The kind is "task" or "machine". */
    public NameIndex(List<String> names, String kind) {
        this.names = names;
        this.kind = kind;
        for (int at = 0; at < names.size(); at++) {
            exact.putIfAbsent(names.get(at), at);
            loose.merge(Labels.key(names.get(at)), at, (one, other) -> UNKNOWN);
        }
    }

    public OptionalInt find(String name) {
        Integer at = exact.get(name);
        if (at == null) {
            // An exported name that starts like a formula has an apostrophe in front.
            at = loose.getOrDefault(Labels.key(name), exact.getOrDefault(name.replaceFirst("^'", ""), UNKNOWN));
        }
        if (at == UNKNOWN) {
            // A machine may be spelled as in the heading of its matrix.
            at = exact.getOrDefault(UnitHeadings.nameBeforeUnit(name), UNKNOWN);
        }
        return at == UNKNOWN ? OptionalInt.empty() : OptionalInt.of(at);
    }

    public int require(String name) {
        return find(name).orElseThrow(() -> new InputException(unknown(name)));
    }

    public int require(Column column, int row) {
        return find(column.id(row)).orElseThrow(() -> column.fault(row, unknown(column.text(row))));
    }

    private String unknown(String name) {
        return "the instance has no " + kind + " " + Labels.quote(name) + "; choose from " + Texts.list(names) + ".";
    }
}
