package org.outrank.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.history.Haulier.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Sheet;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.history.estimator.TimeAccuracy;
import org.outrank.history.source.HistorySource;
import org.outrank.history.trips.DateRange;
import org.outrank.history.trips.Trip;
import org.outrank.io.InstanceFiles;
import org.outrank.io.SheetFiles;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.TaskRule;

class EstimationTest {
    private static final String TRIPS = """
            trip,driver,client,volume,date,minutes,satisfactory
            T0,Ana,Mill,12,2023-05-03,60,no
            T1,Ana,Mill,12,2023-05-04,60,yes
            T2,ANA,mill,12.0,2024-05-01,60,yes
            T3,Ana,Mill,12,2024-05-01,60,yes
            T4,Ana,Mill,12,2024-05-02,60,no
            T5,Bo,Shop,12,2024-05-02,60,yes
            T7,Bo,Shop,12,2024-05-03,60,yes
            T6,Ana,Shop,12,2024-05-03,60,yes
            """;
    private static final String DELIVERIES = "Delivery,Client,Volume\nL1,MILL,12\nL2,Shop,12\n";
    private static final String DRIVERS = "driver\nAna\nBo\nCy\n";

    private final Path folder;
    private final Haulier haulier;

    EstimationTest(@TempDir Path folder) {
        this.folder = folder;
        haulier = new Haulier(folder);
    }

    @Test
    void countsTheLatestYearOfEachDriverAndFreightType() {
        Estimation estimation = haulier.estimate(TRIPS, DELIVERIES, DRIVERS);

        assertEquals(
                "2023-05-04 to 2024-05-03",
                estimation.experience().window().orElseThrow().toString());
        assertEquals(1, estimation.experience().outsideWindow());
        assertArrayEquals(
                new double[] {3, 0, 0, 1, 2, 0}, estimation.problem().instance().matrix("reliability"));
        assertEquals(25, estimation.estimates().get(0).risk());
        assertEquals(0, estimation.estimates().get(4).risk());
    }

    @Test
    void noHistoryIsAMarkedRiskAndANotice() {
        Estimation estimation = haulier.estimate(TRIPS, DELIVERIES, DRIVERS);

        assertEquals(
                List.of(false, true, true, false, false, true),
                estimation.estimates().stream().map(Estimate::riskEstimated).toList());
        assertTrue(
                estimation.estimates().stream().filter(Estimate::riskEstimated).allMatch(pair -> pair.risk() > 0));
        assertTrue(haulier.notices.toString().contains("no trip of Cy"), haulier.notices.toString());
    }

    @Test
    void tripsThatEndAtOnceArePointedOut() {
        haulier.estimate(TRIPS + "T8,Bo,Shop,12,2024-05-03,0.01,yes\n", DELIVERIES, DRIVERS);

        assertTrue(haulier.notices.toString().contains("1 last less than 0.06 min"), haulier.notices.toString());
    }

    @Test
    void aLogWithoutAnOutcomeGivesTimeAloneAndAsksForNoFreightType() {
        Estimation estimation = haulier.estimate(
                "driver,client,distance,date,duration\nAda,Mill,4,2024-05-01,12\nAda,Shop,14,2024-05-02,42\n",
                "id,distance\nD1,10\n",
                "driver\nAda\n");

        assertEquals(
                List.of("task", "machine", "time"), estimation.instanceSheet().header());
        assertArrayEquals(new double[] {30}, estimation.references().rows().get(0));
        assertEquals(1, estimation.pastDays(2).criteria().size());
        assertTrue(estimation.experience().log().flawCounts().isEmpty());
        assertTrue(haulier.notices.toString().contains("time alone"), haulier.notices.toString());
    }

