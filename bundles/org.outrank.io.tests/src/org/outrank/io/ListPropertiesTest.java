package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.io.formula.Requirement;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.ReadSettings;
import org.outrank.scheduling.Instance;

/** Random lists, whose operands also have headings that mean something else to the vocabulary. */
class ListPropertiesTest {
    private static final List<String> HEADINGS = List.of(
            "Weight",
            "Time",
            "Rate",
            "Start",
            "End",
            "Cost",
            "Qty",
            "Speed",
            "Capacity",
            "Priority",
            "Step",
            "After",
            "Line",
            "x");
    private static final int PRODUCTS = 3;

    @TempDir
    Path folder;

    private final StringBuilder pairs = new StringBuilder("task,machine,time,cost,due\n");

    @RepeatedTest(40)
    void aListGivesTheSameInstanceAsItsPairs(RepetitionInfo repetition) throws IOException {
        Instance listed = instance(randomList(new Random(repetition.getCurrentRepetition())));

        assertSame(instance(Proposal.of(open(file("pairs", pairs), Map.of()), InstanceReading.NONE)), listed);
    }

    @RepeatedTest(40)
    void aSavedReadingReadsTheSameAgain(RepetitionInfo repetition) throws IOException {
        Proposal first = randomList(new Random(-repetition.getCurrentRepetition()));
        KeptReading.Applied applied =
                KeptReading.parse(first.toKeep().text()).apply(open(folder.resolve("week.csv"), Map.of()));
        Proposal again = Proposal.of(applied.tables(), applied.settled());

        assertSame(instance(first), instance(again));
        assertEquals(instance(first).columns(), instance(again).columns());
    }

    @Test
    void aSavedReadingKeepsCodesThatLookLikeNumbers() throws IOException {
        Path orders = file("week", "Job;Product;Tool;Qty\na;100.205;102;10\n");
        Path machines = file("lines", "Line,Tools\nL1,\"101,102\"\nL2,103\n");
        Path rates = file("norms", "Product;Line;u\n100.205;L1;2,500\n100.205;L2;1,500\n");
        Proposal first = Proposal.of(
                open(orders, Map.of(TableKind.MACHINES, machines, TableKind.RATES, rates)),
                InstanceReading.NONE
                        .withFormulas(List.of("time=[Qty]*[u]"))
                        .withRequirements(List.of(new Requirement("Tool", "Tools"))));
        KeptReading.Applied applied = KeptReading.parse(first.toKeep().text()).apply(open(orders, Map.of()));

        assertArrayEquals(
                new double[] {25, Double.NaN},
                instance(Proposal.of(applied.tables(), applied.settled())).matrix("time"));
    }

    /** Writes its pairs too. The first task and the first machine allow everything, so that all appear there in order. */
    private Proposal randomList(Random random) throws IOException {
        List<String> headings = new ArrayList<>(HEADINGS);
        Collections.shuffle(headings, random);
        StringBuilder orders = new StringBuilder("Ref,Kind,Needs,Due," + headings.get(0) + "\n");
        StringBuilder machines = new StringBuilder("Kiln,Offers," + headings.get(1) + "," + headings.get(2) + "\n");
        StringBuilder rates = new StringBuilder("Kind,Where," + headings.get(3) + "\n");
        int count = 1 + random.nextInt(4);
        int[] speeds = random.ints(count, 1, 9).toArray();
        int[] wages = random.ints(count, 1, 90).toArray();
        double[][] rateOf = new double[count][PRODUCTS];
        for (int machine = 0; machine < count; machine++) {
            machines.append("K" + machine + (machine % 2 == 0 ? ",a|b," : ",a,") + speeds[machine] + ","
                    + wages[machine] + "\n");
            for (int product = 0; product < PRODUCTS; product++) {
                boolean filled = machine == 0 || product == 0 || random.nextBoolean();
                rateOf[machine][product] = filled ? (1 + random.nextInt(20)) / 4.0 : Double.NaN;
                if (filled || random.nextBoolean()) {
                    rates.append(
                            "P" + product + ",K" + machine + "," + (filled ? rateOf[machine][product] : "") + "\n");
                }
            }
        }
        for (int task = 0, tasks = 2 + random.nextInt(6); task < tasks; task++) {
            int product = task == 0 ? 0 : random.nextInt(PRODUCTS);
            boolean rare = task > 0 && random.nextBoolean();
            int amount = 1 + random.nextInt(99);
            int due = random.nextInt(500);
            orders.append("T" + task + ",P" + product + (rare ? ",b," : ",a,") + due + "," + amount + "\n");
            for (int machine = 0; machine < count; machine += rare ? 2 : 1) {
                double time = 2 + amount * rateOf[machine][product] / speeds[machine];
                if (!Double.isNaN(time)) {
                    pairs.append(
                            "T" + task + ",K" + machine + "," + time + "," + time * wages[machine] + "," + due + "\n");
                }
            }
        }
        return Proposal.of(
                open(
                        file("week", orders),
                        Map.of(TableKind.MACHINES, file("kilns", machines), TableKind.RATES, file("norms", rates))),
                InstanceReading.NONE
                        .withFormulas(List.of(
                                "time=2+[" + headings.get(0) + "]*[" + headings.get(3) + "]/[" + headings.get(1) + "]",
                                "cost=time*[" + headings.get(2) + "]"))
                        .withRequirements(List.of(new Requirement("Needs", "Offers"))));
    }

    private static void assertSame(Instance expected, Instance actual) {
        assertEquals(expected.tasks(), actual.tasks());
        assertEquals(expected.machines(), actual.machines());
        List.of("time", "cost").forEach(name -> assertArrayEquals(expected.matrix(name), actual.matrix(name), 1e-9));
        assertEquals(expected.day(), actual.day());
    }

    private static Instance instance(Proposal proposal) {
        return proposal.require(Notices.NONE).instance();
    }

    private static InstanceTables open(Path file, Map<TableKind, Path> beside) {
        return InstanceTables.open(List.of(file), beside, ReadSettings.DETECT, Progress.NONE);
    }

    private Path file(String name, CharSequence text) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), text);
    }
}
