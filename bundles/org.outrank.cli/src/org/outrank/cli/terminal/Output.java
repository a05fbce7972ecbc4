package org.outrank.cli.terminal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.outrank.base.Notice;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's mixin for all that it prints: results to standard output, notices and progress to standard error. */
public final class Output {
    private static final long NANOS_BETWEEN_REPORTS = 2_000_000_000L;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print the result as one JSON document.")
    private boolean json;

    private long lastReport;

    /** Writes one JSON document. */
    public interface JsonContent {
        void writeTo(JsonWriter json) throws IOException;
    }

    public boolean isJson() {
        return json;
    }

    /** A JSON number without the noise of binary arithmetic, and whole where it is whole. */
    public static JsonPrimitive number(double value) {
        return new JsonPrimitive(new BigDecimal(Texts.number(value)));
    }

    public void json(JsonElement document) {
        new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(document, out());
        out().println();
    }

    /** For a document that is too large to hold as a tree. */
    public void streamJson(JsonContent content) {
        JsonWriter writer = new JsonWriter(out());
        writer.setIndent("  ");
        try {
            content.writeTo(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out().println();
    }

    public void line(String text) {
        out().println(text);
    }

    /** Prints aligned columns and an empty line. */
    public void table(Sheet sheet) {
        List<List<String>> lines = new ArrayList<>(List.of(sheet.header()));
        sheet.rows().forEach(row -> lines.add(row.stream().map(Sheet::shown).toList()));
        StringBuilder format = new StringBuilder();
        for (int column = 0; column < sheet.header().size(); column++) {
            int width = 1;
            for (List<String> cells : lines) {
                width = Math.max(width, cells.get(column).length());
            }
            format.append(sheet.isNumeric(column) ? "%" : "%-").append(width).append("s  ");
        }
        lines.forEach(cells -> line(format.toString().formatted(cells.toArray()).stripTrailing()));
        line("");
    }

    public void notice(String text) {
        command.commandLine().getErr().println("Notice: " + text);
    }

    public void notice(Notice notice) {
        notice(notice.withOptions());
    }

    /** Prints a line every two seconds, so that quick work prints none. */
    public Progress progress() {
        lastReport = System.nanoTime();
        return this::report;
    }

    /** Tells a result on the way at once, beside the progress. */
    public synchronized void interim(String text) {
        lastReport = System.nanoTime();
        command.commandLine().getErr().println(text);
    }

    private synchronized void report(double fraction, String message) {
        if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            command.commandLine().getErr().println(Math.round(100 * fraction) + "% " + message);
        }
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }
}
