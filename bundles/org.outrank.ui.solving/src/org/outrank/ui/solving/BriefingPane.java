package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.outrank.drawing.Ink;
import org.outrank.study.solving.Briefing;
import org.outrank.ui.Palette;

/** A schedule's briefing as text that wraps and can be copied. Short of room, it ends after a sentence, with a link to the rest. */
final class BriefingPane {
    private static final int MOST_DETAILS = 50;

    private static final String MORE = "Show\u00a0all";
    private static final String LESS = "Back\u00a0to\u00a0the\u00a0table";
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.)\\s");

    private final StyledText text;
    private String whole = "";
    private List<StyleRange> warnings = List.of();
    private int warningsEnd;
    private boolean expanded;
    private boolean dark;

    /** The listener is told when the reader asks for all of it, or for the table again. */
    BriefingPane(Composite parent, Runnable onToggle) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(4, 2, 4, 2);
        text.setCaret(null);
        Runnable toggle = () -> {
            expanded = !expanded;
            onToggle.run();
        };
        // No event tells of a change of the theme.
        text.addListener(SWT.Paint, event -> {
            if (dark != Palette.isDark(text)) {
                recolour();
            }
        });
        text.addListener(SWT.MouseUp, event -> {
            if (isLinkAt(event.x, event.y)) {
                toggle.run();
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR && (expanded || !text.getText().equals(whole))) {
                toggle.run();
            }
        });
    }

    StyledText control() {
        return text;
    }

    /** All points come before their details, so that a long list hides none of them. */
    void show(String lead, List<Briefing.Point> points) {
        StringBuilder all = new StringBuilder(lead);
        List<StyleRange> styles = new ArrayList<>();
        warningsEnd = 0;
        for (Briefing.Point point : points) {
            all.append(all.isEmpty() ? "" : " ");
            if (point.topic() == Briefing.Topic.WARNING) {
                styles.add(new StyleRange(all.length(), point.text().length() + 2, null, null));
                all.append("⚠\u00a0");
            }
            all.append(point.text());
            if (point.topic() == Briefing.Topic.WARNING) {
                all.append(point.summary().isEmpty() ? "" : " ").append(point.summary());
                warningsEnd = all.length();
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
        whole = all.toString();
        warnings = styles;
    }

    void collapse() {
        expanded = false;
    }

    boolean isEmpty() {
        return whole.isEmpty();
    }

    boolean isExpanded() {
        return expanded && !isEmpty();
    }

    /**
     * Shows as many whole sentences as have room, but at least one, and tells the height that they need.
     *
     * @param heightForWarnings what the warnings may take, if that is more
     */
    int fit(int width, int height, int heightForWarnings) {
        if (isExpanded()) {
            put(LESS + "\n", whole.length(), "");
            return height;
        }
        put("", whole.length(), "");
        int needed = text.computeSize(width, SWT.DEFAULT).y;
        if (needed <= height) {
            return needed;
        }
        int shown = whole.length();
        for (Matcher end = SENTENCE_END.matcher(whole); end.find(); ) {
            put("", end.start(), " " + MORE);
            int room = end.start() <= warningsEnd ? Math.max(height, heightForWarnings) : height;
            if (shown < whole.length() && text.computeSize(width, SWT.DEFAULT).y > room) {
                break;
            }
            shown = end.start();
        }
        put("", shown, shown < whole.length() ? " " + MORE : "");
        return text.computeSize(width, SWT.DEFAULT).y;
    }

    /** The beginning of the briefing between two links, which may be empty. */
    private void put(String before, int length, String after) {
        text.setText(before + whole.substring(0, length) + after);
        for (StyleRange warning : warnings) {
            if (warning.start < length) {
                text.setStyleRange(new StyleRange(
                        before.length() + warning.start,
                        Math.min(warning.length, length - warning.start),
                        Palette.color(Ink.ORANGE, dark),
                        null));
            }
        }
        link(0, before.strip());
        link(text.getCharCount() - after.strip().length(), after.strip());
        recolour();
    }

    private void recolour() {
        dark = Palette.isDark(text);
        StyleRange[] styles = text.getStyleRanges();
        for (StyleRange style : styles) {
            style.foreground = Palette.color(style.underline ? Ink.BLUE : Ink.ORANGE, dark);
        }
        text.setStyleRanges(styles);
    }

    private void link(int start, String label) {
        if (!label.isEmpty()) {
            StyleRange link = new StyleRange(start, label.length(), null, null);
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            text.setStyleRange(link);
        }
    }

    private boolean isLinkAt(int x, int y) {
        int offset = text.getOffsetAtPoint(new Point(x, y));
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.underline;
    }

    /** The only detail of a warning follows it at once, where it stays in sight. */
    private static boolean isShort(Briefing.Point point) {
        return point.topic() == Briefing.Topic.WARNING && point.details().size() == 1;
    }
}
