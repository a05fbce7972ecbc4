package org.outrank.report;

import java.util.Comparator;
import java.util.List;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** The key to the roles in a chart, along its top and in as many lines as its width demands. */
final class ChartLegend {
    private static final double MARGIN = 8;
    private static final double LINE = 18;
    private static final double SAMPLE = 26;

    private final TradeOffs shown;
    private final List<ScheduleRole> roles;
    private final double[] left;
    private final int[] line;

    ChartLegend(TradeOffs shown, double width) {
        this.shown = shown;
        roles = shown.roles().stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        left = new double[roles.size()];
        line = new int[roles.size()];
        double x = MARGIN;
        int lines = 0;
        for (int i = 0; i < roles.size(); i++) {
            double needed = SAMPLE + 4 + TextStyle.SMALL.estimateWidth(shown.label(roles.get(i)));
            if (i > 0 && x + needed > width) {
                x = MARGIN;
                lines++;
            }
            left[i] = x;
            line[i] = lines;
            x += needed + MARGIN;
        }
    }

    double height() {
        return MARGIN + (line[line.length - 1] + 1) * LINE;
    }

    void paint(Surface surface, boolean withLines) {
        for (int i = 0; i < roles.size(); i++) {
            ScheduleRole role = roles.get(i);
            double y = MARGIN / 2 + (line[i] + 0.5) * LINE;
            if (withLines) {
                surface.line(role.pen(), left[i], y, left[i] + SAMPLE, y);
            }
            role.paintMarker(surface, left[i] + (withLines ? SAMPLE / 2 : SAMPLE - MARGIN), y);
            surface.text(TextStyle.SMALL, shown.label(role), left[i] + SAMPLE + 4, y);
        }
    }
}
