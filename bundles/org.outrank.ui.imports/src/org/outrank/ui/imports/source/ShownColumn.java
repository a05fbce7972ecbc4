package org.outrank.ui.imports.source;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The first cells of one of the user's columns, and what stands above it.
 *
 * @param used false for a column that is shown quietly
 * @param name where the column gets a name in the study; it stands in the place of the unit
 */
public record ShownColumn(
        String heading,
        List<String> cells,
        boolean numeric,
        boolean used,
        @Nullable DropDown role,
        @Nullable DropDown unit,
        @Nullable Name name) {

    /** A text that the user may change. */
    public record Name(String text, Consumer<String> typed) {}

    public static ShownColumn of(String heading, List<String> cells, boolean numeric) {
        return new ShownColumn(heading, cells, numeric, true, null, null, null);
    }

    ShownColumn withCells(List<String> texts) {
        return new ShownColumn(heading, texts, numeric, used, role, unit, name);
    }

    public ShownColumn withRole(@Nullable DropDown choice, boolean isUsed) {
        return new ShownColumn(heading, cells, numeric, isUsed, choice, unit, name);
    }

    ShownColumn withUnit(DropDown choice) {
        return new ShownColumn(heading, cells, numeric, used, role, choice, name);
    }

    ShownColumn withName(String text, Consumer<String> typed) {
        return new ShownColumn(heading, cells, numeric, used, role, unit, new Name(text, typed));
    }
}
