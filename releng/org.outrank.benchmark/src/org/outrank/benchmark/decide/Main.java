package org.outrank.benchmark.decide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.io.table.TableReader;

/** The benchmark of Decide. All its decision makers are synthetic. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark decide MODE PEOPLE SEED FRONTS INSTANCE...
              MODE      whole: with the product's own search; questions: on the reference front;
                        week: as questions, each person on every day in turn. End it in 5 for two more objectives.
              PEOPLE    of each kind; they take the days in turn, and grade or not, and slip or not
              FRONTS    a folder that keeps the reference fronts
              INSTANCE  a file or folder of instances, with their preferences beside them""";

    private static final int MANNERS = 4;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        if (arguments.length < 5 || !arguments[0].matches("(whole|questions|week)5?")) {
            System.err.println(USAGE);
            System.exit(2);
        }
        String mode = arguments[0];
        CaseFiles files = new CaseFiles(Optional.empty(), List.of(), new TableReader(System.err::println));
        List<ReferenceDay> days = new ArrayList<>();
        for (String source : List.of(arguments).subList(4, arguments.length)) {
            for (Case subject : files.read(Path.of(source))) {
                days.add(ReferenceDay.of(subject, mode.endsWith("5"), Path.of(arguments[3])));
            }
        }
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(arguments[2]));
        Map<String, List<SittingResult>> groups = new TreeMap<>();
        for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
            if (i > 0 && i % MANNERS == 0) {
                print(groups);
            }
            for (PersonKind kind : PersonKind.values()) {
                ReferenceDay day = days.get(mode.startsWith("week") ? 0 : (i / MANNERS + kind.ordinal()) % days.size());
                SittingResult.Manner manner = new SittingResult.Manner(i % 2 == 0, i % MANNERS >= 2);
                SittingResult.Client client = new SittingResult.Client(kind, manner, day, new Random(seeds.nextLong()));
                if (mode.startsWith("week")) {
                    days.stream()
                            .filter(client::canBeServed)
                            .forEach(next -> add(groups, next.name(), client.sitAtReference(next)));
                } else {
                    add(groups, mode.startsWith("whole") ? client.sit(day) : client.sitAtReference(day));
                }
            }
        }
        print(groups);
    }

    /** A long run prints what it has after each round of manners. */
    private static void print(Map<String, List<SittingResult>> groups) {
        System.out.printf("%n%-34s %8s %8s %8s %10s%n", "* held out", "sittings", "beaten %", "doubt %", "questions");
        groups.forEach(Main::print);
    }

    private static void add(Map<String, List<SittingResult>> groups, SittingResult sitting) {
        String slips = sitting.manner().slips() ? "with slips" : "no slips";
        add(groups, slips, sitting);
        add(groups, slips + (sitting.manner().graded() ? ", all graded" : ", all ungraded"), sitting);
        String kind = sitting.kind().name().toLowerCase(Locale.ROOT);
        add(groups, slips + ": " + kind + (sitting.kind().isHeldOut() ? "*" : ""), sitting);
        add(
                groups,
                sitting.doubt() < 0.04 ? "doubt 0-4%" : sitting.doubt() < 0.1 ? "doubt 4-10%" : "doubt over 10%",
                sitting);
    }

    private static void add(Map<String, List<SittingResult>> groups, String name, SittingResult sitting) {
        groups.computeIfAbsent(name, key -> new ArrayList<>()).add(sitting);
    }

    private static void print(String name, List<SittingResult> sittings) {
        System.out.printf(
                "%-34s %8d %8.1f %8.1f %10.1f%n",
                name,
                sittings.size(),
                mean(sittings, sitting -> sitting.beaten() ? 100 : 0),
                mean(sittings, sitting -> 100 * sitting.doubt()),
                mean(sittings, SittingResult::questions));
    }

    private static double mean(List<SittingResult> sittings, ToDoubleFunction<SittingResult> measure) {
        return sittings.stream().mapToDouble(measure).average().orElseThrow();
    }
}
