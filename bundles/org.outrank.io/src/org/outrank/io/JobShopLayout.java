package org.outrank.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.TextFiles;
import org.outrank.scheduling.Precedence;

/**
 * Flexible job shops, as Brandimarte wrote them: "jobs machines", then a line a job with its number of steps, and for
 * each step a count and that many "machine time" pairs. The machines count from 0, or from 1 if their numbers show it.
 */
final class JobShopLayout {
    private static final Pattern START =
            Pattern.compile("\\d+\\h+\\d+(\\h+[\\d.]+)?\\h*\\R\\s*\\d[\\d.\\h]*(?<end>\\R|$)");

    private final Path file;
    private final NumberLines lines;
    private final List<Operation> operations = new ArrayList<>();

    /** @param times by the machine's number */
    private record Operation(int job, int step, Map<Integer, Double> times) {}

    private JobShopLayout(Path file, String text) {
        this.file = file;
        lines = new NumberLines(file, text);
    }

    /** A matrix may stand under its sizes too, so the first job must be sound as far as it can be seen. */
    static boolean fits(String beginning) {
        Matcher start = START.matcher(beginning);
        if (!start.lookingAt()) {
            return false;
        }
        JobShopLayout trial = new JobShopLayout(Path.of(""), beginning);
        try {
            trial.readJob(0, trial.lines.count(trial.lines.next(), 1));
            return true;
        } catch (InputException e) {
            return start.group("end").isEmpty() && trial.operations.size() > 1;
        }
    }

    static InstanceData read(Path file, TableReader reader) {
        return new JobShopLayout(file, TextFiles.read(file, reader.settings().encoding(), reader.notices()))
                .read(reader.notices());
    }

    private InstanceData read(Notices notices) {
        String[] sizes = lines.next();
        int jobs = lines.count(sizes, 0);
        int machines = lines.count(sizes, 1);
        for (int job = 0; job < jobs; job++) {
            readJob(job, machines);
        }
        if (lines.next().length > 0) {
            throw lines.fault(0, "more follows the " + jobs + " jobs; remove it, or correct the first line.");
        }
        InstanceBuilder.checkSize(file.toString(), (long) operations.size() * machines);
        int first = firstMachine(machines);
        InstanceBuilder builder = new InstanceBuilder(
                file.toString(),
                operations.stream()
                        .map(each -> (each.job + first) + "_" + (each.step + first))
                        .toList(),
                IntStream.range(first, first + machines)
                        .mapToObj(String::valueOf)
                        .toList(),
                List.of(Measures.TIME));
        List<Precedence.Step> links = new ArrayList<>();
        for (int task = 0; task < operations.size(); task++) {
            for (Map.Entry<Integer, Double> pair : operations.get(task).times.entrySet()) {
                builder.set(0, task, pair.getKey() - first, pair.getValue());
            }
            if (operations.get(task).step > 0) {
                links.add(new Precedence.Step(task, List.of(task - 1), 0));
            }
        }
        InstanceData data = builder.build(notices).measures();
        return data.with(data.instance().with(data.instance().day().with(new Precedence(links))));
    }

    private int firstMachine(int machines) {
        boolean fromOne = operations.stream().anyMatch(each -> each.times.containsKey(machines));
        if (fromOne && operations.stream().anyMatch(each -> each.times.containsKey(0))) {
            throw new InputException(file + ": the first line says " + machines
                    + " machines, but they are numbered from 0 to " + machines + "; correct one.");
        }
        return fromOne ? 1 : 0;
    }

    private void readJob(int job, int machines) {
        String[] words = lines.next();
        if (words.length == 0) {
            throw lines.fault(
                    0, "the file ends after " + Texts.count(job, "job") + "; add the rest, or correct the first line.");
        }
        int steps = atLeastOne(words, 0, "a job needs a step");
        int at = 1;
        for (int step = 0; step < steps; step++) {
            requireWord(words, at);
            int choices = atLeastOne(words, at++, "a step needs a machine");
            Map<Integer, Double> times = new LinkedHashMap<>();
            for (int choice = 0; choice < choices; choice++, at += 2) {
                requireWord(words, at + 1);
                int machine = lines.count(words, at);
                if (machine > machines || times.put(machine, lines.time(words, at + 1)) != null) {
                    throw lines.fault(
                            at, "name each of a step's machines once, by a number from 0 to " + (machines - 1) + ".");
                }
            }
            operations.add(new Operation(job, step, times));
        }
        if (at < words.length) {
            throw lines.fault(at, "more follows the job's steps; remove it, or correct their number.");
        }
    }

    private int atLeastOne(String[] words, int at, String rule) {
        int count = lines.count(words, at);
        if (count == 0) {
            throw lines.fault(at, rule + "; enter 1 or more.");
        }
        return count;
    }

    private void requireWord(String[] words, int at) {
        if (at >= words.length) {
            throw lines.fault(words.length - 1, "the line ends within a step; add the rest, or correct the counts.");
        }
    }
}
