package org.outrank.benchmark.sequence;

import java.io.IOException;

/** A solver in a race. It has all cores, and its clock starts once the instance is read and modelled. */
interface Contestant {
    int CORES = Runtime.getRuntime().availableProcessors();

    String name();

    Records run(Course course, double seconds) throws IOException;
}
