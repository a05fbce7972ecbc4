package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.io.FileSamples.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Sheet;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.TaskRule;

/** Synthetic instances in the shapes that people give them. "@" stands for the plain matrix's rows. */
class InstanceShapesTest {
    private static final String ROWS = "t1,4,6 / t2,8,3 / t3,7,5";
    private static final String PLAIN = "t1 t2 t3; Ada Ben; 4 6 8 3 7 5";

    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new FileSamples(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            driver,t1,t2,t3 / Ada,4,8,7 / Ben,6,3,5 | |
            Worker \\ Job,t1,t2,t3 / Ada,4,8,7 / Ben,6,3,5 | |
            ,t1,t2,t3 / Ada,4,8,7 / Ben,6,3,5 | turn |
            driver,t1,t2,t3,remark / Ada,4,8,7,new / Ben,6,3,5, | |
            task,Ada,Ben / @ / due date,40,40 | |
            who,t1,t2,t3 / Ada,4,8,7 / Ben,6,3,5 | who=machine |
            Job/Driver,Ada,Ben / @ | |
            task,Ada,Ben,due date / t1,4,6,3 / t2,8,3,1 / t3,7,5,2 | | due 3 1 2
            task,Deadline (min),Ada,Ben,Priority / t1,30,4,6,3 / t2,,8,3,1 / t3,50,7,5,2 | | deadline 30 - 50; weight 3 1 2
            task,Ada,Ben,r,d,w / t1,4,6,0,9,2 / t2,8,3,1,9,1 / t3,7,5,2,9,1 | | release 0 1 2; due 9 9 9; weight 2 1 1
            task,Ada,Ben,due / t1,4,6,12:00 / t2,8,3,13:30 / t3,7,5, | | due 720 810 -
            task,customer,Ada,Ben,family,priority / t1,Acme,4,6,red,high / t2,Bolt,8,3,red,low / t3,Acme,7,5,blue,low | | weight 3 1 1; family red red blue
            task,Ada,Ben,Quantity,Min,Mean / t1,4,6,100,4,5 / t2,8,3,200,3,5.5 / t3,7,5,50,5,6 | |
            task,Ada,Ben,prio / t1,4,6,10 / t2,8,3,14 / t3,7,5,12 | prio=rank | weight 5 1 3
            task,Ada,Ben,prio (1=high) / t1,4,6,1 / t2,8,3,3 / t3,7,5,2 | | weight 3 1 2
            task,Ada,Ben,priority / t1,4,6,B / t2,8,3,A / t3,7,5,C | priority=C<B<A | weight 2 3 1
            task,Ada,Ben,penalty,weight / t1,4,6,9,2 / t2,8,3,9,1 / t3,7,5,9,1 | | weight 2 1 1
            task,Ada,Ben,Total / t1,4,6,10 / t2,8,3,11 / t3,7,5,12 / Total,19,14,33 | |
            task,Ada,Ben / @ / capacity,40,40 | | caps 40 40
            Capacity,40,30 / task,Ada,Ben / @ | | caps 40 30
            task,Ada,Ben / @ / capacity,2,2 | | most 2 2
            task,Ada,Ben / @ / capacity,5,5 | capacity=max-tasks | most 5 5
            task,Ada,Ben / @ / ~ / max tasks,2,1 / shift start,0,10 / Cost per hour,30,35 | | most 2 1; from 0 10
            driver,t1,t2,t3,capacity / Ada,4,8,7,40 / Ben,6,3,5,30 / due,9,8,7, | | due 9 8 7; caps 40 30
            task,Ada,Ben / unit,min,min / @ / ~ / Times as of March | |
            task,Ada,Ben,,note,count / t1,4,6,,spare,2 / t2,8,3 / t3,7,5 | |
            Plan,,, / ,task,Ada,Ben / ,t1,4,6 / 9,t2,8,3 / ,t3,7,5 / ,x,1,1 | range B2:D5 |
            task,Ada,Ben,Z / t1,4,6,1 / t2,8,3,1 / t3,7,5,1 | D=ignore |
            task,worker,time / t1,Ada,4 / t1,Ben,6 / t2,Ada,8 / t2,Ben,3 / t3,Ada,7 / t3,Ben,5 | |
            Order No,Truck ID,Time (min) / t1,Ada,4 / t1,Ben,6 / t2,Ada,8 / t2,Ben,3 / t3,Ada,7 / t3,Ben,5 / Total,,33 | |
            what,Fahrer,time / t1,Ada,4 / t1,Ben,6 / t2,Ada,8 / t2,Ben,3 / t3,Ada,7 / t3,Ben,5 | |
            x,y,time / Ada,t1,4 / Ben,t1,6 / Ada,t2,8 / Ben,t2,3 / Ada,t3,7 / Ben,t3,5 | y=task; x=machine |
            t1,Ada,4 / t1,Ben,6 / t2,Ada,8 / t2,Ben,3 / t3,Ada,7 / t3,Ben,5 | header 0; A=task; B=machine |
            task,machine,time,due / t1,Ada,4,9 / t1,Ben,6,9 / t2,Ada,8, / t2,Ben,3, / t3,Ada,7,5 / t3,Ben,5,5 | | due 9 - 5
            """)
    void onlyThePairsAreTimes(String sheet, @Nullable String options, @Nullable String day) {
        Instance instance = read(sheet, options).instance();
        assertEquals(PLAIN, describe(instance));
        assertEquals(Objects.toString(day, ""), describe(instance.day()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            driver,job1,job2,job3,job4 / Ada,4,8,5,7 / Ben,9,3,5,6 | | job1 job2 job3 job4; Ada Ben; 4 9 8 3 5 5 7 6
            ,J1,J2 / M1,1,2 / M2,3,4 / M3,5,6 | | J1 J2; M1 M2 M3; 1 3 5 2 4 6
            machine,M1,M2 / t1,1,2 / t2,3,4 | | t1 t2; M1 M2; 1 2 3 4
            driver,a,b / x,1,2 / y,3,4 | upright | x y; a b; 1 2 3 4
            20,30,25 / 8,3,6 / 5,5,2 / 7,6,9 | | 1 2 3 4; A B C; 20 30 25 8 3 6 5 5 2 7 6 9
            40,50 / 8,3 / 5,5 | | 1 2 3; A B; 40 50 8 3 5 5
            4,5 / 8,3 / 5,5 | | 1 2 3; A B; 4 5 8 3 5 5
            4, / 8,3 / 5,5 | | !--header-row 0
            @ | | t1 t2 t3; B C; 4 6 8 3 7 5
            t1,4,x / t2,8,3 | | t1 t2; B C; 4 - 8 3
            Paint,6,4 / Weld,8,3 | | Paint Weld; B C; 6 4 8 3
            M1,M2 / 1,6 / 2,3 | | 1 2; M1 M2; 1 6 2 3
            Ada,Ben / 8,6 / 4,3 | | 1 2; Ada Ben; 8 6 4 3
            task,101,102 / t1,100,120 / t2,90,101 | | t1 t2; 101 102; 100 120 90 101
            ,101,102 / 1,4,6 / 2,8,3 | | 1 2; 101 102; 4 6 8 3
            x,101,102 / t1,4,6 / t2,8,3 | | t1 t2; 101 102; 4 6 8 3
            0,101,102 / 1,4,6 / 2,8,3 | | 1 2; 101 102; 4 6 8 3
            101,102 / 4,6 / 8,3 / 5,5 | | 1 2 3; 101 102; 4 6 8 3 5 5
            job,1,2 / 17,4,6 / 5,8,3 | | 17 5; 1 2; 4 6 8 3
            0,101,102 / 1,4,6 / 2,8,3 | header 0; A=data | 1 2 3; A B C; 0 101 102 1 4 6 2 8 3
            Paint,4,6 / Weld,8,3 | header 1 | Weld; 4 6; 8 3
            task,Ann,Bo,Max / t1,4,6,5 / t2,8,3,9 | | t1 t2; Ann Bo Max; 4 6 5 8 3 9
            task,P,Q,W / t1,4,6,5 / t2,8,3,9 | | t1 t2; P Q W; 4 6 5 8 3 9
            task,a,b,c,d / t1,4,6,5,1 / t2,8,3,9,1 | | t1 t2; a b c d; 4 6 5 1 8 3 9 1
            task,Ada,Ben / a,1,2 / b,3,4 / c,5,6 | | a b c; Ada Ben; 1 2 3 4 5 6
            task,Ada,Ben / Build,1,2 / Release,3,4 | | Build Release; Ada Ben; 1 2 3 4
            ,T1,T2 / Clean room,1,2 / Fix van,3,4 | | Clean room Fix van; T1 T2; 1 2 3 4
            time,D1,D2 / 4711,1,2 / 815,3,4 | | 4711 815; D1 D2; 1 2 3 4
            job,truck,van / t1,4,6 / t2,8,3 | | t1 t2; truck van; 4 6 8 3
            task,Ada,Ben / t1,4,6 / t2,, | | t1 t2; Ada Ben; 4 6 - -
            task,Ada,due / t1,4,6 | due=data | t1; Ada due; 4 6
            task,M1,M2 / t1,4,inf / t2,8,3 / t3,-,5 | | t1 t2 t3; M1 M2; 4 - 8 3 - 5
            task,M1,M2,M3 / t1,4,X,n/a / t2,∞,3,NA / t3,—,Infinity,no | | t1 t2 t3; M1 M2 M3; 4 - - - 3 - - - -
            task,M1,M2 / t1,4,9999 / t2,shut,3 | mark 9999 | !"shut" is not a number
            task,M1,M2 / t1,4,9999 / t2,8,3 | mark 9999 | t1 t2; M1 M2; 4 - 8 3
            task,machine,time,risk / t1,M1,4,1 / t1,M2,-, / t2,M2,n/a,n/a / t2,M1,3,1 | | t1 t2; M1 M2; 4 - 3 -
            job,Obj00,Obj10 / 0,1,2 / 1,3,4 / Total,4,6 | | 0 1; 0; 2 4
            3 2 0 / 4 / 6 / 8 / 3 / 7 / 5 | | 0 1 2; 0 1; 4 6 8 3 7 5
            2 2 / 2 / 6.5 / 8e1 / 3 | | 0 1; 0 1; 2 6.5 80 3
            3 2 0 / 4 / 6 / 8 | | !3 tasks on 2 machines need 6 times
            Paint,4,6 / Weld,8,3 | | !--header-row 1 or --header-row 0
            driver,Ada,Ben / Paint,1,2 / Weld,3,4 / Cut,5,6 | | !--no-transpose or --transpose
            ,Paint,Weld,Cut,Pack / Ada,1,2,3,4 / Ben,5,6,7,8 | | !--no-transpose or --transpose
            task,Ada,Ben / @ / capacity,5,5 | | !--role capacity=max-tasks
            task,Ada,Ben / @ / ~ / Budget,300 | | !--role Budget=ignore
            task,Ada,Ben / unit,h,min / @ | | !different units
            x,y,time / t1,Ada,4 / t1,Ben,6 | | !--role NAME=task
            task,M1,M2,Subcontractor / t1,4,6,9 | | t1; M1 M2 Subcontractor; 4 6 9
            task,M1,M2,manual / t1,4,6,90 | | t1; M1 M2 manual; 4 6 90
            task,Press 1,Press 2,Komori / t1,4,6,5 | | t1; Press 1 Press 2 Komori; 4 6 5
            task,High speed,Low cost van / t1,4,6 | | t1; High speed Low cost van; 4 6
            task,2-colour,4-colour / t1,4,6 | | t1; 2-colour 4-colour; 4 6
            task,Packing 1,Packing 2 / t1,4,6 | | t1; Packing 1 Packing 2; 4 6
            task,Ann time,Bo time / t1,4,6 | | t1; Ann time Bo time; 4 6
            task,Mill (h),Van (S) / t1,4,6 | | t1; Mill Van (S); 4 6
            task,Mill (h),Saw (min) / t1,1,6 | | t1; Mill Saw; 60 6
            task,Cost saver,Express / t1,4,6 | | t1; Cost saver Express; 4 6
            task,East End,Part time,Dr Price / t1,4,6,5 | | t1; East End Part time Dr Price; 4 6 5
            task,Laser cut,Water cut / t1,4,6 | | t1; Laser cut Water cut; 4 6
            task,Unit A,Unit B,Unit D / t1,4,6,5 | | t1; Unit A Unit B Unit D; 4 6 5
            task,Line 1,Line 2,Overtime / t1,4,6,5 | | t1; Line 1 Line 2 Overtime; 4 6 5
            task,Ann,Min,Bo / t1,4,6,5 / t2,4,3,5 | | t1 t2; Ann Min Bo; 4 6 5 4 3 5
            task,Ada,Ben,Cost saver / t1,4,6,500 | | !Cost saver=ignore
            task,Ada,Ben,Labour cost / t1,4,6,5 | | !Labour cost=ignore
            task,Ada,Ben,Start day / t1,4,6,5 | | !Start day=ignore
            task,Ada,Ben,Time allowed / t1,4,6,5 | | !Time allowed=ignore
            task,Ada,Ben,Cost factor / t1,4,6,5 | | !Cost factor=ignore
            task,Ada,Ben,Batch size / t1,4,6,5 | | !Batch size=ignore
            task,Wash,Dry,Fold / t1,4,6,5 | | !or steps
            task,Op 10,Op 20 / t1,4,6 | Op 20=data | t1; Op 10 Op 20; 4 6
            task,M1,M2,margin / t1,4,6,5 | margin=ignore | t1; M1 M2; 4 6
            task,M1,M2,margin / t1,4,6,5 | in:margin=data; margin=ignore | t1; M1 M2 margin; 4 6 5
            task,Op 10,Op 20 / t1,4,6 | | !or steps
            task,10 Saw,20 Drill / t1,4,6 | | !or steps
            task,Cutting,Welding,Oven / t1,4,6,5 | | !or steps
            task,Ada,Ben,DaysUntilDue / t1,4,6,5 | | !--role DaysUntilDue=ignore
            task,Ada,Ben,X,Y / t1,4,6,5,7 | | !--role X=ignore
            task,M1,M2,colour / t1,4,6,5 | | !--role colour=ignore
            task,M1,M2,Gauge / t1,4,6,500 | | !--role Gauge=ignore
            task,Ada,release,deadline / t1,4,9,5 | | !row 2
            """)
    void namesStayNamesAndWhatIsAmbiguousIsRefused(String sheet, @Nullable String options, String expected) {
        if (expected.startsWith("!")) {
            assertRefused(() -> read(sheet, options), expected.substring(1));
        } else {
            assertEquals(expected, describe(read(sheet, options).instance()));
        }
    }

