package org.outrank.ui.imports;

/** The name proposed for an instance, and the files that it comes from. */
record Origin(String name, String files) {}
