package org.outrank.history.trips;

import org.outrank.io.table.Column;

/** Why a row of a history cannot be used, or not for everything. */
public record Flaw(String reason, Effect effect) {
    /** What becomes of a row with the flaw. */
    public enum Effect {
        LEFT_OUT("left out"),
        UNTIMED("not used for time"),
        UNRATED("not used for reliability and risk"),
        UNTYPED("counts for no freight type");

        private final String words;

        Effect(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** For a cell that is missing, or else is not what it should be, such as "a date". */
    static Flaw ofCell(Column column, int row, String expected, Effect effect) {
        return new Flaw(
                TripCells.isMissing(column, row) ? "no " + column.name() : column.name() + " is not " + expected,
                effect);
    }
}
