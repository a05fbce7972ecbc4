package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.reading.TimeChoices;
import org.outrank.io.table.ReadSettings;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.imports.Import;
import org.outrank.study.mapping.Instances;

class NewOrderTest {
    private static final String ORDERS = """
            Order,Material,Qty,Turning min/pc,Milling min/pc,Due,%s
            A,Brass,20,13,,2026-12-25,%s
            B,Steel,10,2,3,2026-12-24,%s
            """;

    @TempDir
    Path folder;

    @Test
    void anOrderGetsWhatItsRowInTheListWouldGet() throws IOException {
        String words = ORDERS.formatted("Priority", "Low", "Normal");
        assertReadAsRow(words, "C,Steel,30,,5,2026-12-23,High");
        assertReadAsRow(words, "C,Brass,7,1.5,5,,");
        assertReadAsRow(ORDERS.formatted("Rank", "3", "2"), "C,Steel,30,4,,2026-12-23,1");
        assertReadAsRow(ORDERS.formatted("Rank", "3", "2"), "C,Steel,30,4,2,2026-12-23,1");
        assertReadAsRow(ORDERS.formatted("After,Wait (h)", ",", "A,1"), "C,Steel,30,4,2,2026-12-23,B,2");
    }

    @Test
    void whatIsMissingIsAskedForAndNotBorrowed() throws IOException {
        NewOrder order = order(read(ORDERS.formatted("Priority", "Low", "Normal")));
        String message = assertThrows(
                        InputException.class, () -> order.tasks(Map.of("Order", "C", "Milling min/pc", "5")))
                .getMessage();
        assertTrue(message.contains("Qty"), message);
        assertThrows(InputException.class, () -> order.tasks(Map.of("Order", "C", "Qty", "5")));
    }

    @Test
    void anOrderOfTwoStepsHasOneWeight() throws IOException {
        NewOrder order = order(read(ORDERS.formatted("Priority", "Low", "Normal")));
        List<String> cells = new ArrayList<>(List.of("C,Steel,30,4,2,2026-12-23,Normal".split(",")));
        Map<String, String> typed = new HashMap<>();
        order.headings().forEach(heading -> typed.put(heading, cells.remove(0)));
        List<String> weights = order.describe(order.tasks(typed)).stream()
                .filter(line -> line.contains("weight"))
                .toList();
        assertEquals(1, weights.size(), weights.toString());
        assertTrue(weights.get(0).contains("the order's weight"), weights.toString());
    }

    private void assertReadAsRow(String list, String row) throws IOException {
        InstanceEntry entry = read(list);
        NewOrder order = order(entry);
        Map<String, String> typed = new HashMap<>();
        List<String> cells = new ArrayList<>(List.of(row.split(",", -1)));
        order.headings().forEach(heading -> typed.put(heading, cells.remove(0)));
        Instance actual = Instances.instance(entry);
        for (Event event : order.tasks(typed)) {
            actual = event.applyTo(actual, new DispatchedPlan(List.of()));
        }

        Instance expected = Instances.instance(read(list + row));
        assertEquals(expected.tasks(), actual.tasks());
        assertArrayEquals(expected.matrix("time"), actual.matrix("time"));
        assertEquals(expected.day().tasks(), actual.day().tasks());
        assertEquals(expected.day().precedence(), actual.day().precedence());
        assertEquals(expected.columns(), actual.columns());
    }

    private static NewOrder order(InstanceEntry entry) {
        return NewOrder.of(entry, Instances.problem(entry)).orElseThrow();
    }

    private InstanceEntry read(String list) throws IOException {
        Path machines = Files.writeString(folder.resolve("machines.csv"), """
                Machine,Type,Speed factor,Materials
                Lathe,Turning,1,"Steel, Brass"
                Mill 1,Milling,1.25,"Steel, Brass"
                Mill 2,Milling,0.5,Steel
                """);
        InstanceTables tables = InstanceTables.open(
                List.of(Files.writeString(folder.resolve("orders.csv"), list)),
                Map.of(TableKind.MACHINES, machines),
                ReadSettings.DETECT,
                Progress.NONE);
        Proposal proposal = Proposal.of(tables, InstanceReading.NONE.with(TimeChoices.NONE.withStart("2026-12-21")));
        Study study = StudyFiles.create("Shop");
        Import.of("Week", "", proposal).change().apply(study, Notices.NONE);
        return study.getInstances().get(0);
    }
}
