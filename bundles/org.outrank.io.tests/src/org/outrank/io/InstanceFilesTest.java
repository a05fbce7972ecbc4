package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.io.FileSamples.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Sheet;
import org.outrank.scheduling.Objective;

class InstanceFilesTest {
    private static final double NO = Double.NaN;

    private Path folder;
    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        files = new FileSamples(folder);
    }

    @Test
    void pairsMatrixFilesAndMatrixSheetsGiveTheSameInstance() {
        files.write("risk.csv", "task;D2;D1;Remark\nT2;3%;;late\nT1;2%;1%;\n");
        files.write("Time.csv", ",D1,D2\nT1,10,20\nT2,,0:30\n");
        assertTwoByTwo(InstanceFiles.read(folder, files.reader()));
        assertTwoByTwo(read("Machine,TASK,Time (min),risk\nD1,T1,10,1\nD2,T1,20,2\nD2,T2,30,3\nD1,T2,,\n"));
        Path book = folder.resolve("book.xlsx");
        SheetFiles.write(
                book,
                matrix("TIME", 10, 20, 30),
                new Sheet("Notes", List.of("Monday"), List.of()),
                matrix("Risk", 1, 2, 3));
        assertTwoByTwo(InstanceFiles.read(book, files.reader()));
    }

    @Test
    void readsTheLayoutOfTheAuthorsOfOpso() {
        String header = IntStream.range(0, 11)
                .mapToObj(h -> ",Obj0" + h + ",Obj1" + h)
                .collect(Collectors.joining("", ",job", "\n"));
        InstanceData data = read(
                header + IntStream.range(0, 22).mapToObj(v -> "," + v).collect(Collectors.joining("", "0,0", "\n")));
        assertEquals(20, data.instance().value("material", 0, 10));
        assertEquals(21, data.instance().value("time", 0, 10));
        assertEquals("10", data.instance().machines().get(10));
        assertEquals(List.of("time=makespan(time)", "containers=containers(material,100)"), formulas(data));
    }

    @Test
    void readsTheLayoutOfFanjulPeyroAndRuiz() {
        InstanceData data = read("2 2 1\r\n2\r\n\t0\t5\t1\t6\t\r\n\t1\t8\t0\t7\t");
        assertArrayEquals(new double[] {5, 6, 7, 8}, data.instance().matrix("time"));
        assertEquals(List.of("time=makespan(time)"), formulas(data));
        assertRefused(() -> read("3 2 1\n2\n0 5 1 6\n"), "after 1 of 3 tasks");
        assertRefused(() -> read("1 2 1\n2\n0 5 1 -6\n"), "row 3, column 4", "negative");
        assertRefused(() -> read("900000 900000 1\n900000\n0 5\n"), "limit");
    }

    @Test
    void faultsNameTheirCell() {
        assertRefused(() -> read("task,machine,time\nT1,D1,5\nT1,D1,6\n"), "row 3, column B", "duplicate of row 2");
        assertRefused(() -> read("task,machine,time\nT1,D1,-5\n"), "row 2, column C", "negative");
        assertRefused(() -> read("task,machine,time,risk\nT1,D1,5,\n"), "row 2, column D", "empty");
        assertRefused(() -> read("task,D1,D2\nT1,1,2\nT2,NaN,3\n"), "row 3, column B", "NaN");
        assertRefused(() -> read("task,D1,D1\nT1,1,2\n"), "row 1, column C", "duplicate");
        assertRefused(() -> read("what,who,time\n1,1,5\n"), "no instance");
    }

    @Test
    void aMeasureMayBeNegativeUnlessItIsUsedAsATime() {
        InstanceData data = read("task,machine,Gain\nT1,D1,-5\n");
        assertEquals(
                "Gain",
                data.problem(List.of(Objective.parse("g=sum(gain)")))
                        .objectives()
                        .get(0)
                        .measure());
        assertRefused(() -> data.problem(List.of(Objective.parse("g=makespan(gain)"))), "row 2, column C", "negative");
    }

    @Test
    void matricesMustHaveTheSameTasksAndAnyEmptyCellForbidsThePair() {
        files.write("time.csv", "task,D1,D2\nT1,1,2\n");
        files.write("risk.csv", "task,D1,D2\nT9,1,2\n");
        assertRefused(() -> InstanceFiles.read(folder, files.reader()), "task \"T1\" is not in", "risk.csv");
        files.write("risk.csv", "task,D1,D2\nT1,,2\n");
        assertArrayEquals(
                new double[] {NO, 2},
                InstanceFiles.read(folder, files.reader()).instance().matrix("time"));
        files.assertNoticed("T1 on D1");
    }

    private InstanceData read(String text) {
        return InstanceFiles.read(files.write("day.txt", text), files.reader());
    }

    private static Sheet matrix(String name, int first, int second, int third) {
        return new Sheet(
                name, List.of("", "D1", "D2"), List.of(List.of("T1", first, second), List.of("T2", "", third)));
    }

    private static List<String> formulas(InstanceData data) {
        return data.objectives().stream().map(Objective::formula).toList();
    }

    private static void assertTwoByTwo(InstanceData data) {
        assertEquals(List.of("T1", "T2"), data.instance().tasks());
        assertEquals(List.of("D1", "D2"), data.instance().machines());
        assertArrayEquals(new double[] {10, 20, NO, 30}, data.instance().matrix("time"));
        assertArrayEquals(new double[] {1, 2, NO, 3}, data.instance().matrix("risk"));
        assertEquals(List.of("time=makespan(time)", "risk=max(risk)"), formulas(data));
    }
}
