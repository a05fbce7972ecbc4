package org.outrank.ui.graph;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.drawing.Box;
import org.outrank.graph.Descriptions;
import org.outrank.graph.Excerpt;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.Size;
import org.outrank.graph.picture.HeatMap;
import org.outrank.relations.Preferences;
import org.outrank.study.Glossary;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StudyView;
import org.outrank.ui.WidgetText;

/** The credibility matrix as a heat map. A click or the arrow keys select a cell's pair. */
public final class CredibilityView extends StudyView {
    private static final String HEADING = "Credibility σ: how believable it is that the row's schedule is at least as"
            + " good as the column's. The best come first.";

    private record Shown(Snapshot snapshot, RelationGraph graph) {
        List<Integer> selection() {
            return snapshot.rows(Focus.get().selection());
        }

        HeatMap map() {
            return new HeatMap(graph, selection());
        }
    }

    private Label heading;
    private FigureCanvas figure;
    private Latest relating;
    private @Nullable Shown shown;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(parent);
        heading = new Label(parent, SWT.WRAP);
        heading.setToolTipText(Glossary.explain(Glossary.SIGMA, Glossary.LAMBDA));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .indent(8, 2)
                .grab(true, false)
                .applyTo(heading);
        Button export = new Button(parent, SWT.PUSH);
        export.setText("Export...");
        export.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(shown)
                        .ifPresent(now -> SheetExport.ask(
                                parent.getShell(), List.of(now.map().sheet()))));
        figure = new FigureCanvas(parent);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(figure);
        Canvas canvas = figure.canvas();
        canvas.addListener(SWT.MouseDown, this::click);
        canvas.addListener(SWT.MouseMove, this::hover);
        canvas.addListener(SWT.KeyDown, this::press);
        GraphKeys.letTabLeave(canvas);
        relating = new Latest(canvas, "Compute the credibilities");
        Scope.get().listen(canvas, () -> follow(Focus.Change.CONTENT));
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        if (change == Focus.Change.SELECTION) {
            show();
            return;
        }
        if (change == Focus.Change.CONTENT) {
            relating.cancel();
        }
        Snapshot snapshot = Snapshot.of(focus, Scope.get().schedules(focus), this::showEmpty)
                .orElse(null);
        if (snapshot == null) {
            return;
        }
        Optional<Preferences> trial = focus.whatIf();
        relating.run(progress -> snapshot.graph(trial), graph -> {
            shown = new Shown(snapshot, graph);
            String warnings = String.join(" ", new Descriptions(graph).warnings(Excerpt.of(graph)));
            heading.setText(WidgetText.literal((trial.isPresent() ? "WHAT IF. " : "") + HEADING + " " + warnings));
            heading.requestLayout();
            show();
        });
    }

    private void show() {
        if (shown != null) {
            HeatMap map = shown.map();
            figure.show(map, map.leastSize().width(), map.leastSize().height());
        }
    }

    private void click(Event event) {
        Shown now = shown;
        figure.canvas().setFocus();
        if (now != null && event.button == 1) {
            now.snapshot()
                    .select(now.map().pairAt(event.x, event.y, size()).orElse(List.of()).stream()
                            .distinct()
                            .toList());
        }
    }

    private void hover(Event event) {
        if (shown != null) {
            RelationGraph graph = shown.graph();
            String tip = shown.map()
                    .pairAt(event.x, event.y, size())
                    .map(pair -> claim(graph, pair.get(0), pair.get(1)) + "\n" + claim(graph, pair.get(1), pair.get(0)))
                    .orElse(null);
            Actions.tip(figure.canvas(), tip);
        }
    }

    private static String claim(RelationGraph graph, int one, int other) {
        return graph.name(one) + " is at least as good as " + graph.name(other) + ": "
                + Texts.rounded(graph.sigma(one, other));
    }

    private void press(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        Shown now = shown;
        if (now == null || right == 0 && down == 0) {
            return;
        }
        List<Integer> nodes = now.graph().nodes();
        List<Integer> from = now.selection().isEmpty() ? nodes.subList(0, 1) : now.selection();
        int row = Math.max(0, Math.min(nodes.size() - 1, nodes.indexOf(from.get(0)) + down));
        int column = Math.max(0, Math.min(nodes.size() - 1, nodes.indexOf(from.get(from.size() - 1)) + right));
        now.snapshot().select(row == column ? List.of(nodes.get(row)) : List.of(nodes.get(row), nodes.get(column)));
        Box cell = now.map().cell(row, column, size()).grown(20);
        Rectangle seen = figure.getClientArea();
        figure.setOrigin((int) Math.min(cell.x(), Math.max(figure.getOrigin().x, cell.right() - seen.width)), (int)
                Math.min(cell.y(), Math.max(figure.getOrigin().y, cell.bottom() - seen.height)));
        event.doit = false;
    }

    private Size size() {
        return new Size(figure.canvas().getSize().x, figure.canvas().getSize().y);
    }
}
