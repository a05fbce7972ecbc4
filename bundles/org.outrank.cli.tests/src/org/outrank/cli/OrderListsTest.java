package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.DurationUnit;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.study.OpenStudy;
import org.outrank.study.decide.Terms;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;

class OrderListsTest {
    private static final String ORDERS =
            "Order,Customer,Material,Qty,min/pc,Due\nA,Acme,Steel,20,15,2027-01-05\nB,Bolt,Brass,10,3,2027-01-04\n";
    private static final String MACHINES =
            "Machine,Speed,Rate EUR/h,Materials,Max. force (kN)\nL1,1,75,Steel;Brass,9\nL2,0.8,50,Steel,7\n";
    private static final String FORMULA = "time=[Qty]*[min/pc]/[Speed]";
    private static final String REQUIRES = "[Material] in [Materials]";

    @TempDir
    Path folder;

    @Test
    void calculatesTheAllowedPairsAndKeepsTheOtherColumns() throws IOException {
        Instance instance =
                imported(ORDERS, "--machines", file("m.csv", MACHINES), "--measure", FORMULA, "--requires", REQUIRES);

        assertEquals("[300.0, 375.0, 30.0, NaN]", Arrays.toString(instance.matrix("time")));
        assertEquals(50, instance.day().machine(1).hourlyRate());
        assertEquals(2 * 24 * 60, instance.day().task(0).due());
        assertEquals(
                List.of("Customer", "Material", "Qty", "min/pc"),
                instance.columns().headings());
    }

    @Test
    void sessionsAreTheMachinesOfAListAndThePrioritiesDirectionIsTold() throws IOException {
        Path cases = file("cases.csv", "Case,Duration,Priority\nA,60,1\nB,30,2\n");
        Path week = Files.createDirectory(cases.resolveSibling("week"));
        Files.move(cases, week.resolve("cases.csv"));
        file("week/sessions.csv", "Session,Date,Start,End\nS1,2026-03-02,08:00,09:00\nS2,2026-03-09,08:00,09:00\n");

        CommandResult result = CommandResult.of("import", study(), "--instance", week);

        assertEquals(List.of("S1", "S2"), newest().instance().machines());
        assertTrue(result.err().contains("--role Priority=rank"), result.err());
    }

