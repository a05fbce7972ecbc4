package org.outrank.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.graph.Explanation;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.Rivals;
import org.outrank.graph.picture.ExplanationPage;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Preferences;
import org.outrank.study.Glossary;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StudyView;

/** Explains the selected pair. With fewer selected, it sets the choice or the recommendation against a rival. */
public final class WhyView extends StudyView {
    private static final int LEAST_WIDTH = 320;

    private FigureCanvas canvas;
    private Latest explaining;
    private @Nullable Explanation explanation;
    private ExplanationPage.Kind kind = ExplanationPage.Kind.TRADE_OFF;
    private String context = "";

    @Override
    protected void createContent(Composite parent) {
        parent.setLayout(new FillLayout());
        canvas = new FigureCanvas(parent);
        explaining = new Latest(canvas, "Explain a pair of schedules");
        canvas.addListener(SWT.Resize, event -> show());
        addPage(ExplanationPage.Kind.TRADE_OFF, "Trade-off", "What the one gains and gives up against the other");
        addPage(
                ExplanationPage.Kind.THRESHOLDS,
                "Thresholds",
                Glossary.explain(Glossary.INDIFFERENCE, Glossary.PRE_VETO, Glossary.VETO));
        addPage(
                ExplanationPage.Kind.CREDIBILITY,
                "Rule",
                "Concordance: the weight of the criteria that agree.\n"
                        + Glossary.explain(Glossary.SIGMA, Glossary.LAMBDA, Glossary.BETA, Glossary.EPSILON));
        canvas.canvas()
                .getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
        canvas.canvas().setMenu(Actions.menu(canvas.canvas(), menu -> {
            menu.add(Actions.push("&Copy Text", this::copy));
            menu.add(Actions.push("&Export Table...", this::export));
        }));
        Scope.get().listen(canvas, () -> follow(Focus.Change.CONTENT));
    }

    @Override
    protected void refresh(Focus focus, Focus.Change change) {
        if (change == Focus.Change.CONTENT) {
            explaining.cancel();
        }
        List<ScheduleEntry> schedules = Scope.get().schedules(focus);
        focus.selection().stream().filter(one -> !schedules.contains(one)).forEach(schedules::add);
        Snapshot snapshot = Snapshot.of(focus, schedules, this::showEmpty).orElse(null);
        if (snapshot == null) {
            return;
        }
        List<Integer> rows = snapshot.rows(focus.selection());
        if (rows.size() < Math.min(2, focus.selection().size())) {
            showEmpty("A selected schedule lacks a value for a criterion. Enter it, or select another.");
        } else if (snapshot.size() < 2) {
            showEmpty("There is only one schedule, and so nothing to compare it with.");
        } else if (focus.run()
                .filter(run -> run.getPrevious() != null && run.getResults().size() == 1)
                .filter(run -> run.getResults().containsAll(focus.selection()))
                .isPresent()) {
            showEmpty(
                    "This is the only repair. Above the Gantt chart, Changes lists how it differs from the plan that was handed out.");
        } else {
            Optional<Preferences> trial = focus.whatIf();
            explaining.run(progress -> snapshot.graph(trial), graph -> {
                Rivals.Pair pair = pair(graph, rows);
                explanation = Explanation.of(graph, pair.subject(), pair.rival());
                context = (trial.isPresent() ? "WHAT IF: under the trial values. " : "") + pair.reason();
                show();
            });
        }
    }

    /** Adapts to the {@link Explanation} on the screen, once there is one. */
    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == Explanation.class ? type.cast(explanation) : super.getAdapter(type);
    }

    private static Rivals.Pair pair(RelationGraph graph, List<Integer> rows) {
        if (rows.size() >= 2) {
            return new Rivals.Pair(
                    rows.get(0), rows.get(1), rows.size() > 2 ? "The first two of the selected schedules." : "");
        }
        return (rows.isEmpty() ? Rivals.ofLeader(graph) : Rivals.of(graph, rows.get(0))).orElseThrow();
    }

    private void show() {
        if (explanation != null) {
            int width = Math.max(
                    LEAST_WIDTH, canvas.getSize().x - canvas.getVerticalBar().getSize().x - 2);
            ExplanationPage page = new ExplanationPage(explanation, kind, context, width);
            canvas.show(page, LEAST_WIDTH, page.height());
        }
    }

    private void addPage(ExplanationPage.Kind page, String title, String help) {
        IAction action = Actions.radio(" " + title + " ", page == kind, () -> {
            kind = page;
            show();
        });
        action.setToolTipText(help);
        getViewSite().getActionBars().getToolBarManager().add(action);
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        if (explanation != null) {
            lines.add(explanation.sentence());
            if (kind != ExplanationPage.Kind.TRADE_OFF) {
                lines.addAll(explanation.details());
            }
        }
        return String.join(System.lineSeparator(), lines);
    }

    private void copy() {
        if (explanation != null) {
            Clipboard clipboard = new Clipboard(canvas.getDisplay());
            clipboard.setContents(new Object[] {text()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private void export() {
        if (explanation != null) {
            SheetExport.ask(canvas.getShell(), List.of(explanation.sheet()));
        }
    }
}
