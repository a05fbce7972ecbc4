package org.outrank.io.reading;

import org.outrank.base.Notice;

/**
 * Something that the tables leave open. Its notice asks it, and the remedies are its answers.
 */
public record OpenQuestion(Topic topic, Notice notice) {
    /** What it is about. */
    public enum Topic {
        /** The tables cannot be read as things stand. */
        FAULT,
        /** A heading that the reading needs is not there. Nothing is read until it is answered. */
        HEADING,
        /** The likeliest formula was taken. A front that does not show it worked out must not plan by it. */
        FORMULA,
        START,
        PAUSE
    }

    /** Whether the proposal has no instance because of it. */
    public boolean blocks() {
        return topic == Topic.FAULT || topic == Topic.HEADING;
    }
}
