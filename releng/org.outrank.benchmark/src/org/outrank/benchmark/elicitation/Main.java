package org.outrank.benchmark.elicitation;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.relations.Relation;

/** The elicitation benchmark. Its decision makers are synthetic, except those of {@link RealPeople}. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark elicitation simulated [PEOPLE [SEED]] | cases FOLDER | speed
              | calibration PEOPLE|FOLDER QUESTIONS chosen|random [SEED]
              | people FILE tuning|held-out ROUNDS better|P [MAXIMISED...]""";

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        String mode = arguments.length == 0 ? "" : arguments[0];
        if (mode.equals("simulated")) {
            int people = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100;
            long first = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1000;
            simulated(people, first).forEach(Main::measure);
        } else if (mode.equals("cases") && arguments.length == 2) {
            cases(arguments[1]).forEach(Main::measure);
        } else if (mode.equals("calibration") && arguments.length >= 4) {
            long first = arguments.length > 4 ? Long.parseLong(arguments[4]) : 1000;
            (arguments[1].matches("\\d+") ? simulated(Integer.parseInt(arguments[1]), first) : cases(arguments[1]))
                    .forEach(people ->
                            Calibration.print(people, Integer.parseInt(arguments[2]), arguments[3].equals("chosen")));
        } else if (mode.equals("people") && arguments.length >= 5) {
            new RealPeople(Path.of(arguments[1]), List.of(arguments).subList(5, arguments.length))
                    .print(
                            arguments[2].equals("tuning"),
                            Integer.parseInt(arguments[3]),
                            Relation.valueOf(arguments[4].toUpperCase(Locale.ROOT)));
        } else if (mode.equals("speed")) {
            Speed.print();
        } else {
            System.err.println(USAGE);
            System.exit(2);
        }
    }

    /** A group with three criteria, and one with five. */
    private static List<List<OutrankingPerson>> simulated(int people, long first) {
        return Stream.of(3, 5)
                .map(criteria -> IntStream.range(0, people)
                        .mapToObj(i -> new Simulator(first + i).person(criteria, 10))
                        .toList())
                .toList();
    }

    private static Collection<List<OutrankingPerson>> cases(String folder) {
        return Cases.read(Path.of(folder)).stream()
                .collect(Collectors.groupingBy(person -> person.hidden().size()))
                .values();
    }

    /** The people have the same number of criteria. */
    private static void measure(List<OutrankingPerson> people) {
        List<Trial> trials = IntStream.range(0, people.size())
                .parallel()
                .mapToObj(i -> Trial.of(people.get(i), i))
                .toList();
        System.out.println(people.get(0).hidden().size() + " criteria, " + trials.size()
                + " people (mean and standard error, in percent)");
        line("consistent answers all restored", trials, trial -> trial.allRestored() ? 1 : 0);
        line("agreement after all pairs", trials, Trial::allPairs);
        line("  its cross-validated estimate", trials, Trial::estimate);
        line("after " + Trial.QUESTIONS + " chosen questions", trials, Trial::chosen);
        line("  points below all pairs", trials, trial -> trial.allPairs() - trial.chosen());
        line("after " + Trial.QUESTIONS + " random questions", trials, Trial::drawn);
        line("  points below chosen ones", trials, trial -> trial.chosen() - trial.drawn());
        line("when advised to stop", trials, trial -> trial.stop().agreement());
        line("  shown as settled then", trials, trial -> trial.stop().settled());
        System.out.printf(
                "    after %.1f questions%n",
                trials.stream()
                        .mapToInt(trial -> trial.stop().questions())
                        .average()
                        .orElseThrow());
        line("one answer in ten wrong", trials, Trial::withSlips);
        line("  points lost", trials, trial -> trial.allPairs() - trial.withSlips());
        System.out.printf(
                "  flagged: %d of %d wrong answers, and %d right ones%n%n",
                trials.stream().mapToInt(Trial::flagged).sum(),
                trials.stream().mapToInt(Trial::slips).sum(),
                trials.stream().mapToInt(Trial::accused).sum());
    }

    static <T> void line(String name, List<T> trials, ToDoubleFunction<T> measure) {
        double mean = trials.stream().mapToDouble(measure).average().orElseThrow();
        double squares = trials.stream()
                .mapToDouble(trial -> Math.pow(measure.applyAsDouble(trial) - mean, 2))
                .sum();
        double error = Math.sqrt(squares / trials.size() / Math.max(1, trials.size() - 1));
        System.out.printf("  %-34s %5.1f +- %.1f%n", name, 100 * mean, 100 * error);
    }
}
