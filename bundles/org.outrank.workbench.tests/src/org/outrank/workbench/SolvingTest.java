package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Spinner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;

class SolvingTest extends LiveWorkbench {
    @Test
    void oneObjectiveIsSolvedWithoutPreferences() {
        OpenStudy open = open(withoutPreferences());

        Screen.command("solve");
        Screen.awaitWords("Find the best schedule");
        Screen.click("Solve");

        Run run = run(open);
        assertEquals(
                60, Screen.read(() -> run.getResults().get(0).getValues().get(0).getValue()));
        assertEquals(60, Screen.read(() -> run.getProof().getValue()));
        assertTrue(Screen.read(() -> open.study().getParameterSets().isEmpty()));
    }

    @Test
    void aLimitIsRefusedByAPublishedSolverAndProvenImpossibleByTheDefault() {
        OpenStudy open = open(withoutPreferences());

        Screen.command("solve");
        Screen.awaitWords("Find the best schedule");
        Screen.type("time at most", "55,5");
        Screen.choose("ripg");
        Screen.awaitWords("does not support hard limits");
        Screen.choose("opso-plus");
        Screen.click("Solve");

        Run run = run(open);
        assertEquals(
                List.of(new ObjectiveLimit("time", true, 55.5)),
                Screen.read(() -> Instances.limits(run.getInstance())));
        assertEquals(
                List.of(),
                Screen.read(() -> Instances.limits(open.study().getInstances().get(0))));
        Screen.awaitWords("It is proven that no schedule");
    }

    @Test
    void comparingSolversIncludesTheDefaultAndGivesAVerdict(@TempDir Path folder) {
        open(withoutPreferences());

        Screen.command("experiment");
        Screen.awaitWords("Choose the problems");
        Screen.click("Next");
        Screen.type("Keep in folder", folder.resolve("contest").toString());
        List<Spinner> spinners =
                Screen.read(() -> Screen.visible(Screen.top(), Spinner.class).toList());
        Screen.act(() -> spinners.forEach(spinner -> spinner.setSelection(1)));
        Screen.click("Finish");

        Screen.awaitWords("No winner: opso-plus, opso, edpso, ripg");
        Screen.await("the report", () -> Files.exists(folder.resolve("contest/report.html")));
    }

    private static Study withoutPreferences() {
        Study study = PrintShop.create();
        study.setActiveParameters(null);
        study.getParameterSets().clear();
        return study;
    }

    private static Run run(OpenStudy open) {
        return Screen.find("the run", () -> open.study().getRuns().stream().findFirst());
    }
}
