package org.outrank.scheduling;

/** A stretch of work on a task, done before a repair planned only its rest anew. */
public record DonePart(int machine, double from, double until) {}
