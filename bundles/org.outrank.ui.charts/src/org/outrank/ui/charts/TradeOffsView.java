package org.outrank.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.report.Chart.Hit;
import org.outrank.report.ParallelCoordinates;
import org.outrank.report.ScatterPlot;
import org.outrank.report.TradeOffs;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyView;

/** The results, the archive and the current policy as a scatter plot and as parallel coordinates. */
public final class TradeOffsView extends StudyView {
    private static final double LEAST_HEIGHT = 170;

    private Combo across;
    private Combo up;
    private Button archive;
    private ChartPane scatter;
    private ChartPane parallel;
    private List<ScheduleEntry> schedules = List.of();

    @Override
    protected void createContent(Composite parent) {
        OptionBar bar = new OptionBar(parent);
        Runnable redraw = () -> follow(Focus.Change.CONTENT);
        up = bar.choice("Plot", 130, redraw);
        across = bar.choice("against", 130, redraw);
        archive = bar.check("Archive", "Also show the schedules that the decision maker has judged", redraw);
        archive.setSelection(true);
        SashForm charts = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
        charts.addListener(
                SWT.Resize,
                event -> charts.setOrientation(
                        charts.getSize().x >= charts.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
        scatter = new ChartPane(charts, "Scatter plot");
        parallel = new ChartPane(charts, "Parallel coordinates");
        for (ChartPane pane : List.of(scatter, parallel)) {
            pane.onClick(this::select);
            pane.canvas().addListener(SWT.KeyDown, this::step);
            pane.canvas().addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        }
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        Subject subject = Subject.of(focus);
        List<CriterionEntry> criteria = subject.criteria();
        boolean solved = subject.recommendation().isPresent();
        archive.setEnabled(solved);
        schedules = subject.schedules(archive.getSelection() || !solved).stream()
                .filter(schedule -> Schedules.isComplete(schedule, criteria))
                .toList();
        if (schedules.isEmpty() || criteria.isEmpty()) {
            showEmpty(
                    "Solve an instance (Study > Solve), or import schedules, to see what each one gains and gives up.");
            return;
        }
        TradeOffs shown = subject.recommendation()
                .map(found -> TradeOffs.of(found, schedules))
                .orElseGet(() -> TradeOffs.ofArchive(criteria, schedules))
                .selecting(focus.selection().stream()
                        .map(schedules::indexOf)
                        .filter(row -> row >= 0)
                        .toList());
        List<String> names = shown.notations().stream().map(Notation::name).toList();
        scatter.show(new ScatterPlot(shown, offer(across, names, 0), offer(up, names, 1)), 0, LEAST_HEIGHT);
        ParallelCoordinates lines = new ParallelCoordinates(shown);
        parallel.show(lines, lines.readableWidth(), LEAST_HEIGHT);
    }

    /** Returns the criterion that was chosen before if it is still there, or else the usual one. */
    private static int offer(Combo combo, List<String> names, int usual) {
        int chosen = names.contains(combo.getText()) ? names.indexOf(combo.getText()) : usual % names.size();
        OptionBar.fill(combo, names, chosen);
        return chosen;
    }

    private void select(Optional<Hit> hit, boolean extend) {
        List<ScheduleEntry> selection = new ArrayList<>(extend ? Focus.get().selection() : List.of());
        hit.map(found -> schedules.get(found.schedule())).ifPresent(schedule -> {
            if (!selection.remove(schedule)) {
                selection.add(schedule);
            }
        });
        Focus.get().select(selection);
    }

    /** The arrow keys walk through the schedules in the order of their rank. */
    private void step(Event event) {
        int by =
                switch (event.keyCode) {
                    case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> 1;
                    case SWT.ARROW_LEFT, SWT.ARROW_UP -> -1;
                    default -> 0;
                };
        List<ScheduleEntry> selection = Focus.get().selection();
        if (by != 0 && !schedules.isEmpty()) {
            int from = selection.isEmpty() ? 0 : schedules.indexOf(selection.get(selection.size() - 1));
            Focus.get().select(List.of(schedules.get(Math.floorMod(from + by, schedules.size()))));
        }
    }
}
