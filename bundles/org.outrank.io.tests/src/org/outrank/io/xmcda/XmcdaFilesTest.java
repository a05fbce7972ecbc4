package org.outrank.io.xmcda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.outrank.io.FileSamples.assertRefused;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.io.FileSamples;
import org.outrank.io.KnownCriteria;
import org.outrank.io.ScheduleData;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;

class XmcdaFilesTest {
    private static final String PERFORMANCES = """
            <alternatives><alternative id="a1" name="Van"/><alternative id="a2" name="Bike"/>
              <alternative id="a3"><active>false</active></alternative></alternatives>
            <performanceTable>
              <alternativePerformances><alternativeID>a1</alternativeID>
                <performance><criterionID>cost</criterionID><value><real>12.5</real></value></performance>
                <performance><criterionID>load</criterionID><value><integer>800</integer></value></performance>
              </alternativePerformances>
              <alternativePerformances><alternativeID>a2</alternativeID>
                <performance><criterionID>load</criterionID><value><integer>40</integer></value></performance>
                <performance><criterionID>cost</criterionID>
                  <value><rational><numerator>3</numerator><denominator>2</denominator></rational></value></performance>
              </alternativePerformances>
            </performanceTable>
            <criteriaValues mcdaConcept="weights">
              <criterionValue><criterionID>cost</criterionID><value><real>3</real></value></criterionValue>
              <criterionValue><criterionID>load</criterionID><value><real>1</real></value></criterionValue>
            </criteriaValues>
            <categories/>""";
    private static final String THRESHOLDS = """
            <thresholds>
              <threshold mcdaConcept="ind"><constant><real>1</real></constant></threshold>
              <threshold mcdaConcept="pref"><constant><real>2</real></constant></threshold>
              <threshold mcdaConcept="veto"><constant><real>9</real></constant></threshold>
            </thresholds>""";
    private static final String MORE =
            "<scale><quantitative><preferenceDirection>max</preferenceDirection></quantitative></scale>";
    private static final String VERSION_2 =
            "<x:XMCDA xmlns:x='http://www.decision-deck.org/2009/XMCDA-2.1.0'><criteria><criterion id='cost'>"
                    + THRESHOLDS + "</criterion><criterion id='load'>" + MORE + "</criterion></criteria>" + PERFORMANCES
                    + "</x:XMCDA>";

