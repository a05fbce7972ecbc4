package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.Size;
import org.outrank.relations.Relation;

/** The credibility that each row's schedule is at least as good as each column's, best first both ways. */
public final class HeatMap implements Figure {
    private static final double TOP = 44;
    private static final double MARGIN = 8;
    private static final double LABELLED_CELL = 11;
    private static final int MOST_LABELLED = 70;
    private static final double SMALLEST_CELL = 2;
    private static final double MOST_LABEL_WIDTH = 170;
    private static final Size LARGEST_CELL = new Size(72, 40);
    private static final int SHADES = 20;

    private final RelationGraph graph;
    private final List<Integer> nodes;
    private final List<Integer> selection;
    private final double left;

    /** A selected pair is marked in both its cells, and a selected schedule along its row and column. */
    public HeatMap(RelationGraph graph, List<Integer> selection) {
        this.graph = graph;
        this.selection = selection.stream().filter(graph::contains).toList();
        nodes = graph.nodes();
        double widest = nodes.stream()
                .mapToDouble(node -> TextStyle.SMALL.estimateWidth(graph.name(node)))
                .max()
                .orElse(0);
        left = MARGIN + 40 + Math.min(MOST_LABEL_WIDTH, widest);
    }

    public Size leastSize() {
        double side = nodes.size() * (nodes.size() <= MOST_LABELLED ? LABELLED_CELL : SMALLEST_CELL);
        return new Size(Math.max(420, left + 0.7 * side + MARGIN), TOP + side + MARGIN);
    }

    /** The row's and the column's node at a point of a figure of the given size. */
    public Optional<List<Integer>> pairAt(double x, double y, Size size) {
        Box first = cell(0, 0, size);
        int row = (int) Math.floor((y - first.y()) / first.height());
        int column = (int) Math.floor((x - first.x()) / first.width());
        return Math.min(row, column) >= 0 && Math.max(row, column) < nodes.size()
                ? Optional.of(List.of(nodes.get(row), nodes.get(column)))
                : Optional.empty();
    }

    public Box cell(int row, int column, Size size) {
        double width = Math.min(LARGEST_CELL.width(), (size.width() - left - MARGIN) / nodes.size());
        double height = Math.min(LARGEST_CELL.height(), (size.height() - TOP - MARGIN) / nodes.size());
        return new Box(left + column * width, TOP + row * height, width, height);
    }

    public Sheet sheet() {
        List<String> header = new ArrayList<>(List.of("at least as good as"));
        List<List<Object>> rows = new ArrayList<>();
        for (int node : nodes) {
            header.add(graph.name(node));
            List<Object> cells = new ArrayList<>(List.of(graph.name(node)));
            nodes.forEach(other -> cells.add(graph.sigma(node, other)));
            rows.add(cells);
        }
        return new Sheet("Credibility", header, rows);
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Size size = new Size(width, height);
        paintKey(surface, cell(0, 0, size));
        for (int row = 0; row < nodes.size(); row++) {
            paintShades(surface, row, size);
            for (int column = 0; column < nodes.size(); column++) {
                paintContent(surface, row, column, cell(row, column, size));
            }
        }
        paintLabels(surface, size);
        Box first = cell(0, 0, size);
        Box all = new Box(left, TOP, first.width() * nodes.size(), first.height() * nodes.size());
        surface.outline(new Pen(Ink.GRID, 1), all, 0);
        paintSelection(surface, size, all);
    }

    private void paintKey(Surface surface, Box cell) {
        TextStyle style = TextStyle.SMALL.in(Ink.TEXT);
        surface.text(style.rightAligned(), "σ 0", MARGIN + 20, 13);
        for (int step = 0; step <= 5; step++) {
            shade(surface, new Box(MARGIN + 24 + 14 * step, 7, 14, 12), step * SHADES / 5);
        }
        surface.outline(new Pen(Ink.GRID, 1), new Box(MARGIN + 24, 7, 84, 12), 0);
        surface.text(style, "1", MARGIN + 112, 13);
        String mark = hasFigures(cell) ? "Bold: " : hasDots(cell) ? "Dot: " : "";
        if (!mark.isEmpty()) {
            surface.text(
                    TextStyle.SMALL,
                    mark + "reaches the majority level λ = "
                            + Texts.rounded(graph.outranking().preferences().lambda()),
                    MARGIN + 136,
                    13);
        }
    }

