package org.outrank.io.day;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.InputException;
import org.outrank.io.table.Table;

/** A table, and which of a day's tables it is. */
public record DayInput(DayTable kind, Table table) {
    public DayInput {
        table = table.alsoCalled(kind.title());
    }

    /** Refuses two tables of which the later would undo the earlier. Downtimes add up. */
    public static void requireDistinct(List<DayInput> inputs) {
        Map<DayTable, Table> seen = new EnumMap<>(DayTable.class);
        for (DayInput input : inputs) {
            Table earlier = seen.put(input.kind, input.table);
            if (earlier != null && input.kind != DayTable.DOWNTIMES) {
                throw new InputException(input.table.source() + " and " + earlier.source() + " both describe the "
                        + input.kind.title() + "; join them, or leave one out.");
            }
        }
    }
}
