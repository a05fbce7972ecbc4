package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Shift;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;

/** Grids of rates, hours in one cell, and one week after another. */
class PlannersLayoutsTest {
    private static final String ORDERS = "Order,Material,Qty\nA,Steel,20\nB,Brass,10\n";
    private static final String MACHINES = "Machine\nL1\nL2\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Pieces per hour.csv,Material", "rates.csv,pcs/h"})
    void readsRatesWithAColumnForEachMachine(String name, String corner) throws IOException {
        Path rates = file(name, corner + ",L2,L1\nSteel,40,10\nbrass,5,\n");
        String formula = "time (h)=[Qty]/[" + (corner.equals("pcs/h") ? corner : "Pieces per hour") + "]";

        Instance listed =
                imported(ORDERS, "--machines", file("m.csv", MACHINES), "--rates", rates, "--measure", formula);
        Instance unlisted = imported(ORDERS, "--rates", rates, "--measure", formula);

        assertEquals("[2.0, 0.5, NaN, 2.0]", Arrays.toString(listed.matrix("time")));
        assertEquals(List.of("L2", "L1"), unlisted.machines());
    }

    @Test
    void proposesAGridOfRatesWithItsFormulaAndNamesABadCell() throws IOException {
        Path week = Files.createDirectory(folder.resolve("week"));
        file("week/orders.csv", "Order,Product,Quantity\nA,Rolls,1200\n");
        file("week/ovens.csv", "Oven\nDeck oven\nRack oven\n");
        file("week/Pieces per hour.csv", "Product,Deck oven,Rack oven\nRolls,400,600\n");
        String asked = CommandResult.of("import", study(), "--instance", week).err();
        file("week/Pieces per hour.csv", "Product,Deck oven,Rack oven\nRolls,400,fast\n");
        String refused = CommandResult.of("import", study(), "--instance", week).err();

        assertTrue(asked.contains("time (h)=[Quantity]/[Pieces per hour]"), asked);
        assertTrue(refused.contains("row 2, column C"), refused);
    }

    @ParameterizedTest
    @CsvSource({"Working hours,04:00-12:00", "From,04:00-12:00", "Shift,4 am to 12 pm"})
    void aRangeInOneCellIsTheMachinesHoursOnEveryDay(String heading, String hours) throws IOException {
        Instance instance = imported(
                "Order,Duration (min),Deliver by\nA,60,2027-01-04\n",
                "--machines",
                file("m.csv", "Machine," + heading + "\nL1," + hours + "\n"));

        assertEquals(24 * 60, instance.day().task(0).due());
        assertEquals(
                List.of(new Shift.Weekly(0, EnumSet.allOf(DayOfWeek.class), LocalTime.of(4, 0), LocalTime.NOON)),
                instance.day().hours().shifts());
    }

    @Test
    void halfOfARangeIsNotDropped() throws IOException {
        Path orders = file("o.csv", "Order,Duration (min)\nA,60\n");
        Path machines = file("m.csv", "Machine,From,Until\nL1,04:00-12:00,16:00\n");

        String refused = CommandResult.of("import", study(), "--instance", orders, "--machines", machines)
                .err();

        assertTrue(refused.contains("has a start and an end"), refused);
    }

    @Test
    void weekdaysWithoutAStartNameTheOptionOnce() throws IOException {
        Path orders = file("o.csv", "Order,Duration (min)\nA,60\n");
        Path machines = file("m.csv", "Machine,Days,Hours\nL1,Mon-Fri,04:00-12:00\n");

        String refused = CommandResult.of("import", study(), "--instance", orders, "--machines", machines)
                .err();

        assertTrue(refused.contains("starts; give it (--start)."), refused);
    }

    @Test
    void tellsOfTheMachinesThatLastWeeksChosenPlanStillHolds() throws IOException {
        Path machines = file("m.csv", "Machine\nL1\n");
        imported("Order,Duration (h)\nA,30\n", "--machines", machines, "--start", "2027-01-04");
        CommandResult.of("solve", study(), "--evaluations", 50, "--save", "--json")
                .json();
        OpenStudy open = OpenStudy.open(study());
        Run run = open.study().getRuns().get(0);
        open.edit("Choose", () -> run.setChosen(run.getResults().get(0)));
        open.save();
        Path next = file("next.csv", "Order,Duration (h)\nB,2\n");

        String overlapping = CommandResult.of(
                        "import", study(), "--instance", next, "--like", "o", "--start", "2027-01-05")
                .err();
        String later = CommandResult.of("import", study(), "--instance", next, "--like", "o", "--start", "2027-01-06")
                .err();

        assertTrue(overlapping.contains("L1 until Tue 5 Jan 06:00"), overlapping);
        assertFalse(later.contains("still holds"), later);
    }

    @Test
    void whatARateCountsIsTheQuantity() throws IOException {
        Path week = Files.createDirectory(study().resolveSibling("week"));
        file("week/orders.csv", "Order,Product,Bottles\nA,Cola,3000\nB,Water,500\n");
        file("week/lines.csv", "Line\nLine 1\nLine 2\n");
        file("week/speeds.csv", "Bottles per hour,Line 1,Line 2\nCola,2000,1500\nWater,1000,\n");

        assertTrue(CommandResult.of("solve", week).err().contains("time (h)=[Bottles]/[Bottles per hour]"));
    }

    private Instance imported(String orders, Object... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("import", study(), "--json", "--instance", file("o.csv", orders)));
        arguments.addAll(List.of(options));
        CommandResult.of(arguments.toArray()).json();
        List<InstanceEntry> all = OpenStudy.open(study()).study().getInstances();
        return Instances.instance(all.get(all.size() - 1));
    }

    private Path study() {
        return folder.resolve("s.outrank");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
