package org.outrank.study.editing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.io.text.YesNoText;

/** Reads what the analyst types into a field. Text that cannot be meant is refused with the reason. */
public final class TypedValues {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private TypedValues() {}

    /** Whether the text has the form of a number, and so is for {@link #number} to read or refuse. */
    public static boolean isNumber(String typed) {
        return NUMBER.matcher(typed.strip().replace('−', '-')).matches();
    }

    /** An empty text is a no. */
    public static boolean isYes(String typed) {
        return !typed.isBlank()
                && YesNoText.of(typed)
                        .orElseThrow(() -> new InputException(
                                "\"" + typed.strip() + "\" is neither yes nor no; enter one of the two."));
    }

    /** A finite number, with a decimal point or a decimal comma. */
    public static double number(String typed) {
        String text = typed.strip().replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new InputException((text.isEmpty() ? "The field is empty" : "\"" + text + "\" is no number")
                    + "; enter a number such as 12.5.");
        }
        if (MAYBE_THOUSANDS.matcher(text).matches()) {
            throw new InputException("\"" + text + "\" can be read in two ways; enter " + text.replace(",", "") + " or "
                    + text.replace(',', '.') + ".");
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new InputException("\"" + text + "\" is too large; enter a smaller number.");
        }
        // Adding 0 turns -0 into 0.
        return value + 0.0;
    }

    /** Empty for an empty field. */
    public static OptionalDouble optionalNumber(String typed) {
        return typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(typed));
    }

    /** A new name for what is now called {@code old}, which is one of the taken names. */
    public static String name(String typed, String old, List<String> taken) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new InputException("The name is empty; enter one.");
        }
        if (!name.equals(old) && taken.contains(name)) {
            throw new InputException("The name \"" + name + "\" is taken; enter another.");
        }
        return name;
    }
}
