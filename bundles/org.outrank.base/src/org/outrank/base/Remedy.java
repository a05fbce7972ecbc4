package org.outrank.base;

/**
 * A choice that settles a notice or a fault. The command line prints it as an option, and the workbench offers it as a
 * link.
 *
 * @param label what choosing it says, such as "it holds due dates"
 * @param option the option's name without its dashes
 * @param value empty for a switch, or if the user has to fill it in
 * @param example what is printed in place of a value that the user has to fill in; it may be empty
 */
public record Remedy(String label, String option, String value, String example) {
    public Remedy(String label, String option, String value) {
        this(label, option, value, "");
    }

    /** A choice whose value the user has to fill in. */
    public static Remedy toFillIn(String label, String option, String example) {
        return new Remedy(label, option, "", example);
    }

    /** As it is typed into a shell. */
    public String asOption() {
        String text = Texts.printable(value.isEmpty() ? example : value).replaceAll("\\R", " ");
        String quoted = text.matches("[\\p{L}\\d_.:=-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
        return "--" + option + (text.isEmpty() ? "" : " " + quoted);
    }
}
