package org.outrank.benchmark.sequence;

import java.io.IOException;

/** A solver in a race. It has all cores, and its clock starts once the instance is read and modelled. */
public interface Contestant {
    int CORES = Runtime.getRuntime().availableProcessors();

    /** Its manual advises at least eight, even on fewer cores. */
    int CP_SAT_WORKERS = Math.max(CORES, 8);

    String name();

    Records run(Course course, double seconds) throws IOException;
}
