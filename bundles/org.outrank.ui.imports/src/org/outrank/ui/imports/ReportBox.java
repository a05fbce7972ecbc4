package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scrollable;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.drawing.Ink;
import org.outrank.ui.Palette;

/** Shows what was read, and the fault and the notices with each remedy as a link. Tab and Enter work the links too. */
final class ReportBox {
    private final StyledText text;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    ReportBox(Composite parent, Consumer<Remedy> chosen) {
        text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        text.setMargins(8, 4, 8, 4);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.setSize(SheetTabs.LEAST, SheetTabs.LEAST);
        text.addListener(SWT.MouseUp, event -> {
            Remedy remedy = remedyAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
            if (remedy != null) {
                chosen.accept(remedy);
            }
        });
        text.addListener(SWT.MouseMove, event -> {
            boolean link = remedyAt(text.getOffsetAtPoint(new Point(event.x, event.y))) != null;
            text.setCursor(text.getDisplay().getSystemCursor(link ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW));
        });
        text.addListener(SWT.Traverse, event -> {
            Remedy selected = text.getSelectionCount() == 0 ? null : remedyAt(text.getSelection().x);
            if (event.detail == SWT.TRAVERSE_TAB_NEXT) {
                event.doit = !selectNextLink();
            } else if (event.detail == SWT.TRAVERSE_RETURN && selected != null) {
                event.doit = false;
                chosen.accept(selected);
            }
        });
    }

    Scrollable control() {
        return text;
    }

    void addHeading(String heading) {
        content.append(content.isEmpty() ? "" : "\n");
        addLine("", new Notice(heading), null, SWT.BOLD);
    }

    void addText(String line) {
        addLine("", new Notice(line), null, SWT.NORMAL);
    }

    void addFault(Notice fault) {
        addLine("", fault, Ink.RED, SWT.NORMAL);
    }

    void addQuestion(Notice question) {
        addLine("", question, Ink.ORANGE, SWT.NORMAL);
    }

    void addNotice(Notice notice) {
        addLine("• ", notice, null, SWT.NORMAL);
    }

    /** Shows what has been added since the last call. */
    void show() {
        String all = content.toString().stripTrailing();
        if (!all.equals(text.getText())) {
            text.setText(all);
        }
        text.setStyleRanges(styles.stream()
                .filter(style -> style.start + style.length <= all.length())
                .toArray(StyleRange[]::new));
        content.setLength(0);
        styles.clear();
    }

    private void addLine(String bullet, Notice notice, @Nullable Ink ink, int weight) {
        append(bullet + notice.text(), ink).fontStyle = weight;
        for (Remedy remedy : notice.remedies()) {
            content.append("   ");
            // A link that is broken over two lines looks like two.
            String label = remedy.label().replace(' ', '\u00A0');
            StyleRange link = append(Character.toUpperCase(label.charAt(0)) + label.substring(1), Ink.BLUE);
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            link.data = remedy;
        }
        content.append('\n');
    }

    private StyleRange append(String words, @Nullable Ink ink) {
        StyleRange style =
                new StyleRange(content.length(), words.length(), ink == null ? null : Palette.color(ink, text), null);
        content.append(words);
        styles.add(style);
        return style;
    }

    private @Nullable Remedy remedyAt(int offset) {
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof Remedy remedy ? remedy : null;
    }

    private boolean selectNextLink() {
        for (StyleRange style : text.getStyleRanges()) {
            if (style.data instanceof Remedy && style.start >= text.getSelection().y) {
                text.setSelection(style.start, style.start + style.length);
                return true;
            }
        }
        text.setSelection(0);
        return false;
    }
}
