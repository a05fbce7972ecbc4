package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.outrank.base.InputException;
import org.outrank.drawing.Ink;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.Comparison;
import org.outrank.study.Schedules;
import org.outrank.study.solving.MachineLoads;
import org.outrank.study.solving.Results;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.StudyView;

/** A run's schedules, the machines' tasks in the selected one, and the distance to the proven bounds. */
public final class ResultsView extends StudyView {
    private final StackLayout stack = new StackLayout();
    private Combo runs;
    private Label notice;
    private ScheduleTable schedules;
    private SheetViewer machines;
    private SheetViewer bounds;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 4, 2, 0)
                .spacing(4, 2)
                .applyTo(parent);
        runs = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(runs);
        runs.addListener(SWT.Selection, event -> Focus.get().setRun(allRuns().get(runs.getSelectionIndex())));
        ToolBar pages = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        notice = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(notice);
        Composite book = new Composite(parent, SWT.NONE);
        book.setLayout(stack);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(book);
        schedules =
                new ScheduleTable(page(pages, book, "Schedules", "The results, best first, and the current policy"));
        machines = page(pages, book, "Machines", "Each machine's tasks in the selected schedule");
        bounds = page(pages, book, "Bounds", "How far the best compromise lies from what is provably possible");
        pages.getItem(0).setSelection(true);
        stack.topControl = book.getChildren()[0];
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        Run run = focus.run()
                .orElseThrow(
                        () -> new InputException("No results yet. Choose Study > Solve to find the best schedule."));
        if (change != Focus.Change.SELECTION) {
            Comparison comparison = focus.compare(run.getResults()).orElseThrow();
            Results results = Results.of(run, comparison);
            runs.setItems(allRuns().stream()
                    .map(r -> r.getName() + ": " + r.getInstance().getName())
                    .toArray(String[]::new));
            runs.select(allRuns().indexOf(run));
            runs.setToolTipText(Runs.describe(run).replace("&", "&&"));
            schedules.show(run, comparison, results);
            bounds.show(results.boundsSheet());
        }
        schedules.select(focus.selection());
        ScheduleEntry shown = focus.selection().stream()
                .filter(schedule -> Schedules.assignment(schedule).isPresent())
                .findFirst()
                .orElseGet(schedules::first);
        machines.show(MachineLoads.sheet(shown));
        showNotice(focus, run, shown);
    }

    private void showNotice(Focus focus, Run run, ScheduleEntry shown) {
        List<String> lines = new ArrayList<>();
        Runs.whyOutOfDate(run).ifPresent(reason -> lines.add("⚠ Out of date. " + reason));
        focus.whatIf().ifPresent(trial -> lines.add("Ranked under the what-if values."));
        if (run.isCancelled()) {
            lines.add("Stopped early: these are the best so far.");
        }
        if (schedules.isCyclic()) {
            lines.add(Results.CYCLE);
        }
        boolean warns = !lines.isEmpty();
        if (stack.topControl == machines) {
            lines.add(
                    Schedules.assignment(shown).isPresent()
                            ? "Tasks in " + Schedules.fullName(shown) + ":"
                            : "The instance's tasks or machines have changed, so the assignment no longer fits. Solve again.");
        } else if (stack.topControl == bounds) {
            lines.add("No schedule can pass a bound, even by giving up all else.");
        } else if (!warns) {
            lines.add("★ best compromise    ◆ about as good (region of interest)");
        }
        notice.setText(String.join(" ", lines).replace("&", "&&"));
        notice.setForeground(Palette.color(warns ? Ink.ORANGE : Ink.TEXT, notice));
        notice.getParent().layout();
    }

    private SheetViewer page(ToolBar pages, Composite book, String title, String meaning) {
        SheetViewer viewer = new SheetViewer(book);
        ToolItem item = new ToolItem(pages, SWT.RADIO);
        item.setText(title);
        item.setToolTipText(meaning);
        item.addListener(SWT.Selection, event -> {
            if (item.getSelection()) {
                stack.topControl = viewer;
                book.layout();
                follow(Focus.Change.SELECTION);
            }
        });
        return viewer;
    }

    private static List<Run> allRuns() {
        return Focus.get().study().orElseThrow().study().getRuns();
    }
}
