package org.outrank.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;

/** On a synthetic print shop whose owner minds the time, by the parameters, but takes the cheap schedule. */
class ClientPagesTest {
    private final Study study = StudyFiles.create("Print shop");
    private final Run run = OutrankFactory.eINSTANCE.createRun();
    private InstanceEntry day;
    private ScheduleEntry quick;
    private ScheduleEntry cheap;

    @BeforeEach
    void plan() {
        study.setTaskWord("job");
        study.setMachineWord("press");
        study.setNotes("Ask about the second shift.");
        Preferences preferences = new Preferences(
                List.of(
                        new CriterionPreference(new Criterion("makespan", "min", Direction.MIN), 0.8, 5, 20, 40),
                        new CriterionPreference(new Criterion("cost", "EUR", Direction.MIN), 0.1, 10, 900, 1000),
                        new CriterionPreference(new Criterion("wear", Direction.MIN), 0.1, 0, 3, 4)),
                0.67,
                0.13,
                0.08);
        run.setParameters(EcoreUtil.copy(ParameterSets.add(study, "Owner", preferences)));
        study.getCriteria().get(2).getScale().addAll(List.of("light", "medium", "heavy"));
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("time", new double[] {60, 90, 60, 90, 30, 60});
        measures.put("cost", new double[] {655, 100, 100, 100, 50, 50});
        measures.put("wear", new double[] {3, 1, 1, 1, 1, 1});
        MachineRule shift = new MachineRule(480, 720, MachineRule.ANY_NUMBER, Map.of(), List.of());
        Day times = Day.open(3, 2)
                .with(0, shift)
                .with(1, shift)
                .with(0, new TaskRule(0, 550, Day.NEVER, 1, "", TaskRule.UNPINNED, Double.NaN))
                .with(Clock.MINUTES);
        day = Instances.add(
                study,
                "Friday",
                new Instance(List.of("Flyers", "Menus", "Cards"), List.of("New", "Old"), measures, times),
                List.of(
                        new Objective("makespan", Aggregate.MAKESPAN, "time"),
                        new Objective("cost", Aggregate.SUM, "cost"),
                        new Objective("wear", Aggregate.MAX, "wear")));
        day.setSource("/home/ana/My Clients/jobs.csv");
        run.setInstance(day);
        study.getRuns().add(run);
        quick = result("S1", new int[][] {{0, 2}, {1}});
        cheap = result("S2", new int[][] {{1}, {0, 2}});
        run.setReference(result("Current policy", new int[][] {{0}, {1, 2}}));
    }

    @Test
    void startsFromTheChoiceAndNeverArguesAgainstIt() {
        assertEquals(quick, Runs.recommended(run));
        run.setChosen(cheap);
        assertSays(
                "3 jobs, 2 presses · the schedule that you chose, S2",
                "Finish 10:30",
                "Wear light",
                "S1 (soonest) cost 555 EUR lower, wear light instead of heavy 60 min later",
                "1 job is late. Flyers is due at 09:10 and ends at 09:30 (Old).",
                "Old Flyers (08:00), Cards (09:30) 10:30");
        assertFalse(
                Pattern.compile("(?i)best compromise|recommended|counts for too little|/home|My Clients|second shift")
                        .matcher(text())
                        .find());
        assertFalse(
                Pattern.compile("(?i)makespan|restored|\\bN[SWF]\\b|[λσβε]|veto|task|machine|current policy")
                        .matcher(clientText())
                        .find(),
                clientText());
    }

    @Test
    void callsThePolicyTheirsOnlyIfTheStudyDoes() {
        assertSays("First free press");
        study.setOwnPolicy(true);
        assertSays("Current policy");
    }

    @Test
    void saysOfEachLimitWhetherItIsMetAndWhetherThatIsProven() {
        day.getObjectives().get(0).setAtMost(600);
        assertSays("Your limit, finish by 10:00, is met.");
        run.setChosen(cheap);
        assertSays("is missed by 30 min. S1 meets it.");
        day.getObjectives().get(0).setAtMost(540);
        assertSays("not proven");
        Schedules.setValue(run.getBounds(), study.getCriteria().get(0), 555);
        assertSays("It is proven", "09:15");
    }

    @Test
    void namesWhatIsLeftOutAndWhy() {
        day.getMachineRules().forEach(rule -> rule.setMaxTasks(1));
        run.setChosen(result("S3", new int[][] {{0}, {1}}));
        assertSays("1 job is left out: Cards.", "New takes at most 1", "1 job fewer placed");
    }

    @Test
    void aPolicyThatDoesLessIsNoRival() {
        run.setReference(result("Current policy", new int[][] {{2}, {}}));
        assertSays("would leave out 2 jobs");
        assertFalse(Recommendation.of(run).shortlist().contains(run.getReference()));
    }

    @Test
    void theDoubtAndTheProofGoWithTheChoiceThatTheyWereAbout() {
        run.setChosen(cheap);
        run.setDoubt(0.04);
        Schedules.setValue(run.getBounds(), study.getCriteria().get(1), 247);
        run.setProof(run.getBounds().get(0));
        assertSays("about 4 in 100", "no schedule can beat its cost by more than 3");
        Runs.choose(run, quick);
        assertFalse(text().contains("in 100") || text().contains("It is proven"));
    }

    @Test
    void anAnswerAgainstTheRecommendationIsPutUpFront() {
        Judgements.add(study, Schedules.archive(study, cheap), Relation.BETTER, Schedules.archive(study, quick));
        assertSays("You said that S2 is better than S1");
    }

    @Test
    void aRevisedPlanTellsWhatHappenedAndWhatEachMachineMustDo() {
        run.setPrevious(Schedules.archive(study, quick));
        run.getEvents().add("New is slow today.");
        run.setChosen(cheap);
        assertSays(
                "Revised plan for Friday",
                "New is slow today.",
                "3 jobs go to another press, compared with the plan that was handed out (",
                "The changes, press by press",
                "Take Flyers over from New, starting at 08:00.",
                "S1 (0 moves)",
                "3 moves more, 60 min later");
    }

    @Test
    void aPathIsCutToItsFileAndOtherSlashesStay() {
        for (String path :
                List.of("/srv/My Data/", "C:\\Users\\Ana B\\", "\\\\host\\share\\", "../in/", "data/in/", "~/")) {
            assertEquals("From jobs.csv, sheet 2", Report.withoutFolders("From " + path + "jobs.csv, sheet 2"), path);
        }
        for (String text :
                List.of("EUR/km and/or 3/4", "Day 12/05/2024", "doi 10.1016/j.engappai.2021.104556", "A / B / C")) {
            assertEquals(text, Report.withoutFolders(text));
        }
    }

    private ScheduleEntry result(String name, int[][] sequences) {
        ScheduleEntry entry = Schedules.entry(
                name,
                ScheduleOrigin.SOLVED,
                study.getCriteria(),
                day,
                Instances.problem(day).schedule(sequences));
        run.getResults().add(entry);
        return entry;
    }

    private void assertSays(String... parts) {
        String text = clientText();
        for (String part : parts) {
            assertTrue(text.contains(part), part + " in " + text);
        }
    }

    private String clientText() {
        return text().split("Appendix for the analyst")[0];
    }

    private String text() {
        return Report.html(study, Optional.of(run), Progress.NONE)
                .replaceAll("(?s)<style>.*?</style>|<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }
}
