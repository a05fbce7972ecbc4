package org.outrank.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Named;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.relations.Relation;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.elicitation.Inferred;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Recommendation;

class ReportTest {
    private static final String MARKUP = "<script>alert('&')</script>";

    private final Study study = ExampleStudy.create();

    @Test
    void holdsEverythingFromTheJudgementsToTheSeed() {
        judgeAndInfer();
        Run run = solve();

        String html = html(run);

        for (String part : List.of(
                "Plan for Monday",
                "the recommended schedule, S1",
                "What it gains and gives up",
                "Who does what",
                "The relations within the shortlist",
                "<td>Day 1</td><td>about the same (I)</td><td>Day 2</td><td>yes</td>",
                "The parameters restore 2 of 2 answers",
                "plausible parameter sets",
                "<td>Seed</td><td class=\"prose\">7</td>",
                "--run &#39;Run 1&#39;")) {
            assertTrue(html.contains(part), part);
        }
        assertFalse(html.contains("Out of date"));
        assertFalse(Pattern.compile("\\b(src|href)=|url\\(|@import|NaN|Infinity")
                .matcher(html)
                .find());
    }

    @Test
    void everyNameAndNoteStaysText() {
        judgeAndInfer();
        study.getInstances().get(0).getTasks().replaceAll(task -> MARKUP + task);
        study.getInstances().get(0).getMachines().replaceAll(machine -> MARKUP + machine);
        Run run = solve();
        study.setName(MARKUP);
        study.eAllContents().forEachRemaining(part -> {
            if (part instanceof Named named) {
                named.setName(MARKUP + named.getName());
                named.setNotes(MARKUP);
            }
        });

        String html = html(run);

        assertFalse(html.contains("<script"));
        assertTrue(html.contains(Texts.escapeMarkup(MARKUP)));
    }

    @Test
    void tellsTheChoiceApartFromTheRecommendationAndDispatchesIt() {
        Run run = solve();
        run.setChosen(run.getResults().get(1));

        assertTrue(html(run).contains("the schedule that you chose, S2"));
        Sheet list = DispatchList.of(Recommendation.of(run).taken());
        assertEquals(24, list.rows().stream().map(row -> row.get(2)).distinct().count());
        assertEquals(
                Schedules.values(run.getChosen(), study.getCriteria())[0],
                list.rows().stream()
                        .mapToDouble(row -> (Double) row.get(4))
                        .max()
                        .orElseThrow());
    }

    @Test
    void anInstanceThatHasChangedSinceIsSaidToBe() {
        Run run = solve();
        InstanceEntry instance = run.getInstance();
        instance.getTasks().remove(0);
        instance.getMeasures()
                .forEach(measure -> measure.setValues(Numbers.of(Arrays.copyOfRange(
                        measure.getValues().array(), 8, measure.getValues().size()))));

        String html = html(run);

        assertTrue(html.contains("Out of date") && html.contains("no longer fits"));
    }

    private void judgeAndInfer() {
        List<ScheduleEntry> archive = study.getArchive();
        Judgements.add(study, archive.get(0), Relation.I, archive.get(1));
        Judgements.add(study, archive.get(3), Relation.P, archive.get(7));
        StudyInferenceInput sitting = StudyInferenceInput.of(study);
        sitting.keep(study, "Inferred", Inferred.from(sitting.interview(), 1, Progress.NONE));
    }

    private Run solve() {
        SolverSettings settings = new SolverSettings(7, 1, OptionalDouble.empty(), OptionalLong.of(3000), Map.of());
        PendingRun pending = new PendingRun(
                study.getInstances().get(0), study.getActiveParameters(), Solvers.named("opso-plus"), settings, 1);
        return pending.store(study, pending.launch().execute(SolverProgress.SILENT));
    }

    private String html(Run run) {
        return Report.html(study, Optional.of(run), Progress.NONE);
    }
}
