package org.outrank.cli.history;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.cli.options.FileOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.cli.terminal.Terminal;
import org.outrank.history.DayRequest;
import org.outrank.history.Estimation;
import org.outrank.history.ExampleHistory;
import org.outrank.history.estimator.TimeAccuracy;
import org.outrank.history.source.HistorySource;
import org.outrank.history.trips.DateRange;
import org.outrank.history.trips.TripLog;
import org.outrank.io.SheetFiles;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.model.InstanceEntry;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.OpenStudy;
import org.outrank.study.history.Histories;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Estimates an instance from past trips. */
@Command(
        name = "history",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Estimates today's instance from past trips: time, reliability and risk of each driver on each delivery.",
            "Columns that no option names are taken from their headings; the result says which were used."
        })
public final class HistoryCommand implements Runnable {
    private static final String PASSWORD_VARIABLE = "OUTRANK_DB_PASSWORD";
    private static final int USUAL_PAST_DAYS = 10;

    @Parameters(
            paramLabel = "TRIPS",
            arity = "0..1",
            description = "A CSV, TSV or xlsx file, an SQLite file, or jdbc:postgresql://HOST:PORT/DATABASE.")
    private String trips = "";

    @Option(
            names = "--deliveries",
            paramLabel = "FILE",
            description =
                    "Today's deliveries, in the order of their requests, with any columns of solve's --tasks. With a database, also a SELECT.")
    private String deliveries = "";

    @Option(
            names = "--drivers",
            paramLabel = "FILE",
            description =
                    "The drivers on duty, with any columns of solve's --machines. With a database, also a SELECT.")
    private String drivers = "";

    @Option(
            names = "--day",
            paramLabel = "DAY",
            description =
                    "Plan this day of the history anew, from the trips before it. It gives deliveries and drivers.")
    private String day = "";

    @Option(
            names = "--from",
            paramLabel = "DAY",
            description = "The window's first day. Default: a year before its last.")
    private String from = "";

    @Option(
            names = "--to",
            paramLabel = "DAY",
            description = "The window's last day. Default: that of the newest trip.")
    private String to = "";

    @Option(
            names = "--min-trips",
            paramLabel = "N",
            description = "With fewer trips of a freight type, a driver's risk comes from wider rates. Default: 1.")
    private int leastTrips = 1;

    @Mixin
    private HistoryColumns columns;

    @Option(names = "--query", paramLabel = "SQL", description = "The SELECT that gives the trips of a database.")
    private String query = "";

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The database user. The password is read from " + PASSWORD_VARIABLE + ".")
    private String user = "";

