package org.outrank.graph.layout;

/** A width and a height in pixels at 100%. */
public record Size(double width, double height) {
    Size transposed() {
        return new Size(height, width);
    }
}
