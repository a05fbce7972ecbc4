package org.outrank.experiment;

import java.util.List;

/**
 * What one run found and took.
 *
 * @param values those of each schedule, the best compromise first
 * @param seconds by the clock, which other work on the machine stretches
 * @param cpuSeconds of the run's thread
 */
record RunResult(List<double[]> values, long evaluations, double seconds, double cpuSeconds) {}
