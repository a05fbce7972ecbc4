package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.List;
import org.outrank.drawing.Box;

/** The line of an edge, from the border of one box to that of another. */
record Curve(List<Point> points) {
    private static final int ARC_STEPS = 12;
    private static final int SMOOTHING_ROUNDS = 3;
    private static final int BISECTIONS = 10;
    private static final double CLEARANCE = 1.5;

    record Point(double x, double y) {
        static Point centreOf(Box box) {
            return new Point(box.centreX(), box.centreY());
        }

        Point towards(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }

        /** This point, moved at a right angle to the way from one point to another. */
        Point aside(Point from, Point to, double distance) {
            double factor = distance / Math.max(1e-9, from.distanceTo(to));
            return new Point(x - factor * (to.y - from.y), y + factor * (to.x - from.x));
        }

        double distanceTo(Point other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }

        boolean isIn(Box box) {
            return box.contains(x, y);
        }
    }

    /** A parabola whose middle lies the given distance aside from the straight line. */
    static Curve arc(Box from, Box to, double bow) {
        Point start = port(from, to);
        Point end = port(to, from);
        Point control = start.towards(end, 0.5).aside(start, end, 2 * bow);
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= ARC_STEPS; step++) {
            double t = (double) step / ARC_STEPS;
            points.add(start.towards(control, t).towards(control.towards(end, t), t));
        }
        return between(from, to, points);
    }

    /** Follows the waypoints, with the corners cut by Chaikin's rule. */
    static Curve through(Box from, Box to, double[] waypoints) {
        List<Point> points = new ArrayList<>(List.of(Point.centreOf(from)));
        for (int i = 0; i < waypoints.length; i += 2) {
            points.add(new Point(waypoints[i], waypoints[i + 1]));
        }
        points.add(Point.centreOf(to));
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            List<Point> smoother = new ArrayList<>(List.of(points.get(0)));
            for (int i = 1; i < points.size(); i++) {
                smoother.add(points.get(i - 1).towards(points.get(i), 0.25));
                smoother.add(points.get(i - 1).towards(points.get(i), 0.75));
            }
            smoother.add(points.get(points.size() - 1));
            points = smoother;
        }
        return between(from, to, points);
    }

    Curve reversed() {
        List<Point> back = new ArrayList<>();
        points.forEach(point -> back.add(0, point));
        return new Curve(back);
    }

    /** The same line, the given distance to one side. */
    Curve shifted(double distance) {
        List<Point> shifted = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            shifted.add(points.get(i)
                    .aside(points.get(Math.max(0, i - 1)), points.get(Math.min(points.size() - 1, i + 1)), distance));
        }
        return new Curve(shifted);
    }

    /** One barb, the tip, and the other barb. */
    double[] arrowhead(double length) {
        Point tip = points.get(points.size() - 1);
        int behind = points.size() - 2;
        while (behind > 0 && points.get(behind).distanceTo(tip) < length) {
            behind--;
        }
        Point tail = points.get(behind);
        Point base = tip.towards(tail, length / Math.max(1e-9, tip.distanceTo(tail)));
        return new Curve(List.of(base.aside(tail, tip, 0.42 * length), tip, base.aside(tail, tip, -0.42 * length)))
                .coordinates();
    }

    double[] coordinates() {
        double[] flat = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            flat[2 * i] = points.get(i).x();
            flat[2 * i + 1] = points.get(i).y();
        }
        return flat;
    }

    double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distanceTo(points.get(i));
        }
        return length;
    }

    double distanceTo(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            double along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y))
                    / Math.max(1e-9, Math.pow(a.distanceTo(b), 2));
            least = Math.min(
                    least, a.towards(b, Math.max(0, Math.min(1, along))).distanceTo(point));
        }
        return least;
    }

    /** About how much of the line lies behind the boxes, or outside the bounds. */
    double hiddenLength(List<Box> boxes, Box bounds) {
        double hidden = 0;
        for (int i = 1; i < points.size(); i++) {
            for (double share = 0.25; share < 1; share += 0.5) {
                Point sample = points.get(i - 1).towards(points.get(i), share);
                boolean covered = !sample.isIn(bounds);
                for (int at = 0; at < boxes.size() && !covered; at++) {
                    covered = sample.isIn(boxes.get(at));
                }
                hidden += covered ? points.get(i - 1).distanceTo(points.get(i)) / 2 : 0;
            }
        }
        return hidden;
    }

    /** On a long box an edge starts off the centre, towards its other end, so that edges do not meet in one point. */
    private static Point port(Box box, Box other) {
        double slackX = Math.max(0, box.width() - box.height()) / 2;
        double slackY = Math.max(0, box.height() - box.width()) / 2;
        return new Point(
                box.centreX() + Math.max(-slackX, Math.min(slackX, 0.4 * (other.centreX() - box.centreX()))),
                box.centreY() + Math.max(-slackY, Math.min(slackY, 0.4 * (other.centreY() - box.centreY()))));
    }

    private static Curve between(Box from, Box to, List<Point> points) {
        return new Curve(points)
                .leaving(from.grown(CLEARANCE))
                .reversed()
                .leaving(to.grown(CLEARANCE))
                .reversed();
    }

    /** Without the start that lies in the box. */
    private Curve leaving(Box box) {
        int first = 0;
        while (first < points.size() && points.get(first).isIn(box)) {
            first++;
        }
        if (first == 0 || first == points.size()) {
            return this;
        }
        Point inside = points.get(first - 1);
        Point outside = points.get(first);
        for (int step = 0; step < BISECTIONS; step++) {
            Point middle = inside.towards(outside, 0.5);
            if (middle.isIn(box)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        List<Point> rest = new ArrayList<>(List.of(outside));
        rest.addAll(points.subList(first, points.size()));
        return new Curve(rest);
    }
}
