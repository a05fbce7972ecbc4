package org.outrank.sirius.services;

import java.util.Locale;

/** Wording that both diagrams share. */
final class Labels {
    private Labels() {}

    static String credibilities(double along, double against) {
        return String.format(Locale.ROOT, "%.2f / %.2f", along, against);
    }
}
