package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.io.FileSamples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/** Synthetic tables of schedules in the shapes that people give them. "@" stands for the plain table's rows. */
class ScheduleShapesTest {
    private static final String ROWS = "North,200,7 / South,260,9 / West,310,8";
    private static final String PLAIN = "North South West; price quality; 200 7 260 9 310 8";

    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new FileSamples(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,price,quality / @ / weight,0.7,0.3 | | 0.7 0.3
            id,price,quality / @ / Weights (%),70%,30% | | 0.7 0.3
            id,price,quality / Criteria weights,7,3 / @ | | 0.7 0.3
            weight,0.7,0.3 / id,price,quality / @ | | 0.7 0.3
            Offers in March / ~ / ,0.7,0.3 / id,price,quality / @ | | 0.7 0.3
            id,price,quality / @ / ,0.7,0.3 | | 0.7 0.3
            id,price,quality / @ / w,7,3 | | 0.7 0.3
            id,price,quality / @ / W,0.7,0.3 | | 0.7 0.3
            id,price,quality / @ / w_j,0.5,0.5 | | 0.5 0.5
            id,price,quality / @ / Importance,3,1 | | 0.75 0.25
            id,price,quality / @ / Priority,3,1 | | 0.75 0.25
            id;price;quality / North;200;7 / South;260;9 / West;310;8 / Gewicht;0,7;0,3 | | 0.7 0.3
            id,price,quality / @ / w,0.7,0.3 / q,5,0 / p,20,1 / v,100,4 | | 0.7(5 20 100) 0.3(0 1 4)
            id,price,quality / @ / W,0.7,0.3 / Q,5,0 / P,20,1 / V,300,6 | | 0.7(5 20 300) 0.3(0 1 6)
            id,price,quality / q,5,0 / v,100, / @ | | 0.5(5 100 100) 0.5
            id,price,quality / @ / ~ / indifference threshold,5,0 / pre-veto,50,- / Veto (v),90,none | | 0.5(5 50 90) 0.5
            id,price,quality / @ / q (indifference),5%,1 | | 0.5 0.5(1)
            id,price,quality / @ / ~ / ,price,quality / weight,0.7,0.3 | | 0.7 0.3
            id,price,quality / @ / ~ / criterion,weight,q / price,0.7,5 / quality,0.3,0 | | 0.7(5) 0.3
            id,price,quality,,criterion,weight / North,200,7,,price,0.7 / South,260,9,,quality,0.3 / West,310,8 | | 0.7 0.3
            criterion,North,South,West,weight / price,200,260,310,0.7 / quality,7,9,8,0.3 | | 0.7 0.3
            w,criterion,North,South,West / 0.7,price,200,260,310 / 0.3,quality,7,9,8 | | 0.7 0.3
            id,price,quality / @ / boss,1,3 | boss=weight | 0.25 0.75
            id,price,quality / @ / Total,770,24 | |
            id,price,quality / @ / ,770,24 | |
            id,price,quality / @ / Mean,256.7,8 / Min,200,7 / Max,310,9 / StDev,55,1 | |
            id,price,quality / @ / Minimum,0,0 / Maximum,500,10 | |
            id,price,quality / @ / min,100,5 | |
            id,price,quality / Average,257,8 / @ | |
            id,price,quality / @ / Ideal,200,9 / Anti-ideal,310,7 | |
            id,price,quality,Total,Rank / North,200,7,207,1 / South,260,9,269,2 / West,310,8,318,3 / Total,770,24,794, | |
            id,price,quality / ,EUR,points / @ / Source: our own offers | |
            id,price,quality / @ / ~ / Draft | |
            Offer,Offer,Rating / id,price,quality / @ | |
            criterion,North,South,West,note / price,200,260,310,net / quality,7,9,8, | |
            ,Criteria,Criteria / id,price,quality / @ | |
            id,price,quality / North,200,7,,check this / South,260,9 / West,310,8 | |
            criterion,North,South,West / price,200,260,310 / quality,7,9,8 | |
            ,North,South,West / price,200,260,310 / quality,7,9,8 | |
            Alternative,North,South,West / price,200,260,310 / quality,7,9,8 | |
            criterion,price,quality / @ | |
            price,quality,name / 200,7,North / 260,9,South / 310,8,West | |
            Fleet,4 / x,id,price,quality / y,North,200,7 / ,South,260,9 / ,West,310,8 / 5,5,5,5 | range B2:D5 |
            id,price,quality / @ / Spare,1,1 | Spare=ignore |
            """)
    void onlyTheSchedulesAreData(String sheet, @Nullable String options, @Nullable String preferences) {
        ScheduleData data = read(sheet, options);
        assertEquals(PLAIN, describe(data.table()));
        assertEquals(
                preferences,
                data.preferences().map(ScheduleShapesTest::describe).orElse(null));
        List<Criterion> criteria =
                List.of(new Criterion("price", Direction.MIN), new Criterion("quality", Direction.MAX));
        assertEquals(
                PLAIN, describe(PerformanceFiles.read(file(sheet), criteria, files.reader(Shapes.settings(options)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,price,quality / @ / P,250,6 | | North South West P; price quality; 200 7 260 9 310 8 250 6
            id,price,quality / P,150,6 / North,200,7 / weight,1,1 | | P North; price quality; 150 6 200 7
            id,price,quality / P,200,7 / Q,260,9 / S,90,3 | | P Q S; price quality; 200 7 260 9 90 3
            id,a,b / U,1,2 / V,3,4 / W,5,6 | | U V W; a b; 1 2 3 4 5 6
            id,x,y / p,1,2 / q,3,4 | | p q; x y; 1 2 3 4
            id,x,y / u,1,2 / v,30,40 / w,50,60 / x,70,80 | | u v w x; x y; 1 2 30 40 50 60 70 80
            id,x,y / N,3,2 / E,3,4 / S,5,6 / W,4,4 | | N E S W; x y; 3 2 3 4 5 6 4 4
            id,x,y / a,5,6 / b,7,4 / w,0.5,0.5 / q,1,1 / v,5,5 | | a b; x y; 5 6 7 4
            id,x,y / Ann,5,6 / Bo,7,4 / Max,6,5 | | Ann Bo Max; x y; 5 6 7 4 6 5
            id,x,y / Best,1,2 / Average,4,5 / Worst,9,9 | | Best Average Worst; x y; 1 2 4 5 9 9
            id,x,y / Minimum,1,2 / Standard,4,5 / Maximum,9,9 | | Minimum Standard Maximum; x y; 1 2 4 5 9 9
            rule,time,risk / FIFO,400,7 / SPT,380,9 / Priority,390,8 / Due date,410,7 | | FIFO SPT Priority Due date; time risk; 400 7 380 9 390 8 410 7
            car,price,weight,total / A,9,900,3 / B,12,1100,4 | | A B; price weight total; 9 900 3 12 1100 4
            id,cost,benefit / A,1,2 / B,3,4 | | A B; cost benefit; 1 2 3 4
            id,2023,2024 / A,1,2 / B,3,4 | | A B; 2023 2024; 1 2 3 4
            id,cost,risk / small,1,2 / large,100,200 | | small large; cost risk; 1 2 100 200
            id,price,,quality / A,1,,2 / B,3,,4 | | A B; price quality; 1 2 3 4
            id,x,y / A,1,2 / ~ / B,3,4 | | A B; x y; 1 2 3 4
            id,x,y / A,1,2 / B,3,4 / w,0.5,0.5 | w=data | A B w; x y; 1 2 3 4 0.5 0.5
            id,x,y,total / A,1,2,3 / B,3,4,7 | total=data | A B; x y total; 1 2 3 3 4 7
            price,quality / 200,7 / 260,9 / 310,8 | | 1 2 3; price quality; 200 7 260 9 310 8
            C1,C2 / min,max / 200,7 / 260,9 | | 1 2; C1 C2; 200 7 260 9
            foo,bar / 2.5,7 / 1.5,9 | | 1 2; foo bar; 2.5 7 1.5 9
            order no,x / 4711,7 / 815,9 | | 4711 815; x; 7 9
            foo,x / 1,7 / 2,9 | | 1 2; x; 7 9
            foo,x / 4711,7 / 815,9 | foo=id | 4711 815; x; 7 9
            foo,x / 4711,7 / 815,9 | foo=data | 1 2; foo x; 4711 7 815 9
            North,200,7 / South,260,9 | | North South; B C; 200 7 260 9
            200,7 / 260,9 | | 1 2; A B; 200 7 260 9
            ,A1,A2,A3 / C1,1,2,3 / C2,4,5,6 | | A1 A2 A3; C1 C2; 1 4 2 5 3 6
            ,Golf,Polo / price,20,15 / weight,1300,1100 | | Golf Polo; price weight; 20 1300 15 1100
            id,X,Y / foo,1,2 / bar,3,4 | turn | X Y; foo bar; 1 3 2 4
            criterion,X,Y / foo,1,2 / bar,3,4 | upright | foo bar; X Y; 1 2 3 4
            cost,1,2 / bar,3,4 | turn; header 0 | 1 2; cost bar; 1 3 2 4
            id,x,quality / A,1,Fair / B,2,good / C,3,poor | quality=poor<fair<good | A B C; x quality; 1 2 2 3 3 1
            id,grade / X,A- / Y,A / Z,B+ | grade=A>A->B+ | X Y Z; grade; 2 3 1
            id,grade / X,A- / Y,A / Z,B+ | grade=B+<A-<A | X Y Z; grade; 2 3 1
            id,x,y / A,1,2 / B,3,4 / Total,9,9 | | !Total=data or --role Total=ignore
            id,price,quality / @ / W,5,5 | | !W=data or --role W=weight
            foo,x / 4711,7 / 815,9 | | !foo=id or --role foo=data
            ,X,Y,Z / foo,200,260,310 / bar,7,9,8 | | !--no-transpose or --transpose
            id,x,y / A,1,2 / ~ / id,u,z / B,3,4 | | !--range
            id,quality / A,fair / B,fine | quality=poor<fair | !row 3, column B ("quality"): "fine" is not on the scale
            criterion,North,South / price,200,much / quality,7,9 / time,1,2 | | !column C, row 2 ("price")
            id,x / direction,sideways / A,1 | | !"sideways" is no direction
            """)
    void namesStayNamesAndWhatIsAmbiguousIsRefused(String sheet, @Nullable String options, String expected) {
        if (expected.startsWith("!")) {
            assertRefused(() -> read(sheet, options), expected.substring(1));
        } else {
            assertEquals(expected, describe(read(sheet, options).table()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,price,quality / direction,min,max / @ |
            ,cost,benefit / id,price,quality / @ |
            type,Cost,Benefit / unit,EUR,- / id,price,quality / @ | EUR
            id,price,quality / ,EUR, / ,min,max / @ | EUR
            id,price,quality / @ / min/max,-,+ |
            id,price,quality / @ / Sense,-1,1 / Unit,[EUR], | EUR
            id,price,quality / @ / Aim,lower is better,higher is better |
            id,price (EUR),quality (max) / @ | EUR
            ,unit,goal,North,South,West / price,EUR,↓,200,260,310 / quality,,↑,7,9,8 | EUR
            """)
    void directionsAndUnitsReachTheCriteria(String sheet, @Nullable String unit) {
        PerformanceTable table = read(sheet, null).table();
        assertEquals(PLAIN, describe(table));
        assertEquals(
                List.of(
                        new Criterion("price", Objects.toString(unit, ""), Direction.MIN),
                        new Criterion("quality", Direction.MAX)),
                table.criteria());
    }

    @Test
    void theUsersDirectionGoesBeforeTheFilesAndThatBeforeTheStudysAndTheNames() {
        Path file = file("id,a,b,c,Reliability (%),e / direction,min,min,,, / X,1,2,3,4,good");
        KnownCriteria study = new KnownCriteria(
                List.of(new Criterion("B", Direction.MAX), new Criterion("c", Direction.MAX)), Map.of(), Map.of());
        assertEquals(
                List.of(
                        new Criterion("a", Direction.MAX),
                        new Criterion("B", Direction.MIN),
                        new Criterion("c", Direction.MAX),
                        new Criterion("Reliability", "%", Direction.MAX),
                        new Criterion("e", Direction.MAX)),
                PerformanceFiles.readAll(
                                file,
                                study.directed(List.of("A"), List.of()),
                                files.reader(Shapes.settings("e=poor<good")))
                        .table()
                        .criteria());
    }

    @Test
    void anotherSheetMayListTheWeights() {
        Path book = files.write("book.xlsx", "");
        SheetFiles.write(
                book,
                new Sheet(
                        "Weights",
                        List.of("criterion", "weight", "lambda"),
                        List.of(List.of("quality", 1, 0.8), List.of("price", 3, ""))),
                new Sheet(
                        "Offers", List.of("id", "price", "quality"), List.of(List.of("A", 1, 2), List.of("B", 3, 4))));
        Preferences preferences = PerformanceFiles.readAll(book, KnownCriteria.NONE, files.reader())
                .preferences()
                .orElseThrow();
        assertEquals("0.75 0.25", describe(preferences));
        assertEquals(0.8, preferences.lambda());
    }

    /** Whatever the numbers, rows with ordinary names are read as they stand, and turning the file changes nothing. */
    @Property(tries = 200, seed = "14")
    void ordinaryTablesAreNeverReshaped(@ForAll @Size(6) List<@IntRange(max = 1000) Integer> values)
            throws IOException {
        Path folder = Files.createTempDirectory("shapes");
        files = new FileSamples(folder);
        Object[] cells = values.toArray();
        String expected = "Mon Tue Wed; time risk; %d %d %d %d %d %d".formatted(cells);
        try {
            assertEquals(
                    expected,
                    describe(read("id,time,risk / Mon,%d,%d / Tue,%d,%d / Wed,%d,%d".formatted(cells), null)
                            .table()));
            assertEquals(
                    expected,
                    describe(read(
                                    "criterion,Mon,Tue,Wed / time,%1$d,%3$d,%5$d / risk,%2$d,%4$d,%6$d"
                                            .formatted(cells),
                                    null)
                            .table()));
        } finally {
            Files.delete(folder.resolve("in.csv"));
            Files.delete(folder);
        }
    }

    private Path file(String sheet) {
        return files.write("in.csv", Shapes.csv(sheet.replace("@", ROWS)));
    }

    private ScheduleData read(String sheet, @Nullable String options) {
        return PerformanceFiles.readAll(file(sheet), KnownCriteria.NONE, files.reader(Shapes.settings(options)));
    }

    private static String describe(PerformanceTable table) {
        return String.join(" ", table.ids()) + "; "
                + table.criteria().stream().map(Criterion::name).collect(Collectors.joining(" ")) + "; "
                + table.rows().stream().map(Shapes::numbers).collect(Collectors.joining(" "));
    }

    private static String describe(Preferences preferences) {
        return preferences.criteria().stream()
                .map(c -> Texts.number(c.weight())
                        + (c.hasVeto()
                                ? "(" + Shapes.numbers(new double[] {c.indifference(), c.preVeto(), c.veto()}) + ")"
                                : c.indifference() > 0 ? "(" + Texts.number(c.indifference()) + ")" : ""))
                .collect(Collectors.joining(" "));
    }
}
