package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What one call of the command line gave. */
public record CommandResult(int status, String out, String err) {
    public static CommandResult of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new CommandResult(status, out.toString(), err.toString());
    }

    /** With this as the standard input. */
    static CommandResult reading(String input, Object... arguments) {
        InputStream usual = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        try {
            return of(arguments);
        } finally {
            System.setIn(usual);
        }
    }

    JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
