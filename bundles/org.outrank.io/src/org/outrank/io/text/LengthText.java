package org.outrank.io.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.ReadSettings.DecimalMark;

/**
 * A length of time with its unit in words: "90 min", "1.5 h", "2 d 3 h".
 *
 * @param unit the last one that it names
 */
public record LengthText(double minutes, DurationUnit unit) {
    private static final Pattern AMOUNT = Pattern.compile("\\G\\h*(\\d+(?:[.,]\\d+)?)\\h*(\\p{L}+\\.?)");
    /** Metres, and names such as 3D or 2s. */
    private static final Pattern OTHER_MEANING = Pattern.compile("[\\d.,]+(\\h*[mMSHD]|[sd])\\.?");

    /** The mark settles a number such as 1,250. */
    public static Optional<LengthText> of(String text, DecimalMark usual) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0)) || Character.isDigit(text.charAt(text.length() - 1))) {
            return Optional.empty();
        }
        double minutes = 0;
        Optional<DurationUnit> unit = Optional.empty();
        int read = 0;
        for (Matcher amount = AMOUNT.matcher(text); amount.find(); read = amount.end()) {
            double number = NumberText.parseEither(amount.group(1), usual);
            unit = DurationUnit.ofWord(amount.group(2));
            minutes += unit.map(named -> named.toMinutes(number)).orElse(Double.NaN);
        }
        return read < text.length() || Double.isNaN(minutes)
                ? Optional.empty()
                : Optional.of(new LengthText(minutes, unit.orElseThrow()));
    }

    /** The same for a cell that need not hold a length of time. */
    public static Optional<LengthText> ofAnyCell(String text, DecimalMark usual) {
        return of(text, usual).filter(length -> !OTHER_MEANING.matcher(text).matches());
    }
}
