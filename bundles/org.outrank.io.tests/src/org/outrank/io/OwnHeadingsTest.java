package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Setups;

/** A day as its planner keeps it, under names that the template does not use. */
class OwnHeadingsTest {
    private static final String TIMES = "Order,M,N/Menu,10,20/Flyer,30,40";

    @TempDir
    Path folder;

    @Test
    void aShopsOwnSheetsGiveTheWholeDay() throws IOException {
        write(
                "Orders",
                "Order,Paper,Due,Komori mins,Komori cost £,Old Ryobi mins,Old Ryobi cost £"
                        + "/Menu,Card,12:00,10,5,20,3/Flyer,Gloss,,30,9,,");
        write("Shifts", "Press,From,To/Komori,08:00,17:00/Old Ryobi,08:00,13:00");
        write("Changeovers", "From paper,To paper,Minutes/Card,Gloss,15");
        InstanceData data = read();
        Instance instance = data.instance();

        assertEquals(List.of("Komori", "Old Ryobi"), instance.machines());
        assertEquals(List.of("mins", "cost"), instance.measureNames());
        assertEquals(Map.of("mins", "mins", "cost", "£"), data.units());
        assertEquals(3, instance.value("cost", 0, 1));
        assertEquals(1, instance.allowedMachines(1).length);
        assertEquals(720, instance.day().task(0).due());
        assertEquals("Gloss", instance.day().task(1).family());
        assertEquals(780, instance.day().machine(1).until());
        assertEquals(
                new Setups.Builder().add("Card", "Gloss", -1, 15).build(),
                instance.day().setups());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_M-1,time_M-2,cost_M-1,cost_M-2",
                "M-1: run time (h),M-2: run time (h),M-1: cost,M-2: cost",
                "Time M-1,Time M-2,Waste M-1 %,Waste M-2 %"
            })
    void measuresMayStandSideBySide(String headings) throws IOException {
        write("day", "job," + headings + "/A,1,2,3,4/B,5,6,7,9");
        Instance instance = read().instance();
        assertEquals(List.of("M-1", "M-2"), instance.machines());
        assertEquals(7, instance.value(instance.measureNames().get(1), 1, 0));
    }

    @Test
    void theNamesNeedNotComeFirst() throws IOException {
        write("day", "N cost,N mins,M cost,M mins,Due,Order/4,2,3,1,12:00,A/9,6,7,5,,B");
        Instance instance = read().instance();
        assertEquals(List.of("A", "B"), instance.tasks());
        assertEquals(7, instance.value("cost", 1, 1));
        assertEquals(720, instance.day().task(0).due());
    }

    @Test
    void machinesWhoseNamesFormAGridStayMachines() throws IOException {
        write("day", "job,Van North,Van South,Truck North,Truck South/A,1,2,3,4/B,5,6,7,9");
        assertEquals(4, read().instance().machineCount());
    }

    @Test
    void aMatrixOfChangeoversByMachineStaysAMeasure() throws IOException {
        write("time", TIMES);
        write("Changeovers", TIMES);
        assertTrue(read().instance().measureNames().contains("Changeovers"));
    }

    @Test
    void pairsUnderTheNameOrdersStayPairs() throws IOException {
        write("Orders", "task,machine,duration,due/A,M,10,12:00/A,N,20,12:00");
        write("Shifts", "machine,from,until/M,08:00,17:00/N,09:00,17:00");
        assertEquals(540, read().instance().day().machine(1).from());
    }

    @Test
    void changeoversInAnotherUnitAreNotTakenForMinutes() throws IOException {
        write("time", TIMES);
        write("Changeovers", "From,To,Hours/Menu,Flyer,1");
        assertEquals(60, read().instance().day().setups().time(0));
    }

    @Test
    void neitherOfTwoTablesOfOneKindIsDropped() throws IOException {
        write("time", TIMES);
        write("Breaks", "machine,from,until/M,12:00,12:30");
        write("Maintenance", "machine,from,until/N,09:00,10:00");
        assertTrue(read().instance().day().machines().stream()
                .allMatch(rule -> rule.downtimes().size() == 1));

        write("Shifts", "machine,from,until/M,08:00,17:00");
        write("Rota", "machine,from,until/N,08:00,17:00");
        assertTrue(assertThrows(InputException.class, this::read).getMessage().contains("both describe the machines"));
    }

    private void write(String name, String rows) throws IOException {
        Files.writeString(folder.resolve(name + ".csv"), rows.replace('/', '\n'));
    }

    private InstanceData read() {
        return InstanceFiles.read(folder, new TableReader(notice -> {}));
    }
}
