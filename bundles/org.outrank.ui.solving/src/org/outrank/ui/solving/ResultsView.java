package org.outrank.ui.solving;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.outrank.graph.Shortlist;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.Comparison;
import org.outrank.study.Vocabulary;
import org.outrank.study.solving.Briefing;
import org.outrank.study.solving.MachineLoads;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.StudyView;
import org.outrank.ui.WidgetText;

/** A run's shortlist or all its schedules, and beneath them what there is to know of the selected one. */
public final class ResultsView extends StudyView {
    /** In pixels: enough for a limit and the doubt, even if the table then has to scroll. */
    private static final int LEAST_BRIEFING = 92;

    private enum Page {
        SHORTLIST,
        ALL,
        MACHINES
    }

    private final StackLayout stack = new StackLayout();
    private final Map<Page, ToolItem> pages = new EnumMap<>(Page.class);
    private Page page = Page.SHORTLIST;
    private Combo runs;
    private ToolItem choose;
    private SheetViewer list;
    private ScheduleTable schedules;
    private SheetViewer machines;
    private BriefingPane briefing;
    private @Nullable Recommendation recommendation;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 4, 0, 0)
                .spacing(4, 1)
                .applyTo(parent);
        runs = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(runs);
        runs.addListener(SWT.Selection, event -> Focus.get().setRun(allRuns().get(runs.getSelectionIndex())));
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        addPage(bar, Page.SHORTLIST, "Shortlist", "About seven schedules that really differ");
        addPage(bar, Page.ALL, "All", "Every result, best first");
        addPage(bar, Page.MACHINES, "Machines", "Who does what in the selected schedule");
        choose = new ToolItem(bar, SWT.PUSH);
        choose.setText("Choose");
        choose.setToolTipText("Take the selected schedule: the report and the dispatch list start from it");
        choose.addListener(SWT.Selection, event -> {
            if (recommendation != null) {
                ScheduleTable.toggleChoice(subject(recommendation));
            }
        });
        Composite book = new Composite(parent, SWT.NONE);
        book.setLayout(stack);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(book);
        list = new SheetViewer(book);
        schedules = new ScheduleTable(list);
        machines = new SheetViewer(book);
        briefing = new BriefingPane(parent, this::shareHeight);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, LEAST_BRIEFING).applyTo(briefing.control());
        parent.addListener(SWT.Resize, event -> shareHeight());
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        Run run = focus.run().orElse(null);
        if (run == null) {
            showEmpty("No results yet. Choose Study > Decide to find the schedule that suits you.");
            return;
        }
        if (change != Focus.Change.SELECTION || recommendation == null) {
            Comparison comparison = focus.compare(run.getResults()).orElseThrow();
            if (comparison.schedules().isEmpty()) {
                showEmpty(run.getName() + " has no results for today's criteria. Solve again.");
                return;
            }
            recommendation = Recommendation.of(run, comparison);
            runs.setItems(allRuns().stream()
                    .map(r -> r.getName().startsWith(r.getInstance().getName())
                            ? r.getName()
                            : r.getName() + ": " + r.getInstance().getName())
                    .toArray(String[]::new));
            runs.select(allRuns().indexOf(run));
            runs.setToolTipText(WidgetText.literal(Runs.describe(run)));
        }
        show(recommendation, focus);
    }

    private void show(Recommendation found, Focus focus) {
        ScheduleEntry subject = subject(found);
        pages.forEach((kind, item) -> {
            item.setSelection(kind == page);
            if (kind != Page.SHORTLIST) {
                item.setText(
                        kind == Page.ALL
                                ? "All " + found.results().schedules().size()
                                : WidgetText.literal(Vocabulary.capital(
                                        Vocabulary.around(subject).machines())));
            }
        });
        choose.setEnabled(subject != found.run().getChosen());
        schedules.show(found, page == Page.ALL, focus.selection());
        if (page == Page.MACHINES) {
            machines.show(MachineLoads.sheet(subject));
        }
        stack.topControl = page == Page.MACHINES ? machines : list;
        list.getParent().layout();
        List<Briefing.Point> points = Briefing.of(found, subject);
        String lead = (focus.whatIf().isPresent() ? "Ranked under the what-if values. " : "")
                + (points.isEmpty() && page != Page.MACHINES ? "" : found.title(subject) + ":");
        briefing.show(lead, points);
        shareHeight();
    }

    /** The briefing gets what it needs of the room that the shortlist leaves, or the table's room if it is expanded. */
    private void shareHeight() {
        Composite parent = runs.getParent();
        Table table = list.table();
        int spare = parent.getClientArea().height
                - list.getParent().getLocation().y
                - table.getHeaderHeight()
                - (recommendation == null
                                ? Shortlist.MOST
                                : recommendation.shortlist().size())
                        * table.getItemHeight()
                - table.getItemHeight() / 2;
        int width = Math.max(100, parent.getClientArea().width - 2 * table.getItemHeight());
        GridData data = (GridData) briefing.control().getLayoutData();
        data.heightHint = Math.max(
                LEAST_BRIEFING,
                briefing.fit(width, Math.max(LEAST_BRIEFING, spare), parent.getClientArea().height * 2 / 5));
        data.exclude = briefing.isEmpty();
        data.grabExcessVerticalSpace = briefing.isExpanded();
        ((GridData) list.getParent().getLayoutData()).exclude = briefing.isExpanded();
        list.getParent().setVisible(!briefing.isExpanded());
        briefing.control().setVisible(!data.exclude);
        parent.layout();
    }

    /** The first of the run's schedules that is selected, or else the one that is taken. */
    private static ScheduleEntry subject(Recommendation found) {
        return Focus.get().selection().stream()
                .filter(found.offered().schedules()::contains)
                .findFirst()
                .orElseGet(found::taken);
    }

    private void addPage(ToolBar bar, Page kind, String title, String meaning) {
        ToolItem item = new ToolItem(bar, SWT.RADIO);
        item.setText(title);
        item.setToolTipText(meaning);
        item.addListener(SWT.Selection, event -> {
            if (item.getSelection()) {
                page = kind;
                briefing.collapse();
                follow(Focus.Change.SELECTION);
            }
        });
        pages.put(kind, item);
        new ToolItem(bar, SWT.SEPARATOR);
    }

    private static List<Run> allRuns() {
        return Focus.get().study().orElseThrow().study().getRuns();
    }
}