    @Test
    void looksUpRatesByTheSharedColumns() throws IOException {
        Instance instance = imported(
                ORDERS,
                "--rates",
                file("r.csv", "Material,Line,pcs/h\nSteel,X,10\nSteel,Y,40\nbrass,Y,5\n"),
                "--measure",
                "time=[Qty]/[pcs/h]",
                "--measure",
                "cost=time*3");

        assertEquals(List.of("X", "Y"), instance.machines());
        assertEquals("[6.0, 1.5, NaN, 6.0]", Arrays.toString(instance.matrix("cost")));
        assertEquals(Optional.of(DurationUnit.HOURS), instance.day().clock().unit());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time=[Qty]/([Speed]-1)|o.csv: row 2: for \"A\" on \"L1\", time = 20 / (1 - 1) divides by 0",
                "time=[Customer]|o.csv: row 2, column B (\"Customer\"): \"Acme\" is not a number",
                "time=[Pieces]|there is no column [Pieces]",
                "time=0-[Qty]|is negative"
            })
    void namesWhatIsWrongWithAFormula(String formula, String message) throws IOException {
        assertRefused(
                message, "solve", file("o.csv", ORDERS), "--machines", file("m.csv", MACHINES), "--measure", formula);
    }

    @Test
    void refusesWhatIsInDoubt() throws IOException {
        Path machines = file("m.csv", MACHINES);
        assertRefused(
                "--measure 'time (min)=[Qty]*[min/pc]/[Speed]'",
                "solve",
                file("o.csv", ORDERS),
                "--machines",
                machines);
        assertRefused(
                "--machine-count", "solve", file("a.csv", "job,duration,open,close\nJ1,35,600,900\nJ2,30,420,960\n"));
        assertRefused(
                "[orders:Speed] or [machines:Speed]",
                "solve",
                file("s.csv", "job,Speed\nJ1,3\n"),
                "--machines",
                machines,
                "--measure",
                "time=[Speed]");
        assertRefused(
                "row 3: no machine may take \"B\"",
                "solve",
                file("t.csv", ORDERS.replace("Brass", "Tin")),
                "--machines",
                machines,
                "--measure",
                FORMULA,
                "--requires",
                REQUIRES);
    }

    @Test
    void makesATaskOfEachStepAndCutsOutTheMaintenance() throws IOException {
        Instance instance = imported(
                "Order,Qty,Turning min/pc,Milling min/pc,Due\nA,10,2,3,2027-01-04\nB,5,,4,2027-01-08\n",
                "--machines",
                file(
                        "m.csv",
                        "Machine,Type,Days,Start,End,Maintenance\nL,Turning,Mon-Fri,07:00,15:00,\nM,Milling,Mon-Fri,07:00,15:00,Wed 07:00-11:00\n"),
                "--measure",
                "time=[Qty]*[Step time]");

        assertEquals(List.of("A Turning", "A Milling", "B"), instance.tasks());
        assertEquals("[20.0, NaN, NaN, 30.0, NaN, 20.0]", Arrays.toString(instance.matrix("time")));
        assertEquals(
                List.of("2", "", ""),
                instance.columns().column("Turning min/pc").orElseThrow().texts());
        assertEquals(
                List.of("", "3", "4"),
                instance.columns().column("Milling min/pc").orElseThrow().texts());
        assertEquals(2 * 36 * 60, new MachineCalendar(instance.day(), 1).workingTime(0, 14 * 24 * 60));
        assertEquals(
                List.of(new Precedence.Step(1, List.of(0), 0)),
                instance.day().precedence().steps());
    }

    @Test
    void aCostHasTheCurrencyOfTheRatesAndAWeightedLatenessSaysSo() throws IOException {
        for (int weight : List.of(3, 1)) {
            imported(
                    "Order,Duration (min),Due,Weight\nA,10,2027-01-04,1\nB,5,2027-01-08," + weight + "\n",
                    "--name",
                    "week " + weight,
                    "--machines",
                    file("m.csv", "Machine,Rate EUR/h\nL,60\nM,90\n"),
                    "--objective",
                    "lateness=tardiness(time)",
                    "--objective",
                    "cost=cost(time)");
            List<InstanceEntry> weeks = OpenStudy.open(study()).study().getInstances();
            InstanceEntry week = weeks.get(weeks.size() - 1);
            Terms terms = Terms.of(
                    newest(),
                    Instances.criteria(week).stream().map(Criteria::of).toList());

            assertEquals(
                    weight == 1 ? "lateness" : "weighted lateness",
                    terms.notations().get(0).name());
            assertEquals("such as 2 d or 5 h", terms.unitHint(0));
            assertEquals("2 d", terms.text(0, 2880));
            for (double minutes : new double[] {0, 0.5, 90, 2881, 3000}) {
                assertEquals(minutes, terms.read(0, terms.text(0, minutes)));
            }
            assertEquals("12.50 EUR", terms.notations().get(1).value(12.5));
        }
    }

    @Test
    void readsNextWeekLikeThisOneAndAsksOnlyForAChangedHeading() throws IOException {
        imported(
                ORDERS,
                "--machines",
                file("m.csv", MACHINES),
                "--measure",
                FORMULA,
                "--requires",
                REQUIRES,
                "--downtimes",
                file("d.csv", "machine,from,until\nL1,2027-01-04 08:00,2027-01-04 09:00\n"),
                "--objective",
                "end=makespan(time)",
                "--objective",
                "cost=cost(time)",
                "--limit",
                "end<=2027-01-08 15:30");
        Path next = file(
                "next.csv",
                ORDERS.replace("Qty", "Pieces").replace("01-05", "01-12").replace("01-04", "01-11"));

        assertRefused("--renamed Qty=Pieces", "import", study(), "--instance", next, "--like", "o");
        CommandResult.of("import", study(), "--instance", next, "--like", "o", "--renamed", "Qty=Pieces", "--json")
                .json();

        Problem problem = newest();
        assertEquals(List.of("end", "cost"), problem.objectiveNames());
        assertEquals(
                "[300.0, 375.0, 30.0, NaN]", Arrays.toString(problem.instance().matrix("time")));
        assertEquals("2027-01-11T00:00:00", problem.instance().day().clock().iso(0));
        assertEquals(
                "2027-01-15T15:30:00",
                problem.instance().day().clock().iso(problem.limits().get(0).value()));
    }

    @Test
    void readsAMatrixLikeAnEarlierOneThatHasNoReading() throws IOException {
        imported("task,A,B,due\nt1,4,6,9\n", "--objective", "late=tardiness(time)", "--limit", "late<=5");
        Path next = file("next.csv", "task,A,C,due\nt2,1,2,3\n");
        CommandResult.of("import", study(), "--instance", next, "--like", "o", "--json")
                .json();
        assertEquals(List.of("A", "C"), newest().instance().machines());

        Files.writeString(study(), Files.readString(study()).replaceAll(" reading=\"[^\"]*\"", ""));
        CommandResult.of("import", study(), "--instance", next, "--like", "o", "--json")
                .json();
        assertEquals(List.of(new ObjectiveLimit("late", true, 5)), newest().limits());
        assertEquals(3, newest().instance().day().task(0).due());
    }

    @Test
    void plansALoneColumnOfDurationsAndRepairsThePlan() throws IOException {
        Path orders = file("o.csv", "Note,Job,Duration\nx,J1,35\nx,J2,30\nx,J3,50\nx,J4,45\n");
        Path plan = folder.resolve("plan.csv");
        List<Object> options =
                List.of(orders, "--machine-count", 2, "--role", "Job=task", "--evaluations", 300, "--json");

        JsonObject solved = CommandResult.of(Stream.of(List.of("solve", "--dispatch", plan), options)
                        .flatMap(List::stream)
                        .toArray())
                .json();
        assertTrue(solved.get("schedules").toString().contains("{\"time\":80}"));
        JsonObject repaired = CommandResult.of(
                        Stream.of(List.of("replan", "--plan", plan, "--now", 0, "--down", "Machine 2"), options)
                                .flatMap(List::stream)
                                .toArray())
                .json();
        assertTrue(repaired.toString().contains("160"));
    }

    @Test
    void theTemplateCanBeReadByTheFormulaThatIsOffered() {
        Path template = folder.resolve("week.xlsx");
        CommandResult.of("template", template, "--list");
        assertRefused("[Qty]*[min/pc]/[Speed]", "solve", template);
        CommandResult.of("import", study(), "--instance", template, "--measure", FORMULA, "--json")
                .json();
        assertEquals("Brass", newest().instance().day().task(1).family());
    }

    @Test
    void takesTheColumnsOfFormulasAndRequirementsForNothingElse() throws IOException {
        Instance instance = imported(
                "Parcel,Weight,After,Family,Crew\na,10,1,A,Ann\nb,20,2,B,Bob\n",
                "--machines",
                file("m.csv", "Van,Crew,Families,family,max_time\nV1,Ann,A;B,B,90\nV2,Bob,B,,\n"),
                "--measure",
                "time=[Weight]+[After]",
                "--requires",
                "[Family] in [Families]");

        assertEquals(List.of("V1", "V2"), instance.machines());
        assertEquals("[11.0, NaN, 22.0, 22.0]", Arrays.toString(instance.matrix("time")));
        assertEquals(1, instance.day().task(1).weight());
        assertTrue(instance.day().precedence().isEmpty());
        assertEquals("B", instance.day().machine(0).family());
        assertEquals(Map.of("time", 90.0), instance.day().machine(0).caps());
    }

    @Test
    void keepsATaskOnlyToMachinesThatThereAre() throws IOException {
        Instance instance = imported(
                "Job,Operator,machine,p\na,\"Lee, Ann\",Machine 2,5\n", "--machine-count", 2, "--measure", "time=[p]");

        assertEquals(1, instance.day().task(0).machine());
    }

    @Test
    void findsTheMachinesOfTheRatesByTheirCells() throws IOException {
        String orders = "Job,Operator,Size,Qty\na,Ann,1.0,10\nb,Bob,2.0,6\n";
        Path rates = file("r.csv", "Operator,Size,Where,Rate\nAnn,1,K1,2\nAnn,1,K2,5\nBob,2,K2,3\n");
        Instance instance = imported(
                orders,
                "--machines",
                file("m.csv", "Kiln\nK1\nK2\n"),
                "--rates",
                rates,
                "--measure",
                "time=[Qty]/[Rate]");

        assertEquals("[5.0, 2.0, NaN, 2.0]", Arrays.toString(instance.matrix("time")));
    }

    @ParameterizedTest
    @CsvSource({
        "time=[Setup]+[Qty]/[pcs/h],days,105",
        "time (h)=[Setup]+[Qty]/[pcs/h],days,105",
        "time=[Setup]/60+[Qty]/[pcs/h],,105",
        "time=[Setup]+60*[Qty]/[pcs/h],,105",
        "time=0.25+[Qty]/[pcs/h],,105",
        "time=[Qty]/[pcs/h],minutes,90",
        "time=[t],hours,90",
        "time=[Qty]*2,hours,3600",
        "time=60*[Setup],minutes,900"
    })
    void takesTheUnitFromTheHeadings(String formula, @Nullable String unnamed, double minutes) throws IOException {
        Instance instance = imported(
                "Job,Qty,Setup (min),pcs/h,t\na,30,15,20,1:30\n",
                "--machine-count",
                1,
                "--measure",
                formula,
                unnamed == null ? "--no-pause" : "--time-unit=" + unnamed);

        assertEquals(minutes, instance.day().clock().minutes(instance.value("time", 0, 0)), 1e-9);
    }

    @Test
    void readsSerialNumbersAsDatesUnlessTheyMayBeSeconds() throws IOException {
        String orders = "Job,p,Due\na,5,46097\n";
        assertEquals(
                46097,
                imported(orders, "--machine-count", 1, "--measure", "time (s)=[p]")
                        .day()
                        .task(0)
                        .due());
        Instance instance = imported(orders, "--machine-count", 1, "--measure", "time=[p]");

        assertEquals(
                "2026-03-17T00:00:00",
                instance.day().clock().iso(instance.day().task(0).due()));
    }

    @Test
    void asksForTheColumnThatTheRatesGoBy() throws IOException {
        imported(
                "Job,Product,Qty\na,P,10\n",
                "--rates",
                file("r.csv", "Product;Line;u\nP;L1;2,500\nQ;L2;1,500\n"),
                "--measure",
                "time=[Qty]*[u]");
        Path next = file("next.csv", "Job,Article,Qty\nb,Q,10\n");

        assertRefused("--renamed Product=Article", "import", study(), "--instance", next, "--like", "o");
        assertEquals(
                "[NaN, 15.0]",
                Arrays.toString(like(next, "--renamed", "Product=Article").matrix("time")));
    }

    @Test
    void letsNewOptionsReplaceThoseThatWereKept() throws IOException {
        Path machines = file("m.csv", MACHINES);
        imported(ORDERS, "--machines", machines, "--measure", FORMULA);
        Path next = file("next.csv", "Order,Pieces,Material,Due\nC,4,Steel,2027-01-12\n");

        assertEquals(
                3,
                like(next, "--machine-count", 3, "--measure", "time=[Pieces]").machineCount());
        CommandResult.of("import", study(), "--instance", next, "--like", "next", "--machines", machines, "--json")
                .json();
        assertEquals(List.of("L1", "L2"), newest().instance().machines());
    }

    @Test
    void keepsTheOrderOfDayAndMonthThatTheFirstFileShowed() throws IOException {
        imported("Job,p,Due\na,5,03/13/2026\n", "--machine-count", 1, "--measure", "time=[p]");

        assertEquals(
                "2026-04-02T00:00:00",
                like(file("next.csv", "Job,p,Due\nb,5,04/02/2026\n"))
                        .day()
                        .clock()
                        .iso(0));
    }

    private Instance like(Path file, Object... options) {
        CommandResult.of(Stream.concat(
                                Stream.of("import", study(), "--json", "--instance", file, "--like", "o"),
                                Stream.of(options))
                        .toArray())
                .json();
        return newest().instance();
    }

    private Instance imported(String orders, Object... options) throws IOException {
        CommandResult.of(Stream.concat(
                                Stream.of("import", study(), "--json", "--instance", file("o.csv", orders)),
                                Stream.of(options))
                        .toArray())
                .json();
        return newest().instance();
    }

    private Problem newest() {
        List<InstanceEntry> all = OpenStudy.open(study()).study().getInstances();
        return Instances.problem(all.get(all.size() - 1));
    }

    private Path study() {
        return folder.resolve("s.outrank");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertRefused(String part, Object... arguments) {
        CommandResult result = CommandResult.of(arguments);
        assertEquals(2, result.status(), result.err());
        assertTrue(result.err().contains(part), result.err());
    }
}