    @Test
    void aColumnIsToldAsAMachineOnlyIfItIsNotRefused() {
        List<Object> notices = new ArrayList<>();
        Path doubtful = files.write("time.csv", "task,M1,M2,Margin\nt1,4,6,5\n");
        assertRefused(() -> InstanceFiles.read(doubtful, new TableReader(notices::add)), "Margin=ignore");
        assertEquals(List.of(), notices);

        read("task,Cost saver,Express / t1,4,6", null);
        files.assertNoticed("Cost saver", "was read as a machine");
    }

    @Test
    void aLoneMatrixIsTimeUnlessTheObjectivesNameAnotherMeasure() {
        InstanceData data = InstanceFiles.read(files.write("gain.csv", "task,Ada,Ben\nt1,4,-6\n"), files.reader());
        assertEquals(
                -6,
                data.problem(List.of(Objective.parse("gain=sum(gain)")))
                        .instance()
                        .value("gain", 0, 1));
        assertRefused(() -> data.problem(List.of()), "negative");
        InstanceData named = InstanceFiles.read(files.write("time.csv", "task,Ada\nt1,4\n"), files.reader());
        assertRefused(() -> named.problem(List.of(Objective.parse("cost=sum(cost)"))), "cost");
    }

    @Test
    void aSheetsUnitSetsTheClockAndALaterMatrixIsTurnedToFit() {
        Path book = files.write("book.xlsx", "");
        SheetFiles.write(
                book,
                new Sheet(
                        "Time (h)",
                        List.of("task", "Ada", "due"),
                        List.of(List.of("Paint", 1.5, "12:30"), List.of("Weld", 2, ""))),
                new Sheet("cost (EUR)", List.of("", "Weld", "Paint"), List.of(List.of("Ada", 20, 10))));
        InstanceData data = InstanceFiles.read(book, files.reader());
        assertEquals(Map.of("time", "h", "cost", "EUR"), data.units());
        assertEquals("due 12.5 -", describe(data.instance().day()));
        assertEquals("10 20", Shapes.numbers(data.instance().matrix("cost")));
    }

