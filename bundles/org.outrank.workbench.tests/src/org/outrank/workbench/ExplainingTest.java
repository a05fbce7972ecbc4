package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.graph.Explanation;
import org.outrank.graph.picture.Scene;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.study.OpenStudy;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;

/** Results, the graph, Why and What If on a synthetic run with five criteria, in a window of 1366 x 768. */
class ExplainingTest extends LiveWorkbench {
    private static final double[][] RESULTS = {
        {400, 460, 6, 2600, 310},
        {401, 461, 6, 2610, 310},
        {470, 470, 5, 2045, 330},
        {480, 480, 9, 2700, 300},
        {460, 450, 2, 2800, 340},
        {490, 455, 8, 2500, 240},
        {380, 440, 13, 2900, 390}
    };

    private final Run run = OutrankFactory.eINSTANCE.createRun();
    private OpenStudy open;
    private Rectangle oldBounds;

    @BeforeEach
    void openARun() {
        Study study = ExampleStudy.create();
        Preferences preferences = new Preferences(
                List.of(
                        criterion("time", "min", Direction.MIN, 0.6, 11),
                        criterion("reliability", "trips", Direction.MAX, 0.1, 2),
                        criterion("risk", "%", Direction.MIN, 0.1, 0.5),
                        criterion("cost", "EUR", Direction.MIN, 0.1, 60),
                        criterion("energy", "kWh", Direction.MIN, 0.1, 10)),
                0.6,
                0.13,
                0.08);
        run.setName("Run");
        run.setInstance(study.getInstances().get(0));
        run.setParameters(EcoreUtil.copy(ParameterSets.add(study, "Five", preferences)));
        for (int row = 0; row < RESULTS.length; row++) {
            run.getResults()
                    .add(Schedules.entry(
                            "S" + (row + 1),
                            ScheduleOrigin.SOLVED,
                            ParameterSets.criteria(run.getParameters()),
                            RESULTS[row]));
        }
        study.getRuns().add(run);
        oldBounds = Screen.read(() -> window().getBounds());
        Screen.act(() -> window().setSize(1366, 768));
        open = open(study);
        List.of(Views.RESULTS, Views.WHY, Views.GRAPH).forEach(LiveWorkbench::showView);
    }

    @AfterEach
    void restoreTheWindow() {
        showView(Views.WHY);
        Screen.act(() -> window().setBounds(oldBounds));
    }

    @Test
    void resultsAndTheGraphOpenOnTheSameShortlist() {
        List<String> rows = Screen.rows(Screen.table("Schedule"));
        Scene scene = shown(
                Views.GRAPH, Scene.class, one -> one.graph().table().criteria().size() == 5);
        assertEquals(6, rows.size(), "one of the twins S1 and S2 stands for both");
        assertEquals(
                scene.excerpt().nodes().stream().map(scene.graph()::name).toList(),
                rows.stream().map(row -> row.replaceAll(".*?(S\\d).*", "$1")).toList());
        assertTrue(rows.stream().anyMatch(row -> row.startsWith("S3 (lowest cost) | 470")), rows.toString());

        press("All");
        shown(Views.GRAPH, Scene.class, all -> all.excerpt().nodes().size() == RESULTS.length);
        press("Shortlist");
    }

    @Test
    void whyStartsFromTheChoiceWhateverItsRank() {
        Table table = Screen.table("Schedule");
        Screen.selectRows(
                table,
                Screen.rows(table).stream()
                        .map(row -> row.substring(0, 2))
                        .toList()
                        .indexOf("S3"));
        press("Choose");
        String why = shown(Views.WHY, Explanation.class, one -> one.tradeOff().stated())
                .sentence();
        assertTrue(
                why.startsWith("You chose S3.") && why.contains("cost is lower by 5") && why.contains("min later"),
                why);
        assertTrue(Screen.rows(table).get(0).startsWith("✓ S3 (lowest cost)"));

        Screen.act(open::undo);
        assertNull(Screen.read(run::getChosen));
    }

    @Test
    void everyColumnOfResultsAndEveryPageOfWhyIsInSight() {
        Table table = Screen.table("Schedule");
        Screen.await(
                "columns that fit",
                () -> Arrays.stream(table.getColumns())
                                .limit(6)
                                .mapToInt(TableColumn::getWidth)
                                .sum()
                        <= table.getClientArea().width);
        assertTrue(Screen.read(
                () -> Arrays.stream(table.getColumns()).limit(6).allMatch(column -> column.getWidth() >= 40)));

        assertTrue(Screen.read(() -> table.getColumn(0).getWidth() >= 120), "room for the names");

        shown(Views.WHY, Explanation.class, one -> one.differences().size() == 5);
        for (int page : new int[] {1, 2, 0}) {
            Screen.act(() -> {
                ActionContributionItem item = (ActionContributionItem) page().findView(Views.WHY)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems()[page];
                item.getAction().setChecked(true);
                item.getAction().run();
            });
            assertTrue(
                    Screen.read(() -> Screen.visible(window(), FigureCanvas.class)
                            .allMatch(canvas -> canvas.getMinHeight() <= canvas.getClientArea().height)),
                    "page " + page);
        }
    }

    @Test
    void whatIfReranksWithoutTouchingTheStudyUntilItIsKept() {
        showView(Views.WHAT_IF);
        int sets = Screen.read(() -> open.study().getParameterSets().size());
        String leader = Screen.rows(Screen.table("Schedule")).get(0);
        enterWeightOfTime("0,01");
        Screen.awaitWords("would be the best compromise instead of");
        assertFalse(Screen.rows(Screen.table("Schedule")).contains(leader));
        assertEquals(sets, Screen.read(() -> open.study().getParameterSets().size()));

        Screen.click("Reset");
        Screen.await("the saved values", () -> Focus.get().whatIf().isEmpty());
        assertEquals(leader, Screen.rows(Screen.table("Schedule")).get(0));

        enterWeightOfTime("2");
        Screen.awaitWords("choose a weight below 1");
        enterWeightOfTime("0.2");
        Screen.click("Keep");
        Screen.awaitWords("Kept as the parameter set");
        assertEquals(
                0.2,
                Screen.read(() ->
                        open.study().getActiveParameters().getCriteria().get(0).getWeight()),
                1e-9);
        assertEquals(
                0.6, Screen.read(() -> run.getParameters().getCriteria().get(0).getWeight()), 1e-9);
    }

    private static void enterWeightOfTime(String value) {
        Text field = Screen.find(
                "the first weight",
                () -> Screen.visible(window(), Text.class)
                        .filter(text -> String.valueOf(text.getToolTipText()).startsWith("Weight w"))
                        .findFirst());
        Screen.act(() -> {
            field.setText(value);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    /** Presses the items of this text in every tool bar. */
    private static void press(String text) {
        Screen.await("the tool " + text, () -> tools(text).findAny().isPresent());
        Screen.act(() -> tools(text).toList().forEach(item -> {
            item.setSelection(true);
            item.notifyListeners(SWT.Selection, new Event());
        }));
    }

    private static Stream<ToolItem> tools(String text) {
        return Screen.visible(window(), ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.isEnabled() && item.getText().strip().equals(text));
    }

    private static <T> T shown(String view, Class<T> kind, Predicate<T> wanted) {
        return Screen.find(
                "the content of " + view,
                () -> Optional.ofNullable(page().findView(view).getAdapter(kind))
                        .filter(wanted));
    }

    private static CriterionPreference criterion(
            String name, String unit, Direction direction, double weight, double indifference) {
        return new CriterionPreference(
                new Criterion(name, unit, direction), weight, indifference, 10 * indifference, 14 * indifference);
    }
}
