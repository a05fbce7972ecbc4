package org.outrank.relations;

/** What schedules are judged by. The unit may be empty. */
public record Criterion(String name, String unit, Direction direction) {
    public Criterion(String name, Direction direction) {
        this(name, "", direction);
    }
}
