package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;

/** In the tables, a slash ends a line. */
class OrderStepsReadingTest {
    private static final String MACHINES = "Machine,Type/L,Turning/M,Milling";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            task,M1,M2,after,wait (h)/A,5,6,,/B,5,6,-,/C,5,6,a|B,1.5                     # ''                # C<A+B~90
            task,M1,M2,predecessor/1,5,6,0/2,5,6,1.0/3,5,6,"1,2"                         # ''                # 2<1 3<1+2
            task,machine,time,after,wait/A,M1,5,,/B,M1,5,A,2 h/B,M2,6,A,2 h              # ''                # B<A~120
            task,machine,time,wait/A,M1,5,1/A,M2,6,1/B,M1,5,2                            # ''                # ''
            Job,Duration (h),Depends on,Wait (min)/A,1,,/B,2,A,30                        # --machine-count 2 # B<A~0.5
            Order,Op,Duration/A,20,5/B,10,5/A,10,5/A,30,5                                # --machine-count 2 # A_20<A_10 A_30<A_20
            Order,Op,Duration,After/A,10,5,/A,20,5,10/A,30,5,10/B,10,5,/B,20,5,A_20      # --machine-count 2 # A_20<A_10 A_30<A_10 B_20<A_20+B_10
            2 2/2 1 0 5 2 0 3 1 4/1 1 1 7                                                # ''                # 0_1<0_0
            2 2 1.3/2 1 1 5 2 1 3 2 4/1 1 2 7                                            # ''                # 1_2<1_1
            """)
    void everyLayoutGivesItsLinks(String table, String options, String links) throws IOException {
        assertEquals(
                links, links(imported(table, (Object[]) (options.isEmpty() ? new String[0] : options.split(" ")))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            task,Lead,Lag/A,5,6/B,5,6                       # ''                          # Lead Lag     # time
            task,machine,time,after/A,M1,5,no/B,M2,5,yes    # ''                          # M1 M2        # time
            task,M1,M2,wait/A,5,6,no/B,5,6,for parts        # ''                          # M1 M2        # time
            task,machine,time,after/A,M1,5,3/A,M2,6,4/B,M1,5,2 # ''                       # M1 M2        # time after
            task,M1,M2/A,5,6/B,5,6                          # task,due,wait/A,9,yes/B,9,no # M1 M2       # time
            task,M1,M2/A,5,6/B,5,6                          # task,due,after/A,9,10:00/B,9, # M1 M2      # time
            """)
    void theHeadingsMayMeanSomethingElse(String table, String tasks, String machines, String measures)
            throws IOException {
        Instance instance = tasks.isEmpty() ? imported(table) : imported(table, "--tasks", file("t.csv", tasks));

        assertEquals("", links(instance));
        assertEquals(machines, String.join(" ", instance.machines()));
        assertEquals(measures, String.join(" ", instance.measureNames()));
    }

    @Test
    void anOrderOfStepColumnsFollowsAnotherOrderAndNextWeeksDoesToo() throws IOException {
        String header = "Order,Turning (min),Milling (min),After,Wait/";
        Instance first = imported(
                header + "A,5,5,,/B,5,5,A,10",
                "--machines",
                file("m.csv", MACHINES),
                "--measure",
                "time=[Step time]",
                "--name",
                "one");

        assertEquals("A Milling<A Turning B Turning<A Milling~10 B Milling<B Turning~10", links(first));
        assertEquals("D<C", links(imported(header + "C,5,,,/D,,5,C,", "--like", "one")));
    }

    @Test
    void aTableOfTasksLinksThemAndDropsADueDateThatAFollowerRepeats() throws IOException {
        Instance instance = imported(
                "task,M1,M2/A,5,6/B,5,6/C,5,6",
                "--tasks",
                file("t.csv", "task,due,deadline,after/A,20,90,/B,50,90,A/C,50,90,B"));

        assertEquals("B<A C<B", links(instance));
        assertEquals(
                List.of(20.0, Day.NEVER, 50.0),
                rules(instance).stream().map(TaskRule::due).toList());
        assertEquals(
                List.of(90.0, 90.0, 90.0),
                rules(instance).stream().map(TaskRule::deadline).toList());
    }

    @Test
    void anOrdersDueDateAndWeightGoToItsLastStep() throws IOException {
        Instance instance = imported(
                "Order,Op,Duration,Release,Due,Weight/A,1,5,3,40,2/A,2,5,3,40,2/B,1,5,4,60,3/B,2,5,,,",
                "--machine-count",
                2);

        assertEquals(
                List.of(
                        List.of(3.0, Day.NEVER, 1.0),
                        List.of(3.0, 40.0, 2.0),
                        List.of(4.0, Day.NEVER, 1.0),
                        List.of(0.0, 60.0, 3.0)),
                rules(instance).stream()
                        .map(rule -> List.of(rule.release(), rule.due(), rule.weight()))
                        .toList());
    }

    @Test
    void anOrderWithSeveralLastStepsIsTold() throws IOException {
        Path list = file("o.csv", "Job,Task,Sequence,Duration/A,x,1,5/A,y,2,5/A,z,2,5/B,x,1,5");

        String told = CommandResult.of("import", study(), "--instance", list, "--machine-count", 2)
                .err();

        assertTrue(told.contains("counts as an order: A."), told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            task,M1,M2,after/A,5,6,C/X,5,6,/B,5,6,A/C,5,6,B # A after C after B after A. Remove one of these links. They stand in rows 2, 4, 5.
            task,M1,M2,after/A,5,6,/B,5,6,B                 # row 3, column D ("after"): B is to follow itself
            task,M1,M2,after/A,5,6,/B,5,6,A;Z               # row 3, column D ("after"): there is no task "Z"
            task,M1,M2,after,wait/A,5,6,,/B,5,6,A,-1        # row 3, column E ("wait"): a wait cannot be negative
            task,machine,time,after/A,M1,5,/B,M1,5,/B,M2,6,A # row 4, column D ("after"): this differs from row 3
            task,M1,M2,after/1,5,6,2/2,5,6,1                # 1 after 2 after 1
            2 2/2 1 0 5 2 0 3 1 4/2 1 1 7                   # row 3, column 4: the line ends within a step
            2 2/2 1 0 5 2 0 3 1 4                           # the file ends after 1 job;
            """)
    void whatCannotHoldIsRefusedWithItsRows(String table, String words) throws IOException {
        CommandResult result = CommandResult.of("import", study(), "--instance", file("o.csv", table));

        assertEquals(2, result.status());
        assertTrue(result.err().contains(words), result.err());
    }

    /** Such as "C<A+B~90" for C, which starts 90 after A and B. */
    private static String links(Instance instance) {
        List<String> names = instance.tasks();
        return instance.day().precedence().steps().stream()
                .map(step -> names.get(step.task()) + "<"
                        + step.after().stream().map(names::get).collect(Collectors.joining("+"))
                        + (step.waiting() > 0 ? "~" + Texts.number(step.waiting()) : ""))
                .collect(Collectors.joining(" "));
    }

    private static List<TaskRule> rules(Instance instance) {
        return instance.day().tasks();
    }

    private Instance imported(String table, Object... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("import", study(), "--json", "--instance", file("o.csv", table)));
        arguments.addAll(List.of(options));
        CommandResult.of(arguments.toArray()).json();
        List<InstanceEntry> all = OpenStudy.open(study()).study().getInstances();
        return Instances.instance(all.get(all.size() - 1));
    }

    private Path study() {
        return folder.resolve("s.outrank");
    }

    private Path file(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name), table.replace('/', '\n') + "\n");
    }
}
