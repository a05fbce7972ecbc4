package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;

/** The log of one particle's work between two looks at the elite. It can be read up to any count of evaluations. */
final class Flight {
    private record Sighting(Find find, long at) {}

    final Meter meter;

    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Sighting> passed = new ArrayList<>();
    private final List<double[]> refuted = new ArrayList<>();
    private Fence fence;

    Flight(Meter meter, Fence fence) {
        this.meter = meter;
        this.fence = fence;
    }

    boolean isRefuted(double[] goal) {
        return fence.excludes(goal);
    }

    void logRefuted(double[] goal) {
        refuted.add(goal);
        fence = fence.with(goal);
    }

    void log(Find find) {
        sightings.add(new Sighting(find, meter.used()));
    }

    /** Notes that a schedule has passed an examination. */
    void logPassed(Find find) {
        if (!meter.isStopped()) {
            passed.add(new Sighting(find, meter.used()));
        }
    }

    /** Tells the elite what the first so many evaluations brought. */
    void report(Elite elite, long evaluations) {
        for (double[] goal : refuted) {
            elite.refute(goal);
        }
        for (Sighting sighting : sightings) {
            if (sighting.at() <= evaluations) {
                elite.offer(sighting.find());
            }
        }
        for (Sighting pass : passed) {
            if (pass.at() <= evaluations) {
                elite.credit(pass.find());
            }
        }
    }
}
