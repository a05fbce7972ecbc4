package org.outrank.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.Handout;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.report.Timeline;
import org.outrank.report.gantt.GanttChart;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.HandedOutPlans;
import org.outrank.study.plans.Plans;
import org.outrank.study.plans.Revision;
import org.outrank.ui.Commands;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StudyView;
import org.outrank.ui.WidgetText;

/** The Gantt chart of the selected schedule or pair; with none selected, that of the schedule to be dispatched. */
public final class GanttView extends StudyView {
    private Combo first;
    private Combo second;
    private Combo colour;
    private List<String> headings = List.of();
    private String colouredBy = "";
    private Button longestFirst;
    private Button fit;
    private Button improve;
    private Button changes;
    private GanttZoom zoom;
    private GanttEditor editor;
    private List<ScheduleEntry> shown = List.of();
    private List<ScheduleEntry> offered = List.of();

    @Override
    protected void createContent(Composite parent) {
        OptionBar bar = new OptionBar(parent);
        Runnable redraw = () -> follow(Focus.Change.SELECTION);
        first = bar.choice("Show", 175, this::selectChosen);
        second = bar.choice("beside", 120, this::selectChosen);
        colour = bar.choice(115, () -> {
            colouredBy = colour.getSelectionIndex() > 0 ? headings.get(colour.getSelectionIndex() - 1) : "";
            redraw.run();
        });
        colour.setToolTipText("Colour the bars by one of the tasks' columns");
        improve = bar.push("Improve...", "Solve again around the pins, with as few moves as pay", () -> {
            Focus.get().select(shown);
            Commands.run("improve");
        });
        changes = bar.push(
                "Changes...",
                "Export what to tell each crew that knows the schedule beside, or else the plan that was last handed out",
                () -> exportChanges(parent.getShell()));
        ChartPane pane = new ChartPane(parent, "Gantt chart");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        zoom = new GanttZoom(pane);
        Composite foot = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(foot);
        Label status = new Label(foot, SWT.WRAP);
        longestFirst = OptionBar.check(foot, "Sort", "Put the machines that finish last on top", redraw);
        fit = OptionBar.check(foot, "Fit", "Shrink the rows until all machines are in sight", redraw);
        zoom.addButtons(foot);
        GridLayoutFactory.fillDefaults()
                .numColumns(foot.getChildren().length)
                .spacing(4, 0)
                .extendedMargins(0, 4, 0, 0)
                .applyTo(foot);
        GridDataFactory.fillDefaults()
                .indent(6, 2)
                .grab(true, false)
                .hint(100, 3 * status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(status);
        editor = new GanttEditor(pane, zoom, text -> status.setText(WidgetText.literal(text)));
    }

    private Optional<ScheduleEntry> known() {
        return Stream.concat(shown.stream().skip(1), HandedOutPlans.lastBefore(shown.get(0)).stream())
                .findFirst();
    }

    /** The differences from any other schedule are a comparison, and hand nothing out. */
    private void exportChanges(Shell shell) {
        OpenStudy study = Focus.get().study().orElseThrow();
        Revision revision = new Revision(known().orElseThrow(), shown.get(0));
        SheetExport.ask(shell, new Handout(revision.sheet(), List.of()), () -> {
            if (Revision.of(revision.plan()).equals(Optional.of(revision))) {
                DispatchListHandler.recordHandOut(study, revision.plan());
            }
        });
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        Subject subject = Subject.of(focus);
        offered = Stream.of(
                        subject.schedules(true),
                        subject.taken().map(Plans::before).orElse(List.of()),
                        subject.taken().flatMap(HandedOutPlans::lastBefore).stream()
                                .toList(),
                        focus.selection())
                .flatMap(List::stream)
                .filter(schedule -> Schedules.assignment(schedule).isPresent())
                .distinct()
                .toList();
        shown = focus.selection().isEmpty()
                ? subject.taken()
                        .or(() -> offered.stream().findFirst())
                        .map(GanttView::withPlanBefore)
                        .orElse(List.of())
                : drawable(focus.selection());
        if (shown.isEmpty()) {
            showEmpty("Solve an instance (Study > Solve) to see which machine takes which task.");
            return;
        }
        // A repair's counts need the room, and the chart's heading says that it is chosen.
        List<String> titles = new ArrayList<>(offered.stream()
                .map(schedule -> subject.title(schedule).replaceFirst("\\(chosen, (?=\\d+ move)", "("))
                .toList());
        OptionBar.fill(first, titles, offered.indexOf(shown.get(0)));
        titles.add(0, "nothing");
        OptionBar.fill(second, titles, shown.size() > 1 ? offered.indexOf(shown.get(1)) + 1 : 0);
        OptionBar.widen(first);
        OptionBar.widen(second);
        List<Timeline> timelines = shown.stream()
                .map(schedule -> Timeline.of(subject.title(schedule) + Subject.staleness(schedule), schedule))
                .toList();
        offerColours(timelines.get(0).instance().columnsAndFamily().headings());
        GanttChart chart = new GanttChart(timelines, colouredBy);
        GanttChart sorted = longestFirst.getSelection() ? chart.longestFirst() : chart;
        zoom.show(sorted, fit.getSelection() ? 0 : chart.readableHeight());
        editor.show(shown.get(0));
        improve.setEnabled(HandEdit.isPossible(shown.get(0)));
        changes.setEnabled(known().isPresent());
    }

    private void offerColours(List<String> offeredHeadings) {
        headings = offeredHeadings;
        OptionBar.fill(
                colour,
                Stream.concat(Stream.of("No colours"), headings.stream().map("By "::concat))
                        .toList(),
                headings.indexOf(colouredBy) + 1);
        OptionBar.show(colour, !headings.isEmpty());
        OptionBar.widen(colour);
    }

    /** A plan is shown beside the one that it replaces. A change by hand is not, so that the rows stay under the mouse. */
    private static List<ScheduleEntry> withPlanBefore(ScheduleEntry schedule) {
        return Stream.concat(
                        Stream.of(schedule),
                        Stream.concat(HandedOutPlans.lastBefore(schedule).stream(), Plans.before(schedule).stream())
                                .limit(schedule.getOrigin() == ScheduleOrigin.EDITED ? 0 : 1))
                .toList();
    }

    /** The first two that have an assignment, or else one that has none, for the message that says so. */
    private List<ScheduleEntry> drawable(List<ScheduleEntry> selection) {
        List<ScheduleEntry> assigned =
                selection.stream().filter(offered::contains).limit(2).toList();
        return assigned.isEmpty() ? selection.subList(0, 1) : assigned;
    }

    private void selectChosen() {
        Optional<ScheduleEntry> beside = Optional.of(second.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> offered.get(index - 1));
        Focus.get()
                .select(Stream.concat(Stream.of(offered.get(first.getSelectionIndex())), beside.stream())
                        .distinct()
                        .toList());
        follow(Focus.Change.SELECTION);
    }
}
