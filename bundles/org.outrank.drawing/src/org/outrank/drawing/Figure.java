package org.outrank.drawing;

/** A picture that fits itself to the room it is given. */
public interface Figure {
    void paint(Surface surface, double width, double height);
}
