package org.outrank.solver.published;

import java.util.List;
import java.util.SplittableRandom;

/** What a swarm takes for good. It is all that sets O-PSO apart from EDPSO. */
public interface Guide {
    /** Chooses the elite anew from itself and the candidates. They will move on, so it copies those that it keeps. */
    void admit(List<Position> candidates);

    List<Position> elite();

    /** Whether a particle keeps its personal best rather than its current position. Any thread may ask. */
    boolean keeps(double[] personalBest, double[] current);

    /** The objectives' weights for one start by Algorithm 1. Any thread may ask. */
    double[] greedyWeights(SplittableRandom random);
}
