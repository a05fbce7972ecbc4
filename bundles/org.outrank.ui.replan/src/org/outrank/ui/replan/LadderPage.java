package org.outrank.ui.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.relations.Preferences;
import org.outrank.report.Timeline;
import org.outrank.report.gantt.GanttChart;
import org.outrank.scheduling.Unassigned;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.replan.Ladder;
import org.outrank.study.plans.Repair;
import org.outrank.study.plans.RepairText;
import org.outrank.study.plans.Replanning;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;
import org.outrank.ui.charts.ChartPane;

/** Searches for the repairs, and shows the selected one beside the plan before. */
final class LadderPage extends StepPage {
    private final Supplier<Replanning> replanning;
    private final Supplier<Disruption> disruption;
    private @Nullable Repair repair;
    private @Nullable RepairText text;
    private int rung;
    private SheetViewer rungs;
    private Text notes;
    private ChartPane pane;

    LadderPage(Supplier<Replanning> replanning, Supplier<Disruption> disruption) {
        super("How much should change?");
        this.replanning = replanning;
        this.disruption = disruption;
        setPageComplete(false);
    }

    /** Adds the repair to the study, within an edit. */
    Run store(Study study) {
        return replanning.get().store(study, Objects.requireNonNull(repair), rung);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        rungs = new SheetViewer(page);
        rungs.breakHeadings();
        GridDataFactory.fillDefaults().grab(false, true).hint(540, 150).applyTo(rungs);
        rungs.onSelect(rows -> rows.stream().findFirst().ifPresent(this::show));
        pane = new ChartPane(page, "Repair");
        GridDataFactory.fillDefaults().span(1, 2).grab(true, true).applyTo(pane.control());
        notes = new Text(page, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(false, true).hint(400, 150).applyTo(notes);
        setControl(page);
    }

    @Override
    protected void entered() {
        setPageComplete(false);
        repair = null;
        setMessage("Looking for the repairs with the fewest moves.");
        Disruption day = disruption.get();
        Preferences preferences = replanning.get().preferences();
        Display display = getShell().getDisplay();
        Consumer<Ladder> showFirst = first -> display.asyncExec(() -> {
            if (repair == null && !rungs.isDisposed()) {
                show(replanning.get().text(day, first), 0);
            }
        });
        await("Re-planning", progress -> Repair.of(day, preferences, SolverSettings.seeded(1), progress, showFirst))
                .ifPresent(found -> {
                    repair = found;
                    // Whoever stops the search has seen only the first rung.
                    show(
                            replanning.get().text(found),
                            found.ladder().cancelled() ? 0 : found.ladder().recommended());
                    setPageComplete(true);
                });
    }

    private void show(RepairText ladder, int selected) {
        text = ladder;
        rungs.show(starFirst(repair == null ? ladder.interimSheet() : ladder.sheet()));
        // The page is disabled during the search, which makes a selected row hard to read.
        rungs.select(repair == null ? List.of() : List.of(selected));
        show(selected);
    }

    private void show(int selected) {
        if (text == null) {
            return;
        }
        rung = selected;
        setMessage(WidgetText.literal(
                repair == null
                        ? text.interimSentence() + " Wait for better ones, or stop the search to take it."
                        : text.changeSentence(rung)));
        Replanning day = replanning.get();
        GanttChart chart = new GanttChart(List.of(
                Timeline.of(
                        "After",
                        day.instance(),
                        text.disruption().problem(),
                        text.ladder().rungs().get(rung).schedule()),
                Timeline.of("Before", day.instance(), day.problem(), day.planned())));
        pane.show(chart, 0, chart.readableHeight());
        List<String> lines = new ArrayList<>(text.leftOut(rung, Unassigned::reason));
        Optional.of(text.lateness(rung)).filter(late -> !late.isEmpty()).ifPresent(lines::add);
        lines.addAll(text.events());
        lines.addAll(repair == null ? List.of() : text.remarks());
        lines.add("");
        text.changes(rung).rows().forEach(row -> lines.add(row.get(0) + ": " + row.get(2)));
        notes.setText(String.join("\n", lines).strip());
    }

    /** The last column may be out of sight. */
    private static Sheet starFirst(Sheet sheet) {
        return new Sheet(
                sheet.name(),
                lastFirst(sheet.header()),
                sheet.rows().stream().map(LadderPage::lastFirst).toList());
    }

    private static <T> List<T> lastFirst(List<T> cells) {
        List<T> rotated = new ArrayList<>(cells);
        Collections.rotate(rotated, 1);
        return rotated;
    }
}
