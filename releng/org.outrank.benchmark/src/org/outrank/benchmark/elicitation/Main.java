package org.outrank.benchmark.elicitation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The elicitation benchmark. All its decision makers are synthetic. */
public final class Main {
    private static final String USAGE =
            "usage: releng/benchmark elicitation simulated [PEOPLE [SEED]] | cases FOLDER | speed";

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        String mode = arguments.length == 0 ? "" : arguments[0];
        if (mode.equals("simulated")) {
            int people = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100;
            long first = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1000;
            for (int criteria : new int[] {3, 5}) {
                measure(IntStream.range(0, people)
                        .mapToObj(i -> new Simulator(first + i).person(criteria, 10))
                        .toList());
            }
        } else if (mode.equals("cases") && arguments.length == 2) {
            Cases.read(Path.of(arguments[1])).stream()
                    .collect(Collectors.groupingBy(person -> person.hidden().size()))
                    .values()
                    .forEach(Main::measure);
        } else if (mode.equals("speed")) {
            Speed.print();
        } else {
            System.err.println(USAGE);
            System.exit(2);
        }
    }

    /** The people have the same number of criteria. */
    private static void measure(List<Person> people) {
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

    private static void line(String name, List<Trial> trials, ToDoubleFunction<Trial> measure) {
        double mean = trials.stream().mapToDouble(measure).average().orElseThrow();
        double squares = trials.stream()
                .mapToDouble(trial -> Math.pow(measure.applyAsDouble(trial) - mean, 2))
                .sum();
        double error = Math.sqrt(squares / trials.size() / Math.max(1, trials.size() - 1));
        System.out.printf("  %-34s %5.1f +- %.1f%n", name, 100 * mean, 100 * error);
    }
}
