package org.outrank.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.graph.Explanation;
import org.outrank.graph.Rivals;
import org.outrank.graph.picture.ExplanationPage;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.Glossary;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StudyView;

/** Explains the selected pair. With fewer selected, it sets the recommendation against a rival. */
public final class WhyView extends StudyView {
    private static final int LEAST_WIDTH = 320;

    private FigureCanvas canvas;
    private Latest explaining;
    private @Nullable Explanation explanation;
    private @Nullable ExplanationPage page;
    private String context = "";

    @Override
    protected void createContent(Composite parent) {
        parent.setLayout(new FillLayout());
        canvas = new FigureCanvas(parent);
        explaining = new Latest(canvas, "Explain a pair of schedules");
        canvas.addListener(SWT.Resize, event -> show());
        canvas.canvas().addListener(SWT.MouseMove, event -> showHelp(event.y));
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
        Snapshot snapshot = Snapshot.of(focus, schedules);
        List<Integer> rows = snapshot.rows(focus.selection());
        if (rows.size() < Math.min(2, focus.selection().size())) {
            throw new InputException("A selected schedule lacks a value for a criterion. Enter it, or select another.");
        }
        if (snapshot.origins().size() < 2) {
            throw new InputException("There is only one schedule, and so nothing to compare it with.");
        }
        Optional<Preferences> trial = focus.whatIf();
        Comparison comparison = trial.map(snapshot.comparison()::under).orElse(snapshot.comparison());
        explaining.run(progress -> pair(snapshot, trial, rows), pair -> {
            explanation = Explanation.of(comparison.table(), comparison.preferences(), pair.subject(), pair.rival());
            context = (trial.isPresent() ? "WHAT IF: under the trial values. " : "") + pair.reason();
            show();
        });
    }

    /** Adapts to the {@link Explanation} on the screen, once there is one. */
    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == Explanation.class ? type.cast(explanation) : super.getAdapter(type);
    }

    private static Rivals.Pair pair(Snapshot snapshot, Optional<Preferences> trial, List<Integer> rows) {
        if (rows.size() >= 2) {
            return new Rivals.Pair(
                    rows.get(0), rows.get(1), rows.size() > 2 ? "The first two of the selected schedules." : "");
        }
        return (rows.isEmpty()
                        ? Rivals.ofRecommendation(snapshot.graph(trial))
                        : Rivals.of(snapshot.graph(trial), rows.get(0)))
                .orElseThrow();
    }

    private void show() {
        if (explanation != null) {
            int width = Math.max(
                    LEAST_WIDTH, canvas.getSize().x - canvas.getVerticalBar().getSize().x - 2);
            page = new ExplanationPage(explanation, context, width);
            canvas.show(page, LEAST_WIDTH, page.height());
        }
    }

    private void showHelp(int y) {
        String help =
                switch (page == null ? ExplanationPage.Part.SENTENCE : page.partAt(y)) {
                    case SENTENCE -> null;
                    case DIFFERENCES -> Glossary.explain(Glossary.INDIFFERENCE, Glossary.PRE_VETO, Glossary.VETO);
                    case CREDIBILITIES ->
                        "Concordance: the weight of the criteria that agree.\n"
                                + Glossary.explain(Glossary.SIGMA, Glossary.LAMBDA);
                    case RULE -> Glossary.explain(Glossary.LAMBDA, Glossary.BETA, Glossary.EPSILON);
                };
        Actions.tip(canvas.canvas(), help);
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        if (explanation != null) {
            lines.add(explanation.sentence());
            lines.addAll(explanation.details());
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
