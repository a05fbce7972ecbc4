package org.outrank.graph.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.graph.Excerpt;
import org.outrank.graph.GraphSamples;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.picture.GraphFigure;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GraphFormatTest {
    private static final List<String> NAMES = List.of("<b>&amp;", "a\"];\\", "Łódź\u0001");

    @Test
    void namesStayTextInSvgAndGraphMl() throws Exception {
        for (GraphFormat format : List.of(GraphFormat.SVG, GraphFormat.GRAPHML)) {
            Document document = parse(format.text(awkward()));
            List<String> texts = texts(document.getElementsByTagName(format == GraphFormat.SVG ? "text" : "data"));
            assertTrue(texts.containsAll(List.of(NAMES.get(0), NAMES.get(1), "Łódź\uFFFD")), texts.toString());
            assertEquals(0, document.getElementsByTagName("b").getLength());
        }
    }

    @Test
    void namesStayTextInDot() {
        String dot = GraphFormat.DOT.text(awkward());
        assertTrue(dot.contains("\"<b>&amp;\" -> \"a\\\"];\\\\\" [label=\"P\""), dot);
        assertTrue(dot.contains("[label=\"<b>&amp;amp;\\ntime 100 min"), dot);
    }

    @Test
    void dotAndGraphMlHoldEveryEdgeThatIsSwitchedOnEvenWhereThePictureIsCrowded() throws Exception {
        GraphFigure figure = GraphFigure.of(GraphSamples.front(50));
        int edges = figure.scene().excerpt().edges().size();
        Document document = parse(GraphFormat.GRAPHML.text(figure));
        assertEquals(50, document.getElementsByTagName("node").getLength());
        assertEquals(edges, document.getElementsByTagName("edge").getLength());
        assertEquals(
                edges,
                GraphFormat.DOT
                        .text(figure)
                        .lines()
                        .filter(line -> line.contains(" -> "))
                        .count());
    }

    @Test
    void everyTextFormatSaysWhatItLeavesOutAndCarriesTheCallersNotes() {
        GraphFigure figure = GraphFigure.of(Excerpt.of(GraphSamples.ring()), List.of("Out of date."));
        for (GraphFormat format : List.of(GraphFormat.SVG, GraphFormat.DOT, GraphFormat.GRAPHML)) {
            String text = format.text(figure);
            assertTrue(text.contains("implies are left out: 2.") && text.contains("Out of date."), format.name());
        }
    }

    @Test
    void aCrowdedPictureSaysWhatItLeavesOutWithoutAskingForAClick() {
        String svg = GraphFormat.SVG.text(GraphFigure.of(GraphSamples.front(50)));
        assertTrue(svg.contains("more lines left out for room") && !svg.contains("select"));
    }

    @Test
    void theSameTableGivesTheSamePicture() {
        assertEquals(
                GraphFormat.SVG.text(GraphFigure.of(GraphSamples.front(40))),
                GraphFormat.SVG.text(GraphFigure.of(GraphSamples.front(40))));
    }

    @Test
    void writesAPngAtTwiceTheSize(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("graph.PNG");
        GraphFigure figure = GraphFigure.of(GraphSamples.ring());
        GraphFormat.byEnding(file).orElseThrow().write(figure, file);
        BufferedImage image = ImageIO.read(file.toFile());
        assertEquals(2 * figure.width(), image.getWidth());
        assertEquals(2 * figure.height(), image.getHeight());
    }

    private static GraphFigure awkward() {
        List<double[]> rows =
                List.of(new double[] {100, 470, 1}, new double[] {300, 460, 5}, new double[] {500, 450, 9});
        return GraphFigure.of(
                RelationGraph.of(GraphSamples.table(GraphSamples.FREIGHT, NAMES, rows), GraphSamples.FREIGHT));
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    private static List<String> texts(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