    @Test
    void namesThatDifferOnlyInCaseAreToldAndADaysTotalsAreLeftOut() {
        InstanceData data = read("task,machine,time / t1,Ada,4 / t2,ADA,5", null);
        files.assertNoticed("\"Ada\" and \"ADA\"");
        Table tasks = files.table("task,weight\nt1,2\nt2,3\nTotal,5\n");
        assertEquals(
                "weight 2 3",
                describe(InstanceDraft.of(data)
                        .with(List.of(new DayInput(DayTable.TASKS, tasks)))
                        .read(List.of(), TimeSettings.NONE, notice -> {})
                        .instance()
                        .day()));
    }

    @ParameterizedTest
    @CsvSource({"duration,''", "Time in hours,hours", "processing_time_s,sec", "Minutes,minutes", "times,''"})
    void aDurationUnderAnotherNameGivesTheMakespanAndItsUnit(String heading, String unit) {
        InstanceData data = read("task,machine," + heading + " / t1,Ada,4", null);
        assertEquals(List.of(new Objective("time", Aggregate.MAKESPAN, heading)), data.objectives());
        assertEquals(unit, data.unit(data.objectives().get(0)));
    }

    @Test
    void aDueDateThatHasLostItsFormatIsTold() {
        read("task,Ada,due / t1,4,45730.5", null);
        files.assertNoticed("row 2, column C", "is read as the date 2025-03-14");
    }

