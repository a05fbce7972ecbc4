package org.outrank.base;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A cell of a {@link Sheet} that people read as its text, and that is sorted and written to files by its value. */
public sealed interface TimeCell {
    /** What it is sorted by: the time or the length, in the instance's unit. */
    double value();

    String text();

    /** What goes into a CSV file or onto the clipboard: a number, or text that a spreadsheet takes for a date or a time. */
    Object exported();

    /**
     * A moment, as the clocks of the instance's zone show it.
     *
     * @param dateOnly whether the date stands for the whole day, as a due date does
     */
    record DateTime(double value, String text, LocalDateTime local, boolean dateOnly) implements TimeCell {
        @Override
        public Object exported() {
            String time = dateOnly ? "" : local.getSecond() == 0 ? " HH:mm" : " HH:mm:ss";
            return DateTimeFormatter.ofPattern("uuuu-MM-dd" + time, Locale.ROOT).format(local);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** A time on a day without a date. The minutes count from its midnight, and on past the next. */
    record TimeOfDay(double value, String text, long minutes) implements TimeCell {
        @Override
        public Object exported() {
            return text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** A length of time such as "2 d 3 h". Files get it as a number of the unit, which may be empty. */
    record Length(double value, String text, String unit) implements TimeCell {
        @Override
        public Object exported() {
            return value;
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
