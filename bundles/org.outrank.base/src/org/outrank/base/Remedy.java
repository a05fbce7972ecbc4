package org.outrank.base;

/**
 * A choice that settles a notice or a fault. The command line prints it as an option, and the workbench offers it as a
 * link.
 *
 * @param label what choosing it says, such as "it holds due dates"
 * @param option the option's name without its dashes
 * @param value empty for a switch, or if the user has to fill it in
 */
public record Remedy(String label, String option, String value) {
    /** As it is typed into a shell. */
    public String asOption() {
        String text = Texts.printable(value).replaceAll("\\R", " ");
        String quoted = text.matches("[\\p{L}\\d_.:=-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
        return "--" + option + (text.isEmpty() ? "" : " " + quoted);
    }
}
