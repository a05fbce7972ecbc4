package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.outrank.drawing.Ink;
import org.outrank.study.solving.Briefing;
import org.outrank.ui.Palette;

/** A schedule's briefing as text that wraps, scrolls and can be copied. */
final class BriefingPane {
    private static final int MOST_DETAILS = 50;

    private final StyledText text;

    BriefingPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(4, 2, 4, 2);
        text.setCaret(null);
    }

    StyledText control() {
        return text;
    }

    /** All points come before their details, so that a long list hides none of them. */
    void show(String lead, List<Briefing.Point> points) {
        StringBuilder all = new StringBuilder(lead);
        List<StyleRange> styles = new ArrayList<>();
        for (Briefing.Point point : points) {
            all.append(all.isEmpty() ? "" : " ");
            if (point.topic() == Briefing.Topic.WARNING) {
                styles.add(
                        new StyleRange(all.length(), point.text().length() + 2, Palette.color(Ink.ORANGE, text), null));
                all.append("⚠\u00a0");
            }
            all.append(point.text());
            if (isShort(point)) {
                all.append(" ").append(point.details().get(0));
            }
        }
        for (Briefing.Point point : points) {
            List<String> details = isShort(point) ? List.of() : point.details();
            details.stream()
                    .limit(MOST_DETAILS)
                    .forEach(line -> all.append("\n• ").append(line));
            if (details.size() > MOST_DETAILS) {
                all.append("\n• The report lists ")
                        .append(details.size() - MOST_DETAILS)
                        .append(" more.");
            }
        }
        text.setText(all.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    /** The greatest height up to this one that cuts no line in half. */
    int inWholeLines(int height) {
        return height - height % text.getLineHeight();
    }

    /** The only detail of a warning follows it at once, where it stays in sight. */
    private static boolean isShort(Briefing.Point point) {
        return point.topic() == Briefing.Topic.WARNING && point.details().size() == 1;
    }
}
