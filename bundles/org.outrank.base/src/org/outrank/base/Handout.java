package org.outrank.base;

import java.util.List;

/**
 * A whole table, and parts of it that are printed for one person each. Only a workbook can hold the parts.
 */
public record Handout(Sheet whole, List<Part> parts) {
    /** A table under a title. Its name is that of its sheet. */
    public record Part(String title, Sheet table) {}

    public Handout {
        parts = List.copyOf(parts);
    }
}
