package org.outrank.io.xmcda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.outrank.io.Samples.assertRefused;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.io.Samples;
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
    private Samples files;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        files = new Samples(folder);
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
        assertVanAndBike(XmcdaFiles.read(List.of(folder), files.reader()));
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
                XmcdaFiles.read(List.of(file), files.reader()).table().ids().get(0));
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

    private XmcdaData read(String text) {
        return XmcdaFiles.read(List.of(files.write("x.xml", text)), files.reader());
    }

    private void assertVanAndBike(XmcdaData data) {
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
