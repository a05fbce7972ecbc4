package org.outrank.ui.imports;

/** The name proposed for an instance, and the files that it comes from. */
record InstanceOrigin(String name, String files) {}
