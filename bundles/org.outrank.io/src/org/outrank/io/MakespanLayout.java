package org.outrank.io;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.Notices;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.TextFiles;
import org.outrank.scheduling.Setups;

/**
 * Fanjul-Peyro and Ruiz's instances: "tasks machines 1", then the machines again, then a line a task of "machine time"
 * pairs. Vallada and Ruiz's go on with "SSD", and for each machine "Mk" and a square matrix of set-ups. Braun and
 * others' have "tasks machines 0", then a time a line, task by task; without the first line they are 512 tasks on 16.
 */
final class MakespanLayout {
    private static final Pattern START = Pattern.compile("\\d+\\h+\\d+(\\h+\\d+)?\\h*\\R\\s*\\d+\\h*\\R");
    private static final String LONE_TIME = "\\s*\\d+(\\.\\d*)?([eE][+-]?\\d+)?\\h*(\\R|$)";
    private static final Pattern BRAUN =
            Pattern.compile("(?<sizes>\\d+\\h+\\d+(\\h+\\d+)?\\h*\\R)?(" + LONE_TIME + "){2}");
    private static final int BRAUN_TASKS = 512;
    private static final int BRAUN_MACHINES = 16;

    private final Path file;
    private final NumberLines lines;

    private MakespanLayout(Path file, String text) {
        this.file = file;
        lines = new NumberLines(file, text);
    }

    static boolean fits(String beginning) {
        return START.matcher(beginning).lookingAt() || BRAUN.matcher(beginning).lookingAt();
    }

    static InstanceData read(Path file, TableReader reader) {
        MakespanLayout layout =
                new MakespanLayout(file, TextFiles.read(file, reader.settings().encoding(), reader.notices()));
        Matcher braun = BRAUN.matcher(reader.beginning(file));
        return braun.lookingAt()
                ? layout.readBraun(braun.group("sizes") != null, reader.notices())
                : layout.read(reader.notices());
    }

    private InstanceData readBraun(boolean sized, Notices notices) {
        String[] sizes = sized ? lines.next() : new String[0];
        int tasks = sized ? lines.count(sizes, 0) : BRAUN_TASKS;
        int machines = sized ? lines.count(sizes, 1) : BRAUN_MACHINES;
        InstanceBuilder builder = builder(tasks, machines);
        String rule = tasks + " tasks on " + machines + " machines need " + tasks * machines
                + " times, one a line; correct them, or give the numbers of tasks and machines in the first line.";
        for (int pair = 0; pair < tasks * machines; pair++) {
            String[] words = lines.next();
            if (words.length != 1) {
                throw lines.fault(0, (words.length == 0 ? "the file ends, but " : "") + rule);
            }
            builder.set(0, pair / machines, pair % machines, lines.time(words, 0));
        }
        if (lines.next().length > 0) {
            throw lines.fault(0, "more follows, but " + rule);
        }
        return builder.build(notices).measures();
    }

    private InstanceBuilder builder(int tasks, int machines) {
        InstanceBuilder.checkSize(file.toString(), (long) tasks * machines);
        return new InstanceBuilder(
                file.toString(),
                InstanceBuilder.numbered(tasks),
                InstanceBuilder.numbered(machines),
                List.of(Measures.TIME));
    }

    private InstanceData read(Notices notices) {
        String[] sizes = lines.next();
        int tasks = lines.count(sizes, 0);
        int machines = lines.count(sizes, 1);
        InstanceBuilder builder = builder(tasks, machines);
        if (lines.count(lines.next(), 0) != machines) {
            throw lines.fault(0, "the first line says " + machines + " machines; repeat that number here.");
        }
        for (int task = 0; task < tasks; task++) {
            String[] words = lines.next();
            if (words.length == 0) {
                throw lines.fault(
                        0,
                        "the file ends after " + task + " of " + tasks
                                + " tasks; add the rest, or correct the first line.");
            }
            readTask(words, task, machines, builder);
        }
        String[] rest = lines.next();
        Setups setups = Setups.NONE;
        if (rest.length == 1 && rest[0].equalsIgnoreCase("SSD")) {
            setups = readSetups(tasks, machines);
            rest = lines.next();
        }
        if (rest.length > 0) {
            throw lines.fault(0, "more follows the " + tasks + " tasks; remove it, or correct the first line.");
        }
        InstanceData data = builder.build(notices).measures();
        return data.with(data.instance().with(data.instance().day().with(setups)));
    }

    private Setups readSetups(int tasks, int machines) {
        InstanceBuilder.checkSize(file.toString(), (long) tasks * tasks * machines);
        List<String> names = InstanceBuilder.numbered(tasks);
        Setups.Builder setups = new Setups.Builder();
        for (int machine = 0; machine < machines; machine++) {
            if (!String.join("", lines.next()).equalsIgnoreCase("M" + machine)) {
                throw lines.fault(
                        0, "the set-ups of machine " + machine + " should begin here; write M" + machine + ".");
            }
            for (int before = 0; before < tasks; before++) {
                String[] words = lines.next();
                if (words.length != tasks) {
                    throw lines.fault(
                            0, "a row of set-ups needs a number for each of the " + tasks + " tasks; correct it.");
                }
                for (int after = 0; after < tasks; after++) {
                    double time = lines.time(words, after);
                    if (time > 0 && before != after) {
                        setups.add(names.get(before), names.get(after), machine, time);
                    }
                }
            }
        }
        return setups.build();
    }

    private void readTask(String[] words, int task, int machines, InstanceBuilder builder) {
        if (words.length % 2 != 0) {
            throw lines.fault(words.length - 1, "a machine lacks its time; write pairs of machine and time.");
        }
        BitSet seen = new BitSet();
        for (int at = 0; at < words.length; at += 2) {
            int machine = lines.count(words, at);
            if (machine >= machines || seen.get(machine)) {
                throw lines.fault(at, "name each machine at most once, by a number from 0 to " + (machines - 1) + ".");
            }
            seen.set(machine);
            builder.set(0, task, machine, lines.time(words, at + 1));
        }
    }
}
