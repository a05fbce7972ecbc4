package org.outrank.cli.terminal;

import java.io.BufferedReader;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** The process's own streams, and the person at its terminal. */
public final class Terminal {
    private static final File TTY = new File("/dev/tty");
    private static final String PROMPT = "Password: ";

    private Terminal() {}

    /** Unlike {@code System.out}, it tells of a failed write; but a reader that has seen enough is no failure. */
    public static PrintWriter out() {
        FileOutputStream stream = new FileOutputStream(FileDescriptor.out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    super.write(bytes, from, length);
                } catch (IOException e) {
                    if (!String.valueOf(e.getMessage()).matches("(?i).*pipe.*")) {
                        throw e;
                    }
                }
            }
        };
        return new PrintWriter(stream, false, charset(System.getProperties(), "stdout", System.console() != null));
    }

    public static PrintWriter err() {
        return new PrintWriter(System.err, true, charset(System.getProperties(), "stderr", System.console() != null));
    }

    /**
     * UTF-8, except on a Windows console, which shows only its code page. Java 17 names that page only for a stream
     * that goes to a console; later versions name the system's own page for any other.
     */
    public static Charset charset(Properties system, String stream, boolean hasConsole) {
        String page = system.getProperty("sun." + stream + ".encoding");
        String modern = system.getProperty(stream + ".encoding");
        if (page == null && modern != null && (hasConsole || !modern.equals(system.getProperty("native.encoding")))) {
            page = modern;
        }
        return isWindows(system) && page != null && Charset.isSupported(page)
                ? Charset.forName(page)
                : StandardCharsets.UTF_8;
    }

    /**
     * Asks without showing what is typed. Java offers its console only while neither input nor output is redirected;
     * then the terminal is asked directly, and without one the first line of the input is taken.
     */
    public static Optional<String> askPassword() {
        Console console = System.console();
        if (console != null) {
            return Optional.ofNullable(console.readPassword(PROMPT)).map(String::new);
        }
        if (isWindows(System.getProperties())) {
            return Optional.empty();
        }
        try {
            if (stty(Redirect.from(TTY), "-echo")) {
                try (InputStream typed = new FileInputStream(TTY);
                        PrintWriter shown = new PrintWriter(new FileOutputStream(TTY), true, StandardCharsets.UTF_8)) {
                    return askUnseen(Redirect.from(TTY), typed, shown);
                }
            }
            return stty(Redirect.INHERIT, "-echo") ? askUnseen(Redirect.INHERIT, System.in, err()) : line(System.in);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> askUnseen(Redirect terminal, InputStream typed, PrintWriter shown)
            throws IOException {
        // Ctrl+C must not leave the terminal silent.
        Thread restore = new Thread(() -> stty(terminal, "echo"));
        Runtime.getRuntime().addShutdownHook(restore);
        try {
            shown.print(PROMPT);
            shown.flush();
            return line(typed);
        } finally {
            stty(terminal, "echo");
            shown.println();
            Runtime.getRuntime().removeShutdownHook(restore);
        }
    }

    private static Optional<String> line(InputStream in) throws IOException {
        return Optional.ofNullable(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)).readLine());
    }

    /** False if it is no terminal. */
    private static boolean stty(Redirect terminal, String setting) {
        try {
            return new ProcessBuilder("stty", setting)
                            .redirectInput(terminal)
                            .redirectError(Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isWindows(Properties system) {
        return system.getProperty("os.name", "").startsWith("Windows");
    }
}
