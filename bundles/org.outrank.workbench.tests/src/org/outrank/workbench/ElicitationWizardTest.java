package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.graph.Explanation;
import org.outrank.graph.picture.Scene;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;
import org.outrank.ui.editor.StudyEditor;
import org.outrank.ui.editor.StudyEditors;
import org.outrank.ui.pages.StudyPages;

/** An analyst's sitting with the example study, in the real application. */
class ElicitationWizardTest extends LiveWorkbench {
    private static final int ANSWERS = 12;

    private OpenStudy open;
    private Study study;

    @BeforeEach
    void openTheExample() {
        Screen.command("openExample");
        open = Screen.find("the study", () -> Focus.get().study());
        study = open.study();
    }

    @Test
    void judgeInferSolveAndSeeWhy(@TempDir Path folder) {
        startWizard();
        for (int answers = 0; answers < ANSWERS; answers++) {
            answer();
        }
        Screen.click("Next");
        Screen.awaitWords("Limit the parameters");
        Screen.click("Next");
        Screen.click("Finish");
        Screen.awaitWords("at best");
        Screen.act(() -> Screen.top().close());
        Screen.await("the main window", () -> Screen.top() == window());
        ParameterSet inferred = Screen.find(
                "the inferred set", () -> ParameterSets.active(study).filter(set -> set.getEvidence() != null));
        assertRestoresAllAnswers(inferred);

        openSolveOnTheFirstDay();
        Screen.awaitWords("Find the best schedule");
        Screen.click("Solve");
        Run run = Screen.find("a run", () -> Focus.get().run());
        assertSame(inferred, run.getParameterSource());
        assertTableAndGraphAreLinked(run);
        showEverything();

        Path file = folder.resolve("sitting.outrank");
        Screen.act(() -> open.saveAs(file));
        Screen.act(() -> page().closeAllEditors(false));
        Screen.act(() -> StudyEditors.open(file));
        OpenStudy reopened =
                Screen.find("the saved study", () -> Focus.get().study().filter(other -> other != open));
        assertTrue(Screen.read(() -> EcoreUtil.equals(study, reopened.study())));
    }

    @Test
    void closingTheWizardKeepsTheAnswersAndEachCanBeUndone() {
        startWizard();
        Screen.click("Right is better (");
        Screen.click("About the same");
        Screen.click("Close");
        Screen.await("the main window", () -> Screen.top() == window());
        assertEquals(2, Screen.read(() -> study.getJudgements().size()));
        Screen.act(open::undo);
        assertEquals(1, Screen.read(() -> study.getJudgements().size()));
        assertEquals(
                "BETTER",
                Screen.read(() -> study.getJudgements().get(0).getRelation().getName()));
    }

    @Test
    void aStoppedSearchKeepsItsBestSoFar() {
        openSolveOnTheFirstDay();
        Screen.choose("After seconds");
        Screen.type("Amount", "600");
        Screen.click("Solve");
        Screen.click("Stop");
        Run run = Screen.find("a run", () -> Focus.get().run());
        assertTrue(run.isCancelled());
        assertFalse(run.getResults().isEmpty());
        Screen.awaitWords("Stopped early");
    }

    private static void openSolveOnTheFirstDay() {
        Screen.command("solve");
        Screen.choose(Screen.find(
                "the first day",
                () -> Screen.visible(Screen.top(), Combo.class)
                        .flatMap(combo -> Arrays.stream(combo.getItems()))
                        .filter(item -> item.startsWith("Monday") && Screen.top() != window())
                        .findFirst()));
    }

    private static void startWizard() {
        Screen.command("elicit");
        Screen.awaitWords("Choose schedules");
        Screen.click("Next");
    }

    /** Slips, which tells the test the pair; then goes back and answers as the example's parameters would. */
    private void answer() {
        int before = Screen.read(() -> study.getJudgements().size());
        Screen.click("Left is clearly better");
        JudgementEntry slip = Screen.find(
                "the answer", () -> study.getJudgements().stream().skip(before).findFirst());
        String honest = Screen.read(() -> honestAnswer(slip.getA(), slip.getB()));
        Screen.find("the next question", () -> Screen.button("Cannot compare"));
        Screen.click("Previous Pair");
        Screen.click(honest.equals("Left is clearly better") ? "Skip" : honest);
        Screen.find("the next question", () -> Screen.button("Cannot compare"));
    }

    private String honestAnswer(ScheduleEntry left, ScheduleEntry right) {
        Verdict verdict = new Outranking(
                        ParameterSets.preferences(study.getParameterSets().get(0)))
                .verdict(values(left), values(right));
        String side = verdict.reversed() ? "Right" : "Left";
        return switch (verdict.symbol()) {
            case "P" -> side + " is clearly better";
            case "Q" -> side + " is slightly better";
            case "K" -> side + " is better, but";
            case "I" -> "About the same";
            default -> "Cannot compare";
        };
    }

    private double[] values(ScheduleEntry schedule) {
        return Schedules.values(
                schedule, ParameterSets.criteria(study.getParameterSets().get(0)));
    }

    private void assertRestoresAllAnswers(ParameterSet set) {
        Outranking outranking = new Outranking(ParameterSets.preferences(set));
        assertEquals(ANSWERS, study.getJudgements().size());
        study.getJudgements()
                .forEach(judgement -> assertTrue(outranking.holds(
                        Relation.valueOf(judgement.getRelation().getName()),
                        values(judgement.getA()),
                        values(judgement.getB()))));
    }

    private void assertTableAndGraphAreLinked(Run run) {
        Table table = Screen.find(
                "the results",
                () -> Screen.visible(window(), Table.class)
                        .filter(t ->
                                t.getItemCount() > 1 && t.getItem(0).getText().startsWith("★ S1"))
                        .findFirst());
        Screen.act(() -> {
            table.select(new int[] {0, 1});
            table.notifyListeners(SWT.Selection, new Event());
        });
        List<ScheduleEntry> selected = Screen.read(() -> Focus.get().selection());
        assertSame(Runs.recommended(run), selected.get(0));
        showView(Views.GRAPH);
        Scene scene = Screen.find(
                "the selection in the graph",
                () -> shownBy(Views.GRAPH, Scene.class)
                        .filter(shown -> shown.selection().size() == 2));
        assertEquals("S1", scene.graph().name(scene.selection().get(0)));
        assertFalse(scene.graph().edges().isEmpty());
        Screen.find(
                "the reason",
                () -> shownBy(Views.WHY, Explanation.class)
                        .filter(why -> why.sentence().contains(selected.get(1).getName())));
    }

    /** A fault in any view or page lands in the error log. */
    private static void showEverything() {
        for (String view : Screen.read(Views::all)) {
            Screen.act(() -> Views.show(view));
            Screen.await(view, () -> page().isPartVisible(page().findView(view)));
            Screen.act(() -> window().update());
        }
        StudyEditor editor =
                (StudyEditor) Screen.read(() -> StudyEditors.all().get(0).getEditor(true));
        Screen.act(() -> page().activate(editor));
        for (StudyPages.Tab tab : StudyPages.Tab.values()) {
            Screen.act(() -> editor.showPage(tab));
            Screen.act(() -> window().update());
        }
    }

    private static <T> Optional<T> shownBy(String view, Class<T> kind) {
        return Optional.ofNullable(page().findView(view)).map(part -> part.getAdapter(kind));
    }
}
