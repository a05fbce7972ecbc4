package org.outrank.ui.replan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.DispatchFile;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.TableReader;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.report.Timeline;
import org.outrank.report.gantt.GanttChart;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Replanning;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;
import org.outrank.ui.charts.ChartPane;

/** Asks what time it is and what has happened, above the plan as it stands. */
final class EventsPage extends StepPage {
    private static final int FEWEST_LINES = 3;
    private static final int MOST_LINES = 7;

    private final OpenStudy open;
    private final List<Event> events = new ArrayList<>();
    private final List<Button> adders = new ArrayList<>();
    private @Nullable Replanning replanning;
    private String planName;
    private @Nullable Disruption disruption;
    private Text now;
    private Table list;
    private Button remove;
    private ChartPane pane;

    /** Without a plan, the user must open a dispatch list. */
    EventsPage(OpenStudy open, Optional<ScheduleEntry> plan) {
        super("What has happened?");
        this.open = open;
        replanning = plan.map(Replanning::of).orElse(null);
        planName = plan.map(Schedules::fullName).orElse("");
    }

    Replanning replanning() {
        return Objects.requireNonNull(replanning);
    }

    /** Only while the page is complete. */
    Disruption disruption() {
        return Objects.requireNonNull(disruption);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        Composite left = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(left);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(left);
        new Label(left, SWT.NONE).setText("It is &now");
        now = new Text(left, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(170, SWT.DEFAULT).applyTo(now);
        now.addListener(SWT.Modify, event -> update());
        Vocabulary words = Vocabulary.of(open.study());
        for (EventKind kind : EventKind.values()) {
            adders.add(button(left, WidgetText.literal(kind.title(words)) + "...", () -> add(kind)));
        }
        remove = button(left, "&Remove Event", () -> {
            int selected = list.getSelectionIndex();
            events.remove(selected < 0 || selected >= events.size() ? events.size() - 1 : selected);
            update();
        });
        Button other = button(left, "Start from a &Dispatch List...", this::openList);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(false, true)
                .align(SWT.FILL, SWT.END)
                .applyTo(other);
        Composite right = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(right);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
        list = new Table(right, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
        pane = new ChartPane(right, "Plan");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        setControl(page);
        update();
    }

    private static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void add(EventKind kind) {
        Disruption day = disruption();
        Day rules = day.problem().instance().day();
        InstanceEntry entry = replanning().instance();
        events.addAll(new EventForm(
                        getShell(),
                        kind.title(Vocabulary.of(open.study())),
                        kind.explanation(Vocabulary.of(open.study())),
                        rules,
                        form -> kind.addFields(form, day, entry),
                        added -> replanning()
                                .disrupt(
                                        rules.now(),
                                        Stream.concat(events.stream(), added.stream())
                                                .toList()))
                .ask());
        update();
    }

    private void openList() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Dispatch List");
        dialog.setFilterExtensions(new String[] {"*.xlsx;*.csv;*.tsv", "*"});
        String file = dialog.open();
        if (file == null) {
            return;
        }
        Errors.attempt("Dispatch List", () -> {
            InstanceEntry entry = replanning == null ? Focus.get().instance().orElseThrow() : replanning.instance();
            ParameterSet set = Focus.get()
                    .parameters()
                    .orElseThrow(
                            () -> new InputException("The study has no preferences yet; choose Study > Decide first."));
            Problem problem = Instances.problem(entry);
            List<String> notices = new ArrayList<>();
            await(
                            "Reading the dispatch list",
                            progress -> DispatchFile.read(
                                    DispatchFile.table(
                                            Path.of(file),
                                            new TableReader(
                                                    ReadSettings.DETECT, Notices.asPlainText(notices::add), progress)),
                                    problem,
                                    List.of()))
                    .ifPresent(read -> {
                        replanning = Replanning.of(entry, set, read);
                        planName = String.valueOf(Path.of(file).getFileName());
                        update();
                        if (!notices.isEmpty()) {
                            setMessage(WidgetText.literal(String.join(" ", notices)), WARNING);
                        }
                    });
        });
    }

    private void update() {
        disruption = null;
        setErrorMessage(null);
        setMessage(
                replanning == null
                        ? "Open the dispatch list of the current plan."
                        : "Say what time it is, and add each event. What has started stays as it is.");
        list.removeAll();
        if (replanning != null) {
            Problem problem = replanning.problem();
            Clock clock = problem.instance().day().clock();
            double present = problem.instance().day().now();
            now.setMessage(EventForm.example(clock, present));
            DispatchedPlan plan = replanning.plan();
            List<String> lines =
                    events.stream().map(event -> event.describe(clock, plan)).toList();
            lines.forEach(line -> new TableItem(list, SWT.NONE).setText(line));
            try {
                if (!now.getText().isBlank()) {
                    disruption = replanning.disrupt(EventForm.time(now.getText(), clock, Edge.START, present), events);
                    // The record goes on with what the events have interrupted.
                    disruption.record().stream()
                            .skip(events.size())
                            .forEach(line -> new TableItem(list, SWT.NONE).setText(line));
                }
            } catch (InputException e) {
                setErrorMessage(WidgetText.literal(e.notice().text()));
            }
            showPlan(replanning);
        }
        int shown = Math.max(FEWEST_LINES, Math.min(MOST_LINES, list.getItemCount()));
        ((GridData) list.getLayoutData()).heightHint = shown * list.getItemHeight();
        list.getParent().layout();
        adders.forEach(button -> button.setEnabled(disruption != null));
        remove.setEnabled(!events.isEmpty());
        setPageComplete(disruption != null);
    }

    /** The plan keeps its times, so that only the line of the present moves over it. */
    private void showPlan(Replanning shown) {
        Timeline plan = Timeline.of(planName, shown.instance(), shown.problem(), shown.planned());
        GanttChart chart = new GanttChart(List.of(
                disruption == null
                        ? plan
                        : plan.at(disruption.problem().instance().day().now())));
        pane.show(chart, 0, chart.readableHeight());
    }
}
