package org.outrank.io;

import java.util.Map;
import org.outrank.relations.Preferences;

/**
 * Preferences as they were read.
 *
 * @param solverOptions the settings of the published swarm that came with them: particles, iterations, mu, c1, c2
 */
public record PreferenceData(Preferences preferences, Map<String, Double> solverOptions) {}
