package org.outrank.graph.layout;

/** How much room a node needs. */
public interface NodeSizes {
    /** A detailed node shows its values; a layout asks for that where there is room. */
    Size of(int node, boolean detailed);
}