    private Path folder;
    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        files = new FileSamples(folder);
    }

    @Test
    void readsVersion2() {
        assertVanAndBike(read(VERSION_2));
    }

    @ParameterizedTest
    @CsvSource({"xmcda:XMCDA,''", "xmcda,s"})
    void readsVersions3And4FromAFolder(String root, String plural) {
        String document = "\uFEFF<" + root + ">%s</" + root + ">";
        files.write(
                "table.xml",
                document.formatted(PERFORMANCES
                        .replace("<value>", "<values><value>")
                        .replace("</value>", "</value></values>")
                        .replace("criterionValue>", "criterionValue" + plural + ">")));
        files.write(
                "criteria.xml",
                document.formatted(("<criteriaScales><criterionScale#><criterionID>load</criterionID><scales>" + MORE
                                + "</scales></criterionScale#></criteriaScales><criteriaThresholds><criterionThreshold#><criterionID>cost</criterionID>"
                                + THRESHOLDS.replace("mcdaConcept", "id")
                                + "</criterionThreshold#></criteriaThresholds>")
                        .replace("#", plural)));
        assertVanAndBike(XmcdaFiles.read(List.of(folder), KnownCriteria.NONE, files.reader()));
    }

    @Test
    void thresholdsThatAreLinearOrOutOfOrderAreReported() {
        String text = VERSION_2
                .replace("<constant><real>9</real></constant>", "<linear><slope><real>0.5</real></slope></linear>")
                .replace("<real>2</real>", "<real>0.5</real>");
        assertFalse(read(text).preferences().orElseThrow().get(0).hasVeto());
        files.assertNoticed("linear", "out of order");
    }

    @Test
    void aDeclaredCodePageIsUsed() {
        String text = "<?xml version='1.0' encoding='windows-1251'?>" + VERSION_2.replace("Van", "Фургон");
        Path file = files.write("x.xml", text.getBytes(Charset.forName("windows-1251")));
        assertEquals(
                "Фургон",
                XmcdaFiles.read(List.of(file), KnownCriteria.NONE, files.reader())
                        .table()
                        .ids()
                        .get(0));
    }

    @Test
    void faultsNameTheirLine() {
        assertRefused(() -> read(VERSION_2.replace("12.5", "NaN")), "line 9", "not a number");
        assertRefused(
                () -> read(VERSION_2.replace("<integer>40</integer>", "<NA/>")), "line 12", "\"a2\" has no number");
        assertRefused(() -> read(VERSION_2.replace("id=\"a2\"", "id=\"a1\"")), "line 5", "duplicate");
        assertRefused(() -> read(VERSION_2.replace("</alternatives>", "")), "well-formed");
        assertRefused(() -> read("<!DOCTYPE x [<!ENTITY a 'b'>]>" + VERSION_2), "DOCTYPE");
        assertRefused(() -> read("<html/>"), "no XMCDA");
    }

    /** In the places, COST and LOAD stand for the criteria's ids with the values 3 and 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x.xml | <criteriaSet mcdaConcept='Importance'><element>COST</element><element>LOAD</element></criteriaSet> | 0.75
            x.xml | <criterionValue name='weight'>COST</criterionValue><criterionValue name='weight'>LOAD</criterionValue> | 0.75
            x.xml | <criteriaValues><criterionValue>COST</criterionValue><criterionValue>LOAD</criterionValue></criteriaValues> | 0.75
            w.xml | <criteriaValues><criterionValue>COST</criterionValue><criterionValue>LOAD</criterionValue></criteriaValues> | 0.75
            segments.xml | <criteriaValues><criterionValue>COST</criterionValue><criterionValue>LOAD</criterionValue></criteriaValues> | 0.5
            values.xml | <criteriaValues name='numberOfSegments'><criterionValue>COST</criterionValue></criteriaValues> | 0.5
            weights.xml | <criteriaValues mcdaConcept='ranks'><criterionValue>COST</criterionValue></criteriaValues> | 0.5
            alpha.xml | <criteriaValues><criterionValue>COST</criterionValue><criterionValue>LOAD</criterionValue></criteriaValues> | 0
            x.xml | <criteria><criterion id='cost'><criterionValue>THREE</criterionValue></criterion></criteria> | 1
            x.xml | <criteriaValues mcdaConcept='weights'><criterionValue><criteriaSet><element><criterionID>cost</criterionID></element></criteriaSet>THREE</criterionValue></criteriaValues> | 1
            x.xml | <criteriaSets><criteriaSet id='s'><element><criterionID>cost</criterionID></element></criteriaSet></criteriaSets><criteriaSetsValues id='weights'><criteriaSetValues><criteriaSetID>s</criteriaSetID><values>THREE</values></criteriaSetValues></criteriaSetsValues> | 1
            """)
    void weightsAreFoundInEveryPlaceAndOtherValuesAreNone(String name, String place, double ofCost) {
        String values = place.replace("COST", "<criterionID>cost</criterionID>THREE")
                .replace("THREE", "<value><integer>3</integer></value>")
                .replace("LOAD", "<criterionID>load</criterionID><value><integer>1</integer></value>");
        List<Path> paths = List.of(
                files.write(name, "<xmcda>" + values + "</xmcda>"),
                files.write("main.xml", VERSION_2.replaceAll("(?s)<criteriaValues.*</criteriaValues>", "")));
        if (ofCost == 0) {
            assertRefused(() -> XmcdaFiles.read(paths, KnownCriteria.NONE, files.reader()), "--role alpha=weight");
        } else {
            assertEquals(
                    ofCost,
                    XmcdaFiles.read(paths, KnownCriteria.NONE, files.reader())
                            .preferences()
                            .orElseThrow()
                            .get(0)
                            .weight());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<alternatives><alternative id='b'><type>fictive</type></alternative></alternatives>",
                "<alternatives mcdaConcept='Fictive'><alternative id='b'/></alternatives>",
                "<categoriesProfiles><categoryProfile><alternativeID>b</alternativeID></categoryProfile></categoriesProfiles>",
                "<categoriesProfiles><categoryProfile><bounding><upperBound><alternativeID>b</alternativeID></upperBound></bounding></categoryProfile></categoriesProfiles>"
            })
    void aClassBoundaryIsNoScheduleEvenInATableOfItsOwnThatComesFirst(String declaration) {
        String table =
                "<performanceTable><alternativePerformances><alternativeID>b</alternativeID></alternativePerformances></performanceTable>";
        assertVanAndBike(read(VERSION_2.replace("<performanceTable>", declaration + table + "<performanceTable>")));
        files.assertNoticed("fictive");
    }

    @Test
    void rankedLabelsBecomeAScaleAndTheUserMayGiveADirection() {
        String scale = "<scale><qualitative><rankedLabel><label>big</label><rank>2</rank></rankedLabel>"
                + "<rankedLabel><label>small</label><rank>1</rank></rankedLabel></qualitative></scale>";
        Path file = files.write(
                "x.xml",
                VERSION_2
                        .replace(MORE, scale)
                        .replace("<integer>800</integer>", "<label>big</label>")
                        .replace("<integer>40</integer>", "<label>small</label>"));
        ScheduleData data =
                XmcdaFiles.read(List.of(file), KnownCriteria.NONE.directed(List.of("Load"), List.of()), files.reader());
        assertEquals(Map.of("load", List.of("small", "big")), data.scales());
        assertArrayEquals(new double[] {12.5, 2}, data.table().rows().get(0));
        assertEquals(Direction.MAX, data.preferences().orElseThrow().get(1).direction());
    }

    private ScheduleData read(String text) {
        return XmcdaFiles.read(List.of(files.write("x.xml", text)), KnownCriteria.NONE, files.reader());
    }

    private void assertVanAndBike(ScheduleData data) {
        Criterion cost = new Criterion("cost", Direction.MIN);
        assertEquals(
                List.of(cost, new Criterion("load", Direction.MAX)),
                data.table().criteria());
        assertEquals(List.of("Van", "Bike"), data.table().ids());
        assertArrayEquals(
                new double[][] {{12.5, 800}, {1.5, 40}}, data.table().rows().toArray());
        assertEquals(
                new CriterionPreference(cost, 0.75, 1, 2, 9),
                data.preferences().orElseThrow().get(0));
        files.assertNoticed(
                "<categories> has no counterpart", "not active: alternative a3", "\"cost\" has no direction", "lambda");
    }
}
