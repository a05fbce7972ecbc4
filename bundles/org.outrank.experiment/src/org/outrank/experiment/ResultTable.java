package org.outrank.experiment;

import org.outrank.base.Sheet;

/**
 * One table of an experiment. The sheet's name is that of its file.
 *
 * @param note how to read it
 */
public record ResultTable(String title, String note, Sheet sheet) {}
