package org.outrank.report;

import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.solving.Recommendation;

/** What a schedule is to the decision, with a shape and a line of its own. Later roles are drawn over earlier ones. */
public enum ScheduleRole {
    ARCHIVE("Archive", new Pen(Ink.MUTED, 1).dashed(2, 3)),
    RESULT("Other result", new Pen(Ink.BLUE, 0.6)),
    SHORTLIST("Shortlist", new Pen(Ink.GREEN, 1.5)),
    POLICY("For comparison", new Pen(Ink.RED, 2).dashed(7, 4)),
    BEST("Recommended", new Pen(Ink.GOLD, 3)),
    CHOSEN("Chosen", new Pen(Ink.PURPLE, 3).dashed(12, 2));

    private final String label;
    private final Pen pen;

    ScheduleRole(String label, Pen pen) {
        this.label = label;
        this.pen = pen;
    }

    /** Once there is a choice, no other schedule is marked as the best. One that is not of the run counts as archived. */
    static ScheduleRole of(Recommendation recommendation, ScheduleEntry schedule) {
        if (schedule == recommendation.taken()) {
            return recommendation.isChosen() ? CHOSEN : BEST;
        }
        if (schedule.eContainer() != recommendation.run()) {
            return ARCHIVE;
        }
        if (schedule == recommendation.run().getReference()) {
            return POLICY;
        }
        return recommendation.shortlist().contains(schedule) ? SHORTLIST : RESULT;
    }

    public String label() {
        return label;
    }

    Pen pen() {
        return pen;
    }

    void paintMarker(Surface surface, double x, double y) {
        Ink ink = pen.ink();
        switch (this) {
            case ARCHIVE -> surface.outline(new Pen(ink, 1.3), Box.around(x, y, 3.5), 0);
            case RESULT -> surface.outline(new Pen(ink, 1.3), Box.around(x, y, 3.5), 3.5);
            case SHORTLIST -> surface.fillPolygon(ink, 1, x, y - 6, x + 6, y, x, y + 6, x - 6, y);
            case POLICY -> surface.fillPolygon(ink, 1, x, y - 7, x + 6.5, y + 5, x - 6.5, y + 5);
            case BEST -> surface.fillPolygon(ink, 1, star(x, y));
            case CHOSEN -> surface.fill(ink, Box.around(x, y, 6.5), 6.5);
        }
    }

    private static double[] star(double x, double y) {
        double[] points = new double[20];
        for (int corner = 0; corner < 10; corner++) {
            double radius = corner % 2 == 0 ? 10 : 4.2;
            points[2 * corner] = x + radius * Math.sin(corner * Math.PI / 5);
            points[2 * corner + 1] = y - radius * Math.cos(corner * Math.PI / 5);
        }
        return points;
    }
}
