package org.outrank.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.DirectionKind;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Schedules;

class OutrankingServicesTest {
    private final OutrankingServices services = new OutrankingServices();
    private final Study study = ExampleStudy.create();
    private final Run run = OutrankFactory.eINSTANCE.createRun();

    @BeforeEach
    void addRun() {
        run.setName("Run 1");
        run.setInstance(study.getInstances().get(0));
        run.setParameters(EcoreUtil.copy(study.getActiveParameters()));
        study.getRuns().add(run);
    }

    @Test
    void everyPairHasTheOneEdgeThatTheEngineShows() {
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            result("S" + i, 350 + random.nextInt(200), 430 + random.nextInt(40), random.nextInt(16));
        }
        Comparison comparison = Comparison.of(run);
        List<double[]> rows = comparison.table().rows();
        for (int i = 0; i < 50; i++) {
            for (int j = 0; j < i; j++) {
                Verdict verdict = comparison.outranking().verdict(rows.get(i), rows.get(j));
                String along = drawn(run.getResults().get(i), run.getResults().get(j));
                String against = drawn(run.getResults().get(j), run.getResults().get(i));
                assertEquals(verdict.relation() == null ? "" : verdict.symbol(), along + against);
                if (verdict.relation() != null && !verdict.relation().isSymmetric()) {
                    assertEquals("", verdict.reversed() ? along : against);
                }
            }
        }
    }

    @Test
    void marksTheBestCompromiseItsRegionAndNs() {
        ScheduleEntry poor = result("poor", 600, 400, 20);
        ScheduleEntry near = result("near", 405, 451, 5);
        ScheduleEntry best = result("best", 400, 451, 5);
        assertEquals(List.of(best, near, poor), services.shownSchedules(run, List.of()));
        assertEquals("★ best\nrecommended,\nsoonest", services.resultTitle(best));
        assertEquals("◆ near\nlater", services.resultTitle(near));
        assertEquals("poor\nlower reliability", services.resultTitle(poor));
        assertEquals("In NS, NW, NF", services.setsOf(best));
        assertTrue(services.isInNs(best));
        assertFalse(services.isInNs(near));
    }

    @Test
    void theChoiceLeadsWhateverTheParametersSay() {
        ScheduleEntry best = result("best", 400, 451, 5);
        ScheduleEntry near = result("near", 405, 451, 5);
        ScheduleEntry taken = result("taken", 500, 451, 4);
        run.setChosen(taken);
        assertEquals("✓ taken\nchosen,\nlowest risk", services.resultTitle(taken));
        assertEquals("best\nsoonest", services.resultTitle(best));
        assertTrue(services.isLeader(taken));
        assertFalse(services.isLeader(best) || services.isInRegionOfInterest(near));
        assertTrue(services.runCaption(run, List.of()).contains("outweighs"));
    }

    @Test
    void thePolicyDoesNotSwayTheOrderOfTheResults() {
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            result("S" + i, 350 + random.nextInt(200), 430 + random.nextInt(40), random.nextInt(16));
        }
        run.setReference(result("policy", 420, 455, 6));
        Comparison related = Comparison.of(run);
        assertEquals(
                Names.of(Stream.concat(
                                related.rank().order().stream().map(related.schedules()::get),
                                Stream.of(run.getReference()))
                        .toList()),
                Names.of(services.allSchedules(run)));
    }

    @Test
    void anEdgeIsImpliedOnlyWhereAPathJoinsItsEnds() {
        ScheduleEntry first = result("1", 400, 450, 5);
        ScheduleEntry second = result("2", 450, 450, 5);
        ScheduleEntry third = result("3", 500, 450, 5);
        List<EObject> all = List.of(first, second, third);
        assertTrue(services.isImplied(first, third, all));
        assertFalse(services.isImplied(first, second, all) || services.isImplied(second, third, all));
        assertFalse(services.isImplied(first, third, List.of(first, third)));
        assertEquals("P 1.00 / 0.59", services.edgeLabel(first, second));
    }

    @Test
    void theCurrentPolicyIsDrawnButNeverRecommended() {
        ScheduleEntry result = result("1", 450, 450, 5);
        run.setReference(result("policy", 400, 450, 5));
        assertEquals(List.of(result), services.related(run.getReference(), "P"));
        assertTrue(services.isLeader(result));
        assertFalse(services.isLeader(run.getReference()));
        assertTrue(services.setsOf(run.getReference()).startsWith("For comparison"));
    }

    @Test
    void aNewDiagramStartsWithAFewSchedulesThatDiffer() {
        for (int i = 0; i < 40; i++) {
            result("S" + i, 400 + 4 * i, 450 + i / 100.0, 5);
        }
        run.setChosen(run.getResults().get(38));
        run.setReference(result("policy", 700, 450, 5));
        assertEquals(
                List.of("S0", "S4", "S8", "S12", "S16", "S38", "policy"),
                Names.of(services.shownSchedules(run, List.of())));
        assertEquals(41, services.allSchedules(run).size());
        assertTrue(services.runCaption(run, List.of()).startsWith("Run 1: 7 of 41 schedules."));
    }

    @Test
    void aDiagramKeepsTheSchedulesThatItHasWhileTheyExist() {
        result("best", 400, 450, 5);
        ScheduleEntry kept = result("kept", 450, 450, 5);
        ScheduleEntry gone = result("gone", 500, 450, 5);
        run.getResults().remove(gone);
        assertEquals(List.of(kept), services.shownSchedules(run, List.of(gone, kept)));
    }

    @Test
    void aRunWithoutResultsHasAnEmptyDiagram() {
        assertEquals(List.of(), services.shownSchedules(run, List.of()));
        assertTrue(services.runCaption(run, List.of()).startsWith("Run 1"));
    }

    @Test
    void theGraphIsKeptUntilTheStudyChanges() {
        ScheduleEntry first = result("1", 400, 450, 5);
        ScheduleEntry second = result("2", 450, 450, 5);
        assertSame(RunGraphs.of(run).orElseThrow(), RunGraphs.of(run).orElseThrow());
        assertTrue(services.isLeader(first));
        second.getValues().get(0).setValue(300);
        assertTrue(services.isLeader(second));
        study.getCriteria().get(0).setDirection(DirectionKind.MAX);
        assertTrue(services.isLeader(first));
    }

    @Test
    void invalidParametersGiveAnEmptyDiagramThatSaysWhy() {
        ScheduleEntry result = result("1", 400, 450, 5);
        run.getParameters().setLambda(7);
        assertEquals(List.of(), services.shownSchedules(run, List.of()));
        assertEquals(List.of(), services.related(result, "P"));
        assertTrue(services.runCaption(run, List.of()).contains("Parameter set"), services.runCaption(run, List.of()));
    }

    private String drawn(ScheduleEntry from, ScheduleEntry to) {
        return Relation.SHOWN.stream()
                .map(Relation::name)
                .filter(relation -> services.related(from, relation).contains(to))
                .reduce("", String::concat);
    }

    private ScheduleEntry result(String name, double... values) {
        ScheduleEntry entry = Schedules.entry(name, ScheduleOrigin.SOLVED, study.getCriteria(), values);
        run.getResults().add(entry);
        return entry;
    }
}
