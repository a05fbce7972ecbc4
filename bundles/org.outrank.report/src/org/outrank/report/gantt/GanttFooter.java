package org.outrank.report.gantt;

import static org.outrank.report.gantt.GanttLayout.LINE;
import static org.outrank.report.gantt.GanttLayout.MARGIN;
import static org.outrank.report.gantt.GanttRow.LABEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** What stands below a Gantt chart's rows, which end at that height: the tasks that are left out, and the key. */
record GanttFooter(GanttContent content, double top) {
    private static final double SAMPLE = 14;
    private static final double ROOM_FOR_MORE = 60;
    private static final double MOST_FOR_LABEL = 170;

    private record KeyEntry(String label, double sampleWidth, boolean beginsLine, BiConsumer<Surface, Box> sample) {}

    static double height(GanttContent content, double width) {
        GanttFooter footer = new GanttFooter(content, 0);
        List<Box> key = footer.key(width);
        return MARGIN
                + (key.isEmpty() ? footer.keyTop() : key.get(key.size() - 1).bottom());
    }

    void paint(Surface surface, double width) {
        int[] leftOut = leftOut();
        List<Box> chips = chips();
        if (leftOut.length > 0) {
            surface.text(LABEL.in(Ink.RED), "Left out:", MARGIN, chips.get(0).centreY());
        }
        for (int at = 0; at < leftOut.length; at++) {
            Box chip = chips.get(at);
            if (chip.right() > width - ROOM_FOR_MORE) {
                surface.text(LABEL, "+ " + (leftOut.length - at), chip.x(), chip.centreY());
                break;
            }
            GanttMark.LATE.paint(surface, chip);
            surface.text(
                    LABEL.centred(),
                    surface.fitted(LABEL, name(leftOut[at]), chip.width()),
                    chip.centreX(),
                    chip.centreY());
        }
        List<KeyEntry> entries = entries();
        List<Box> key = key(width);
        for (int at = 0; at < key.size(); at++) {
            KeyEntry entry = entries.get(at);
            Box box = key.get(at);
            entry.sample().accept(surface, new Box(box.x(), box.centreY() - 5, SAMPLE, 10));
            surface.text(
                    TextStyle.SMALL,
                    surface.fitted(TextStyle.SMALL, entry.label(), MOST_FOR_LABEL),
                    box.x() + entry.sampleWidth(),
                    box.centreY());
        }
    }

    /** The box of a task that is left out. */
    Optional<Box> chipOf(int task) {
        int at = Arrays.binarySearch(leftOut(), task);
        return at < 0 ? Optional.empty() : Optional.of(chips().get(at));
    }

    Optional<Integer> taskAt(double x, double y) {
        int[] leftOut = leftOut();
        List<Box> chips = chips();
        return IntStream.range(0, leftOut.length)
                .filter(at -> chips.get(at).contains(x, y))
                .mapToObj(at -> leftOut[at])
                .findFirst();
    }

    private List<Box> chips() {
        List<Box> chips = new ArrayList<>();
        double x = MARGIN + LABEL.estimateWidth("Left out: ");
        for (int task : leftOut()) {
            double width = Math.min(GanttLayout.MOST_FOR_NAMES, LABEL.estimateWidth(name(task))) + MARGIN;
            chips.add(new Box(x, chipTop() + 1, width, LINE - 2));
            x += width + MARGIN / 2;
        }
        return chips;
    }

    /** A box for each entry, in as many lines as the width demands. */
    private List<Box> key(double width) {
        List<Box> boxes = new ArrayList<>();
        double x = MARGIN;
        double y = keyTop();
        for (KeyEntry entry : entries()) {
            double needed =
                    entry.sampleWidth() + Math.min(MOST_FOR_LABEL, TextStyle.SMALL.estimateWidth(entry.label()));
            if (x > MARGIN && (entry.beginsLine() || x + needed > width)) {
                x = MARGIN;
                y += LINE;
            }
            boxes.add(new Box(x, y, needed, LINE));
            x += needed + MARGIN;
        }
        return boxes;
    }

    /** Only an axis without dates is repeated below the rows. */
    private double chipTop() {
        return top + (content.clock().isDated() ? MARGIN / 2 : LINE);
    }

    private double keyTop() {
        return chipTop() + (leftOut().length > 0 ? LINE : 0);
    }

    /** The marks, and on a line of their own the colours. */
    private List<KeyEntry> entries() {
        List<KeyEntry> entries = new ArrayList<>();
        for (GanttMark mark : content.marks()) {

            boolean striped = mark == GanttMark.LATE && content.colours().isPresent();
            entries.add(new KeyEntry(
                    mark.label(),
                    mark == GanttMark.PINNED ? 0 : SAMPLE + 4,
                    false,
                    striped ? GanttFooter::paintStriped : mark::paint));
        }
        content.colours().ifPresent(colours -> {
            entries.add(new KeyEntry(colours.heading() + ":", 0, true, (surface, box) -> {}));
            colours.key()
                    .forEach(colour -> entries.add(new KeyEntry(colour.getKey(), SAMPLE + 4, false, (surface, box) -> {
                        surface.fill(colour.getValue(), box, 0);
                        surface.outline(GanttMark.PLAIN_EDGE, box, 0);
                    })));
        });
        return entries;
    }

    private static void paintStriped(Surface surface, Box box) {
        GanttMark.paintLateStripe(surface, box);
        surface.outline(GanttMark.LATE_EDGE, box, 0);
    }

    /** An order has one chip, which stands for its last step. */
    private int[] leftOut() {
        return Arrays.stream(content.first().schedule().leftOut())
                .filter(content.first().day().precedence()::isLast)
                .toArray();
    }

    private String name(int task) {
        return content.first().order(task);
    }
}
