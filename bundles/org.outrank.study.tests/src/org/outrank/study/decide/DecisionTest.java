package org.outrank.study.decide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.DayPlans;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Validation;

class DecisionTest {
    private static final Progress NONE = Progress.NONE;
    private static final Objective TIME = Objective.parse("time=makespan(time)");
    private static final Objective COST = Objective.parse("cost=sum(cost)");

    private final OpenStudy open = new OpenStudy(StudyFiles.create("Shop"));
    private final Study study = open.study();

    @Test
    void endsInARunWhoseParametersPutTheChoiceFirst() {
        InstanceEntry instance = add(shop(), TIME, COST);
        StudyDecision kept = new StudyDecision(open, instance);
        Terms terms = kept.terms().withLimit(0, 190).withTarget(1, 700);
        kept.state(terms);
        DecideSession dialogue = dialogue(terms, 5);
        while (dialogue.turn().question().isPresent()) {
            Turn.Question pair = dialogue.turn().question().get();
            assertTrue(pair.a().values()[0] <= 190 && pair.b().values()[0] <= 190);
            Answer answer = cost(pair.a()) < cost(pair.b()) ? Answer.A_BETTER : Answer.B_BETTER;
            kept.record(dialogue.turn(), answer);
            assertEquals(
                    dialogue.answer(answer, NONE).asked(), study.getJudgements().size());
        }
        DecideResult decision = dialogue.conclude(NONE);
        Run run = kept.store(decision);

        assertEquals(190, instance.getObjectives().get(0).getAtMost());
        assertEquals(700, instance.getObjectives().get(1).getTarget());
        assertEquals(decision.chosen(), Schedules.schedule(run.getChosen(), terms.problem()));
        assertEquals(decision.doubt(), run.getDoubt());
        assertSame(run.getChosen(), Runs.recommended(run));
        assertSame(study.getActiveParameters(), run.getParameterSource());
        assertFalse(Runs.isOutOfDate(run));
        assertEquals(decision.questions(), kept.terms().earlier().judgements().size());
    }

    @Test
    void goingBackWithdrawsTheAnswerAndItsSchedules() {
        StudyDecision kept = new StudyDecision(open, add(shop(), TIME, COST));
        DecideSession dialogue = dialogue(kept.terms(), 5);
        Turn first = dialogue.turn();
        kept.record(first, Answer.B_CLEARLY);
        dialogue.answer(Answer.B_CLEARLY, NONE);
        assertArrayEquals(
                first.question().orElseThrow().b().values(),
                Schedules.values(study.getJudgements().get(0).getA(), study.getCriteria()));
        kept.retract();

        assertEquals(first, dialogue.back());
        assertEquals(List.of(), study.getJudgements());
        assertEquals(List.of(), study.getArchive());
    }

    @Test
    void aWishThatIsPreferredDisplacesTheFavourite() {
        DecideSession dialogue = dialogue(new StudyDecision(open, add(shop(), TIME, COST)).terms(), 0);
        Schedule before = dialogue.turn().favourite();
        Turn.Question wish = dialogue.wish(0, NONE).question().orElseThrow();

        assertEquals(before, wish.a());
        assertTrue(dialogue.answer(Answer.B_CLEARLY, NONE).favourite().values()[0] < before.values()[0]);
    }

    @Test
    void oneObjectiveNeedsNoQuestion() {
        StudyDecision kept = new StudyDecision(open, add(shop(), TIME));
        DecideSession dialogue = dialogue(kept.terms(), 15);

        assertTrue(dialogue.turn().question().isEmpty());
        assertEquals(1, kept.store(dialogue.conclude(NONE)).getResults().size());
    }

    @Test
    void answersOnFewerCriteriaStillCount() {
        StudyDecision kept = new StudyDecision(open, add(shop(), TIME, COST));
        kept.record(dialogue(kept.terms(), 1).turn(), Answer.A_CLEARLY);
        Terms wider = new StudyDecision(open, add(shop(), TIME, COST, Objective.parse("dearest=max(cost)"))).terms();

        assertEquals(
                1,
                dialogue(wider, 0).conclude(NONE).model().inferred().findings().total());
        assertEquals(
                List.of(),
                new StudyDecision(open, add(shop(), TIME)).terms().earlier().judgements());
    }

    @Test
    void daysWithOtherObjectivesLeaveNoWarningsInTheArchive() {
        for (InstanceEntry day :
                List.of(add(shop(), TIME, COST), add(shop(), TIME, Objective.parse("work=sum(time)"), COST))) {
            StudyDecision kept = new StudyDecision(open, day);
            kept.record(dialogue(kept.terms(), 1).turn(), Answer.SAME);
        }

        assertEquals(List.of(), Validation.check(study));
    }

    @Test
    void theFavouriteIsAGuessUntilAQuestionIsAnswered() {
        try (DecideSession session = dialogue(new StudyDecision(open, add(shop(), TIME, COST)).terms(), 5)) {
            assertTrue(session.turn().guessed());
            assertTrue(session.answer(Answer.SKIP, NONE).guessed());
            assertFalse(session.answer(Answer.SAME, NONE).guessed());
        }
    }

    @Test
    void aLimitThatCannotBeMetIsNamed() {
        Terms terms = new StudyDecision(open, add(shop(), TIME, COST)).terms().withLimit(0, 10);

        assertTrue(terms.warnings(dialogue(terms, 0).turn().favourite()).get(0).contains("the nearest misses"));
    }

    @Test
    void theDaysPlansSayWhatTheyLeaveOut() {
        Instance shop = shop();
        TaskRule impossible = new TaskRule(0, Day.NEVER, 1, 1, "", -1, Double.NaN);
        StudyDecision kept = new StudyDecision(open, add(shop.with(shop.day().with(0, impossible)), TIME, COST));
        Run run = kept.store(dialogue(kept.terms(), 0).conclude(NONE));

        assertEquals(
                "⚠ 1 left out: " + run.getName(),
                DayPlans.sheet(List.of(run)).rows().get(0).get(0));
    }

    @Test
    void aFinishIsTypedAsAClockTime() {
        Instance shop = shop();
        Terms terms = new StudyDecision(open, add(shop.with(shop.day().with(Clock.MINUTES)), TIME, COST)).terms();

        assertEquals(16 * 60 + 30, terms.read(0, "16:30"));
        assertEquals(12.5, terms.read(1, " 12.5 "));
        assertThrows(InputException.class, () -> terms.read(0, "16"));
    }

    private static double cost(Schedule schedule) {
        return 3 * schedule.values()[0] + schedule.values()[1];
    }

    private static DecideSession dialogue(Terms terms, int questions) {
        return new DecideSession(terms, Candidates.survey(terms, 1, NONE), questions, false, NONE);
    }

    private InstanceEntry add(Instance instance, Objective... objectives) {
        open.edit("Add", () -> Instances.add(study, "Monday", instance, List.of(objectives)));
        return study.getInstances().get(study.getInstances().size() - 1);
    }

    /** The quicker a press, the dearer. */
    private static Instance shop() {
        Random random = new Random(1);
        double[] time = new double[9 * 3];
        double[] cost = new double[time.length];
        for (int pair = 0; pair < time.length; pair++) {
            time[pair] = 25 + 15 * (pair % 3) + random.nextInt(25);
            cost[pair] = 100 - 30 * (pair % 3) + random.nextInt(20);
        }
        return new Instance(
                IntStream.rangeClosed(1, 9).mapToObj(job -> "Job " + job).toList(),
                List.of("Offset", "Digital", "Old"),
                new TreeMap<>(Map.of("time", time, "cost", cost)));
    }
}