    @Test
    void braunsOwnFilesHaveNoFirstLine() {
        Instance instance = InstanceFiles.read(files.write("u_c_hihi.0", "12.5\n".repeat(512 * 16)), files.reader())
                .instance();
        assertEquals(List.of(512, 16), List.of(instance.taskCount(), instance.machineCount()));
    }

    private InstanceData read(String sheet, @Nullable String options) {
        return InstanceFiles.read(
                files.write("in.csv", Shapes.csv(sheet.replace("@", ROWS))), files.reader(Shapes.settings(options)));
    }

    private static String describe(Instance instance) {
        return String.join(" ", instance.tasks()) + "; " + String.join(" ", instance.machines()) + "; "
                + Shapes.numbers(instance.matrix("time"));
    }

    /** The parts that differ from those of an open day. */
    private static String describe(Day day) {
        List<String> open = parts(Day.open(day.tasks().size(), day.machines().size()));
        return parts(day).stream().filter(part -> !open.contains(part)).collect(Collectors.joining("; "));
    }

    private static List<String> parts(Day day) {
        return List.of(
                part("release", day.tasks(), TaskRule::release),
                part("due", day.tasks(), TaskRule::due),
                part("deadline", day.tasks(), TaskRule::deadline),
                part("weight", day.tasks(), TaskRule::weight),
                "family " + day.tasks().stream().map(TaskRule::family).collect(Collectors.joining(" ")),
                part("caps", day.machines(), machine -> machine.caps().getOrDefault("time", Day.NEVER)),
                part("most", day.machines(), MachineRule::maxTasks),
                part("from", day.machines(), MachineRule::from));
    }

    private static <T> String part(String name, List<T> rules, ToDoubleFunction<T> value) {
        return name + " "
                + Shapes.numbers(rules.stream().mapToDouble(value).toArray()).replace("Infinity", "-");
    }
}
