package org.outrank.cli.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import org.outrank.base.InputException;
import org.outrank.io.day.DayTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a workbook to fill in. */
@Command(
        name = "template",
        description =
                "Writes a workbook to fill in: a day with its times, shifts, pauses and set-ups, or a list of orders.")
public final class TemplateCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The new .xlsx file.")
    private Path file;

    @Option(names = "--list", description = "A list of orders with its machines and changeovers, in place of matrices.")
    private boolean list;

    @Override
    public void run() {
        if (Files.exists(file)) {
            throw new InputException(file + ": there is such a file already; choose another name.");
        }
        if (list) {
            DayTemplate.writeLists(file);
        } else {
            DayTemplate.write(file);
        }
    }
}