    /** Neighbours of one shade are filled together, which saves most of the work on a large matrix. */
    private void paintShades(Surface surface, int row, Size size) {
        int start = 0;
        for (int column = 1; column <= nodes.size(); column++) {
            if (column == nodes.size() || shadeOf(row, column) != shadeOf(row, start)) {
                Box from = cell(row, start, size);
                shade(
                        surface,
                        new Box(from.x(), from.y(), from.width() * (column - start), from.height()),
                        shadeOf(row, start));
                start = column;
            }
        }
    }

    private int shadeOf(int row, int column) {
        return row == column ? 0 : (int) Math.round(SHADES * graph.sigma(nodes.get(row), nodes.get(column)));
    }

    /** The strongest shade is still one on which text can be read. */
    private static void shade(Surface surface, Box box, int shade) {
        if (shade > 0) {
            double x = Math.rint(box.x());
            double y = Math.rint(box.y());
            double right = Math.rint(box.right());
            double bottom = Math.rint(box.bottom());
            double share = (double) shade / SHADES;
            surface.fillPolygon(Ink.BLUE, share * (0.2 + 0.45 * share), x, y, right, y, right, bottom, x, bottom);
        }
    }

    private void paintContent(Surface surface, int row, int column, Box cell) {
        if (row == column) {
            surface.line(new Pen(Ink.GRID, 1), cell.x(), cell.y(), cell.right(), cell.bottom());
        } else if (hasDots(cell)) {
            double sigma = graph.sigma(nodes.get(row), nodes.get(column));
            boolean credible = sigma >= graph.outranking().preferences().lambda() - Relation.TOLERANCE;
            if (hasFigures(cell)) {
                TextStyle style = TextStyle.SMALL.in(Ink.TEXT).centred();
                String figure = String.format(Locale.ROOT, "%.2f", sigma);
                surface.text(credible ? style.inBold() : style, figure, cell.centreX(), cell.centreY());
            } else if (credible) {
                surface.fill(Ink.TEXT, Box.around(Math.rint(cell.centreX()), Math.rint(cell.centreY()), 1), 0);
            }
        }
    }

    private static boolean hasFigures(Box cell) {
        return cell.width() >= 32 && cell.height() >= 14;
    }

    private static boolean hasDots(Box cell) {
        return cell.width() >= 7 && cell.height() >= 7;
    }

    /** Columns bear the rows' numbers where their names have no room. */
    private void paintLabels(Surface surface, Size size) {
        Box first = cell(0, 0, size);
        TextStyle style = TextStyle.SMALL.sized(first.height() < 13 ? 9.5 : 11);
        boolean named = nodes.stream().allMatch(node -> surface.textWidth(style, graph.name(node)) < first.width() - 2);
        int everyRow = (int) Math.ceil(LABELLED_CELL / first.height() - 1e-6);
        int everyColumn = (int) Math.ceil((surface.textWidth(style, "" + nodes.size()) + 6) / first.width());
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            Box cell = cell(i, i, size);
            if (i % everyRow == 0) {
                TextStyle name = selection.contains(node) ? style.in(Ink.TEXT).inBold() : style.in(Ink.TEXT);
                surface.text(style.rightAligned(), named ? "" : "" + (i + 1), MARGIN + 18, cell.centreY());
                surface.text(
                        name.rightAligned(),
                        surface.fitted(name, graph.name(node), left - MARGIN - 36),
                        left - 4,
                        cell.centreY());
            }
            if (graph.marks().recommended().contains(node)) {
                Symbols.star(surface, MARGIN + 27, cell.centreY(), 6);
            }
            if (named || i % everyColumn == 0) {
                surface.text(style.centred(), named ? graph.name(node) : "" + (i + 1), cell.centreX(), TOP - 8);
            }
        }
    }

    private void paintSelection(Surface surface, Size size, Box all) {
        if (selection.size() == 2) {
            int one = nodes.indexOf(selection.get(0));
            int other = nodes.indexOf(selection.get(1));
            surface.outline(new Pen(Ink.TEXT, 2.5), cell(one, other, size).grown(1), 0);
            surface.outline(
                    new Pen(Ink.TEXT, 1.5).dashed(3, 2), cell(other, one, size).grown(1), 0);
            return;
        }
        for (int node : selection) {
            Box cell = cell(nodes.indexOf(node), nodes.indexOf(node), size);
            surface.outline(new Pen(Ink.TEXT, 1.5), new Box(all.x(), cell.y(), all.width(), cell.height()), 0);
            surface.outline(new Pen(Ink.TEXT, 1.5), new Box(cell.x(), all.y(), cell.width(), all.height()), 0);
        }
    }
}
