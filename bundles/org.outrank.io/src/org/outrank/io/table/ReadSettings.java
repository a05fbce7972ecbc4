package org.outrank.io.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user has settled about a file. Whatever is null is found out from the file. */
public record ReadSettings(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dates,
        @Nullable String sheet,
        @Nullable Integer headerRow) {
    /** Nothing is settled. */
    public static final ReadSettings DETECT = new ReadSettings(null, null, null, null, null, null);

    /** The same settings for another sheet, or with null for whichever fits. */
    public ReadSettings onSheet(@Nullable String name) {
        return new ReadSettings(encoding, separator, decimal, dates, name, headerRow);
    }

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The order of day, month and year in a date such as 01/02/03. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
