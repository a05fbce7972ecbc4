package org.outrank.graph;

/** Why a schedule is in a graph. */
public enum Origin {
    /** One of the schedules among which the recommendation is made. */
    CANDIDATE("candidate"),
    OTHER_RUN("other run"),
    ARCHIVE("archive"),
    POLICY("current policy");

    private final String words;

    Origin(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
