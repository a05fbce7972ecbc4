package org.outrank.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.outrank.base.InputException;
import org.outrank.base.Memory;
import org.outrank.cli.decide.DecideCommand;
import org.outrank.cli.elicitation.AskCommand;
import org.outrank.cli.elicitation.InferCommand;
import org.outrank.cli.experiment.ExperimentCommand;
import org.outrank.cli.experiment.GenerateCommand;
import org.outrank.cli.graph.ExplainCommand;
import org.outrank.cli.graph.GraphCommand;
import org.outrank.cli.graph.RelateCommand;
import org.outrank.cli.history.HistoryCommand;
import org.outrank.cli.imports.ImportCommand;
import org.outrank.cli.imports.TemplateCommand;
import org.outrank.cli.solving.ReplanCommand;
import org.outrank.cli.solving.ReportCommand;
import org.outrank.cli.solving.SolveCommand;
import org.outrank.cli.terminal.Terminal;
import org.outrank.internal.api.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line. It runs on a plain class path: no display, no workspace, and as many at once as one likes. */
@Command(
        name = "outrank",
        version = "Outrank Workbench 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        description = {
            "Infers a decision maker's preferences and finds the schedule that suits them best.",
            "With no arguments, or with a study file, it opens the workbench."
        },
        subcommands = {
            DecideCommand.class,
            RelateCommand.class,
            InferCommand.class,
            AskCommand.class,
            SolveCommand.class,
            ReplanCommand.class,
            ExplainCommand.class,
            GraphCommand.class,
            ReportCommand.class,
            ImportCommand.class,
            TemplateCommand.class,
            HistoryCommand.class,
            GenerateCommand.class,
            ExperimentCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter err = Terminal.err();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (Memory.ranOut(failure)) {
                // Whoever waits for that thread might wait for ever.
                Runtime.getRuntime().halt(refuse(err, Memory.advice()));
            }
            failure.printStackTrace(err);
        });
        System.exit(
                isGarbled(arguments)
                        ? refuse(
                                err,
                                "An argument has letters that this locale cannot hold. Choose an installed one"
                                        + " with UTF-8, as in LC_ALL=C.UTF-8; locale -a lists them.")
                        : run(Terminal.out(), err, arguments));
    }

    /** Returns the exit status: 0 done, 2 bad input or usage, 1 anything else. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Plugins.enable();
        int status;
        try {
            status = new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        if (failure instanceof InputException input) {
                            return refuse(err, input.getMessage());
                        }
                        if (Memory.ranOut(failure)) {
                            return refuse(err, Memory.advice());
                        }
                        throw failure;
                    })
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            status = refuse(err, Memory.advice());
        }
        if (out.checkError()) {
            err.println("outrank: The output could not be written in full. Check where it goes; the disk may be full.");
            status = status == ExitCode.OK ? ExitCode.SOFTWARE : status;
        }
        err.flush();
        return status;
    }

    /** Java has then put a replacement mark for each such letter, which must not be saved as a name. */
    private static boolean isGarbled(String[] arguments) {
        return !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                && Arrays.stream(arguments).anyMatch(argument -> argument.indexOf('\uFFFD') >= 0);
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("outrank: " + message);
        return ExitCode.USAGE;
    }
}
