package org.outrank.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.base.Sheet;
import org.outrank.solver.SolverSettings;

/**
 * A worked example under the paper's freight preferences: time, reliability (maximised) and risk, with indifference
 * thresholds 11, 2 and 1. BEST and NEAR lie within these of each other and veto FAR, so the two are the A-RoI.
 */
class MeasuresTest {
    private static final Case DAY = Generator.freightDay(1, 1, 4, 2);
    private static final double[] BEST = {388, 474, 7};
    private static final double[] NEAR = {395, 475, 7};
    private static final double[] FAR = {700, 480, 6};

    /** Indifferent to BEST, but dominated by it. */
    private static final double[] SHADOW = {389, 474, 7};

    private static final double[] POLICY = {720, 470, 8};

    private static final List<RunResult> FIRST_SEED = List.of(run(1, BEST, NEAR), run(4, SHADOW, FAR));
    private static final List<RunResult> SECOND_SEED = List.of(run(2, POLICY), run(2, BEST, FAR));
    private static final CaseResult RESULT = new CaseResult(DAY, List.of(FIRST_SEED, SECOND_SEED));

    @Test
    void coverageGoesBothWaysSeedBySeed() {
        assertArrayEquals(new double[] {0.5, 0}, RESULT.coverage(0, 1));
        assertArrayEquals(new double[] {0, 1}, RESULT.coverage(1, 0));
    }

    @Test
    void anEqualScheduleIsNotCovered() {
        assertArrayEquals(new double[] {0, 0}, RESULT.coverage(0, 0));
    }

    @Test
    void theRegionHoldsNothingDominatedOrRepeated() {
        assertEquals(2, RESULT.regionSize());
        assertArrayEquals(new double[] {1, 0}, RESULT.inRegion(0));
        assertArrayEquals(new double[] {0, 0.5}, RESULT.inRegion(1));
        assertEquals(1, RESULT.shareOfRegion(0));
        assertEquals(0.5, RESULT.shareOfRegion(1));
    }

    @Test
    void theTablesShowTheseFigures() {
        ExperimentFindings findings = findings(RESULT);
        assertEquals(List.of("day-1", 4, 2, "", 2, 2, 1L, 100.0, 1L, 50.0), row(findings, "a-roi"));
        assertEquals(
                List.of("day-1", 4, 2, "", 25.0, 50.0, 1.0, "", 50.0, 25.0, 1.0, ""),
                row(findings, "against-edpso-small"));
        assertEquals(List.of("day-1", 4, 2, "", 1.5, 3.0, 3.0, 6.0), row(findings, "times"));
        assertTrue(findings.summary().get(0).startsWith("Winner: opso. "));
        assertTrue(findings.summary().get(1).endsWith("takes 50% of the time of edpso."));
    }

    @Test
    void aSteadyLeadIsSignificantForWhoeverHasIt() {
        assertEquals(
                "opso",
                row(findings(fiveTimes(FIRST_SEED)), "against-edpso-small").get(7));
        assertEquals(
                "edpso",
                row(findings(fiveTimes(SECOND_SEED)), "against-edpso-small").get(11));
    }

    private static CaseResult fiveTimes(List<RunResult> outcomes) {
        return new CaseResult(DAY, Collections.nCopies(5, outcomes));
    }

    private static ExperimentFindings findings(CaseResult result) {
        SolverSettings settings = SolverSettings.seeded(1).withEvaluations(9);
        return new ExperimentFindings(
                new ExperimentPlan(List.of(DAY), List.of("opso", "edpso"), result.seeds(), settings), List.of(result));
    }

    private static List<Object> row(ExperimentFindings findings, String name) {
        Sheet sheet = findings.tables().stream()
                .map(ResultTable::sheet)
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertEquals(sheet.header().size(), sheet.rows().get(0).size());
        return sheet.rows().get(0);
    }

    private static RunResult run(double cpuSeconds, double[]... values) {
        return new RunResult(List.of(values), 9, 2 * cpuSeconds, cpuSeconds);
    }
}
