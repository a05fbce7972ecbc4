package org.outrank.graph.layout;

/** How much room a node needs. */
public interface NodeSizes {
    /**
     * @param detailed whether it shows its values; a layout asks for that where there is room
     * @param narrow whether width is dearer than height, as in a layout that runs from left to right
     */
    Size of(int node, boolean detailed, boolean narrow);
}
