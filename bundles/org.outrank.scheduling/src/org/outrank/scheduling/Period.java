package org.outrank.scheduling;

/** A stretch of time. */
public record Period(double from, double until) {}
