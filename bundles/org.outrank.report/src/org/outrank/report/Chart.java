package org.outrank.report;

import java.util.Optional;
import org.outrank.drawing.Figure;

/** A figure that can tell what lies under the pointer. */
public interface Chart extends Figure {
    /**
     * What a point of the chart shows.
     *
     * @param schedule its index among the schedules that the chart was given
     */
    record Hit(int schedule, String description) {}

    /** What lies at the point when the chart is painted in that size. */
    Optional<Hit> hit(double x, double y, double width, double height);
}
