package org.outrank.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;

/** The lines of a benchmark's file, which hold numbers between spaces. */
final class NumberLines {
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
    private static final Pattern TIME = Pattern.compile("\\d{1,15}(\\.\\d*)?([eE][+-]?\\d\\d?)?");

    private final Path file;
    private final Iterator<String> lines;
    private int line;

    NumberLines(Path file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    double time(String[] words, int at) {
        if (!TIME.matcher(words[at]).matches()) {
            throw fault(at, Labels.quote(words[at]) + " is negative or not a number; correct it.");
        }
        return Double.parseDouble(words[at]);
    }

    /** The words of the next line that has any; none at the end of the file. */
    String[] next() {
        while (lines.hasNext()) {
            line++;
            String text = Labels.clean(lines.next());
            if (!text.isEmpty()) {
                return SPACES.split(text);
            }
        }
        return new String[0];
    }

    int count(String[] words, int at) {
        if (!COUNT.matcher(words[at]).matches()) {
            throw fault(at, Labels.quote(words[at]) + " is not a whole number of at most nine digits; correct it.");
        }
        return Integer.parseInt(words[at]);
    }

    InputException fault(int word, String causeAndRemedy) {
        return new InputException(file + ": row " + line + ", column " + (word + 1) + ": " + causeAndRemedy);
    }
}
