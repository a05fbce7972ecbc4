package org.outrank.io.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.outrank.io.table.Role;

/**
 * What one table is, and what its columns are.
 *
 * @param name that of its sheet, or of its file without the extension
 * @param roles by a column's heading, or by the label of a row that is no data
 * @param units by a column's heading, where the heading names none or another
 */
public record TableReading(String name, TableKind kind, Map<String, Role> roles, Map<String, String> units) {
    public TableReading {
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
    }
}