    @Option(names = "--ask-password", description = "Ask for the password on the terminal.")
    private boolean askPassword;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "An .outrank study to add the instance to, made if there is none; or a CSV or xlsx file for it.")
    private @Nullable Path target;

    @Option(names = "--name", paramLabel = "NAME", description = "The instance's name in the study.")
    private String name = "";

    @Option(
            names = "--past-days",
            paramLabel = "N",
            description =
                    "Add the latest N days to the study's archive, to be judged. Default: none; with --archive, 10.")
    private @Nullable Integer pastDays;

    @Option(names = "--archive", paramLabel = "FILE", description = "Write the past days as a table of schedules.")
    private @Nullable Path archive;

    @Option(names = "--estimates", paramLabel = "FILE", description = "Write every estimate with what it rests on.")
    private @Nullable Path estimates;

    @Option(names = "--unusable", paramLabel = "FILE", description = "Write the unusable rows with their reasons.")
    private @Nullable Path unusable;

    @Option(
            names = "--example",
            paramLabel = "FOLDER",
            description = "Only write a small synthetic history into the folder.")
    private @Nullable Path example;

    @Mixin
    private FileOptions options;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (trips.isBlank() == (example == null)) {
            throw new InputException("Name the past trips, or ask for an example (--example FOLDER); one of the two.");
        }
        if (example != null) {
            printExample(ExampleHistory.writeTo(example));
            return;
        }
        DayRequest request = new DayRequest(
                deliveries,
                drivers,
                DateRange.day(day, "--day"),
                DateRange.day(from, "--from"),
                DateRange.day(to, "--to"),
                leastTrips);
        int days = Objects.requireNonNullElse(pastDays, archive == null ? 0 : USUAL_PAST_DAYS);
        if (days < 0) {
            throw new InputException("--past-days: give 0 or more, not " + days + ".");
        }
        HistorySource source = new HistorySource(trips, user, password(), columns.zone());
        checkTargets(source);
        TableReader reader = options.reader(output);
        Table table = source.trips(query, reader, columns.expected());
        TripLog log = new TripLog(table, columns.mapping(table), reader.progress());
        // First, since the list is needed most when the rest fails.
        write(unusable, log::unusableSheet);
        Estimation estimation = request.estimate(source, log, reader);
        PerformanceTable past = estimation.pastDays(days);
        write(estimates, estimation::estimateSheet);
        write(archive, () -> Estimation.sheet("Past days", past));
        if (target != null && StudyFiles.isStudy(target)) {
            addToStudy(target, estimation, past);
        } else if (target != null) {
            writeInstance(target, estimation);
        }
        print(estimation, past);
    }

    private String password() {
        if (!askPassword) {
            return Objects.requireNonNullElse(System.getenv(PASSWORD_VARIABLE), "");
        }
        return Terminal.askPassword()
                .orElseThrow(() -> new InputException(
                        "--ask-password found no terminal to ask on; set " + PASSWORD_VARIABLE + " instead."));
    }

    private void checkTargets(HistorySource source) {
        OverwriteGuard targets = new OverwriteGuard();
        source.file().ifPresent(targets::protect);
        Stream.of(deliveries, drivers)
                .map(File::new)
                .filter(File::isFile)
                .forEach(file -> targets.protect(file.toPath()));
        targets.claim("--output", target);
        targets.claim("--archive", archive);
        targets.claim("--estimates", estimates);
        targets.claim("--unusable", unusable);
    }

    private static void write(@Nullable Path file, Supplier<Sheet> sheet) {
        if (file != null) {
            SheetFiles.write(file, sheet.get());
        }
    }

    private void writeInstance(Path file, Estimation estimation) {
        List<Sheet> sheets = new ArrayList<>(List.of(estimation.instanceSheet()));
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            sheets.addAll(estimation.ruleSheets());
        } else if (!estimation.ruleSheets().isEmpty()) {
            output.notice(file + " has room for the pairs alone. To keep the day's rules, write a study or an xlsx"
                    + " file, or give solve the deliveries as --tasks and the drivers as --machines.");
        }
        SheetFiles.write(file, sheets.toArray(Sheet[]::new));
    }

    private void addToStudy(Path file, Estimation estimation, PerformanceTable past) {
        OpenStudy open = OpenStudy.openOrCreate(file);
        output.notice(open.commit("Import trip history", output::notice, () -> {
            InstanceEntry added = Histories.addInstance(
                    open.study(), name.isBlank() ? Histories.usualName(estimation) : name, estimation);
            int archived = Histories.archive(open.study(), past).size();
            return "Added instance \"" + added.getName() + "\" and " + Texts.count(archived, "past day") + " to " + file
                    + ".";
        }));
    }

    private void print(Estimation estimation, PerformanceTable past) {
        if (target == null) {
            output.notice("The instance was not kept; name a study or a file for it (--output FILE).");
        }
        TripLog log = estimation.experience().log();
        if (output.isJson()) {
            log.description().forEach(output::notice);
            output.json(HistoryJson.of(estimation, past));
            return;
        }
        log.description().forEach(output::line);
        output.line("");
        estimation.summary().forEach(output::line);
        output.line("");
        Stream.of(
                        Stream.of(log.reasonSheet()),
                        estimation.accuracy().map(TimeAccuracy::sheet).stream(),
                        Stream.of(
                                Estimation.sheet("References", estimation.references()),
                                Estimation.sheet("Past days", past)))
                .flatMap(sheets -> sheets)
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(output::table);
    }

    private void printExample(ExampleHistory files) {
        if (output.isJson()) {
            JsonObject document = new JsonObject();
            document.addProperty("trips", files.trips().toString());
            document.addProperty("deliveries", files.deliveries().toString());
            document.addProperty("drivers", files.drivers().toString());
            output.json(document);
        } else {
            output.line("Wrote a synthetic history: " + Texts.list(files.files()) + ".");
        }
    }
}