    @Test
    void aKeptForecastEstimatesADeliveryAsTheHistoryWould() {
        ExampleHistory example = ExampleHistory.writeTo(folder);
        Estimation estimation = haulier.estimate(
                new HistorySource(example.trips().toString(), "", ""),
                "",
                example.deliveries().toString(),
                example.drivers().toString());

        DriverForecast forecast = DriverForecast.parse(estimation.forecast().text());

        Map<String, String> first =
                Map.of("client", "ACME foods", "truck_type", "reefer", "volume_m3", "12.0", "distance_km", "50");
        List<String> drivers = estimation.today().drivers();
        assertEquals(
                estimation.estimates().subList(0, drivers.size()),
                drivers.stream().map(driver -> forecast.estimate(driver, first)).toList());
        assertEquals(
                List.of("volume_m3", "distance_km", "truck_type", "client"),
                forecast.fields().stream().map(DriverForecast.Field::name).toList());
        assertTrue(forecast.fields().get(3).choices().contains("Acme Foods"));
        assertTrue(forecast.estimate("Somebody new", first).timeEstimated());
        assertRefused(() -> DriverForecast.parse("{}"), "damaged");
    }

    @Test
    void deliveriesAndDriversBringTheDaysRulesWhichAWorkbookKeeps() {
        Estimation estimation = haulier.estimate(
                TRIPS,
                "client,volume,release,due,deadline,weight,family,machine\nMill,12,9:00,11:00,12:30,3,cold,bo\nShop,12,,NULL,,,,\n",
                "driver,phone,from,until,max_tasks,max_time\nAna,555,8:00,4 pm,5,300\nBo,556,8:30,,,\n");
        Path book = folder.resolve("day.xlsx");
        SheetFiles.write(
                book,
                Stream.concat(Stream.of(estimation.instanceSheet()), estimation.ruleSheets().stream())
                        .toArray(Sheet[]::new));

        for (Day day : List.of(
                estimation.problem().instance().day(),
                InstanceFiles.read(book, haulier.reader).instance().day())) {
            assertEquals(List.of(new TaskRule(540, 660, 750, 3, "cold", 1, Double.NaN), TaskRule.NONE), day.tasks());
            assertEquals(new MachineRule(480, 960, 5, Map.of("time", 300.0), List.of()), day.machine(0));
        }
        assertEquals(600, estimation.references().rows().get(0)[0], 0.02);
        assertEquals(480 + 60, estimation.pastDays(1).rows().get(0)[0], 0.02);
    }

    @Test
    void aLoadsWeightIsNoRuleAndAContradictionNamesItsRow() {
        assertEquals(
                List.of(),
                haulier.estimate(TRIPS, "client,volume,Weight (kg)\nMill,12,900\n", DRIVERS)
                        .ruleSheets());
        assertRefused(
                () -> haulier.estimate(
                        TRIPS, "client,volume,release,deadline\nMill,12,,\nMill,12,9:00,8:00\n", DRIVERS),
                "deliveries.csv: row 3");
        assertRefused(() -> haulier.estimate(TRIPS, "client,volume,pin\nMill,12,Zed\n", DRIVERS), "row 2", "Zed");
    }

    @Test
    void pastDaysAreValuedAsTheyWereDriven() {
        PerformanceTable days = haulier.estimate(TRIPS, DELIVERIES, DRIVERS).pastDays(3);

        assertEquals(List.of("2024-05-01", "2024-05-02", "2024-05-03"), days.ids());
        assertArrayEquals(new double[] {120, 3, 25}, days.rows().get(0), 0.02);
        assertArrayEquals(new double[] {60, 1.5, 0}, days.rows().get(2), 0.02);
    }

    @Test
    void aDayPlannedAnewLearnsNothingFromItselfOrLater() {
        Estimation estimation = replay("2024-05-02", "2024-05-03");

        assertEquals(List.of("T4", "T5"), estimation.today().deliveries());
        assertEquals(List.of("Ana", "Bo"), estimation.today().drivers());
        assertEquals(
                List.of("T0", "T1", "T2", "T3"),
                estimation.experience().trips().stream().map(Trip::id).toList());
        assertEquals(
                List.of("Current policy", "As driven"), estimation.references().ids());
        assertRefused(() -> replay("2024-05-09", ""), "no usable trip starts on 2024-05-09", "2024-05-03");
        assertRefused(() -> replay("2023-05-03", ""), "no row before 2023-05-03");
    }

