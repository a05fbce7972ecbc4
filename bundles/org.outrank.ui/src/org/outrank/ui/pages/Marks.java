package org.outrank.ui.pages;

import org.outrank.study.Finding;

/** The signs for errors and warnings, which tell them apart without colour. */
final class Marks {
    static final String ERROR = "✖ ";
    static final String WARNING = "▲ ";
    static final String ESTIMATE = "≈ ";

    private Marks() {}

    static String of(Finding finding) {
        return finding.isError() ? ERROR : WARNING;
    }

    static String message(Finding finding) {
        return of(finding) + finding.message();
    }
}
