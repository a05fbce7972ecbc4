package org.outrank.ui.table;

import org.outrank.study.validation.Finding;

/** The signs for errors and warnings, which tell them apart without colour. */
public final class SeverityIcons {
    public static final String ERROR = "✖ ";
    static final String WARNING = "▲ ";
    static final String NOTICE = "Note: ";
    public static final String ESTIMATE = "≈ ";

    private SeverityIcons() {}

    public static String of(Finding finding) {
        return finding.isError() ? ERROR : WARNING;
    }

    public static String message(Finding finding) {
        return of(finding) + finding.message();
    }
}
