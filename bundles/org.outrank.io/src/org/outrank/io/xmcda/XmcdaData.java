package org.outrank.io.xmcda;

import java.util.Optional;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/**
 * What XMCDA files hold that has a counterpart here.
 *
 * @param table has no rows if the files give no performances
 * @param preferences present if the files give weights or thresholds that can be used
 */
public record XmcdaData(PerformanceTable table, Optional<Preferences> preferences) {}