    @Test
    void faultsInTodaysDataNameTheirPlace() {
        assertRefused(() -> haulier.estimate(TRIPS, DELIVERIES + "L3,Shop,big\n", DRIVERS), "row 4", "Volume");
        assertRefused(() -> haulier.estimate(TRIPS, DELIVERIES + "L1,Shop,12\n", DRIVERS), "row 4", "duplicate");
        assertRefused(() -> haulier.estimate(TRIPS, DELIVERIES + "Total,,24\n", DRIVERS), "row 4", "totals");
        assertRefused(() -> haulier.estimate(TRIPS, "delivery,client\nL1,Mill\n", DRIVERS), "volume", "--time-by");
        assertRefused(() -> haulier.estimate(TRIPS, DELIVERIES, DRIVERS + "ana\n"), "row 5", "twice");
        assertRefused(() -> haulier.estimate(TRIPS, DELIVERIES, "Ana\nBo\n"), "headed \"driver\"");
    }

    @Test
    void todaysFilesAreMatchedHoweverTheyAreTypedAndANewNameIsPointedOut() {
        List<Estimate> clean = haulier.estimate(TRIPS, DELIVERIES, DRIVERS).estimates();
        String typed = "delivery;client;volume\nL1;Ｍill.;1,2E+01\nL2; shop ;12,0\n";

        assertEquals(
                clean,
                haulier.estimate(TRIPS, typed, "On duty\n\nDriver\nana\nBO\nCy\n")
                        .estimates());
        assertFalse(haulier.notices.toString().contains("no past trip has"));
        haulier.estimate(TRIPS, DELIVERIES + "L3,Mil,12\n", DRIVERS);
        assertTrue(haulier.notices.toString().contains("no past trip has \"Mil\""));
    }

    @Test
    void oneWorkbookCanHoldAllThreeTables() {
        Path book = folder.resolve("all.xlsx");
        SheetFiles.write(book, sheet("Drivers", DRIVERS), sheet("Trips", TRIPS), sheet("Deliveries", DELIVERIES));

        assertEquals(
                haulier.estimate(TRIPS, DELIVERIES, DRIVERS).estimates(),
                haulier.estimate(new HistorySource(book.toString(), "", ""), "", book.toString(), book.toString())
                        .estimates());
    }

    @Test
    void theExampleIsExplainedFarBetterThanByItsMean() {
        ExampleHistory example = ExampleHistory.writeTo(folder);

        TimeAccuracy accuracy = haulier.estimate(
                        new HistorySource(example.trips().toString(), "", ""),
                        "",
                        example.deliveries().toString(),
                        example.drivers().toString())
                .accuracy()
                .orElseThrow();

        assertTrue(accuracy.perDriver().meanAbsolute() < accuracy.fleet().meanAbsolute(), accuracy.toString());
        assertTrue(3 * accuracy.fleet().meanAbsolute() < accuracy.plainMean().meanAbsolute(), accuracy.toString());
    }

    private Estimation replay(String day, String to) {
        return new DayRequest("", "", DateRange.day(day, "day"), Optional.empty(), DateRange.day(to, "to"), 1)
                .estimate(new HistorySource("trips.csv", "", ""), haulier.log(TRIPS), haulier.reader);
    }

    private static Sheet sheet(String name, String text) {
        return new Sheet(
                name,
                List.of(text.lines().findFirst().orElseThrow().split(",")),
                text.lines()
                        .skip(1)
                        .map(line -> List.<Object>copyOf(List.of(line.split(","))))
                        .toList());
    }
}
