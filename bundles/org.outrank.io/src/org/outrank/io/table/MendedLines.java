package org.outrank.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.UnaryOperator;

/** Text in which each line is changed before it is parsed. */
final class MendedLines extends Reader {
    private final BufferedReader in;
    private final UnaryOperator<String> mend;
    private String line = "";
    private int at;

    MendedLines(Reader in, UnaryOperator<String> mend) {
        this.in = new BufferedReader(in);
        this.mend = mend;
    }

    @Override
    public int read(char[] buffer, int from, int most) throws IOException {
        if (at == line.length()) {
            String next = in.readLine();
            if (next == null) {
                return -1;
            }
            line = mend.apply(next) + "\n";
            at = 0;
        }
        int count = Math.min(most, line.length() - at);
        line.getChars(at, at + count, buffer, from);
        at += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
