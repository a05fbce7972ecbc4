package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.outrank.io.table.Role;

/** Shows messages that name the command line's options. An option becomes a link that applies it, or its field's name. */
final class ReportBox {
    private static final Pattern OPTION =
            Pattern.compile("--([a-z-]+)(?: for (?:rows|columns)| '([^\\n]*?)'(?=\\)| or )"
                    + "|(?<=--encoding) [^)]*| (?!or |and )([^\\s)]+))?");
    private static final Pattern TWICE =
            Pattern.compile("(--decimal|--dates|--role(?= NAME=)) \\S+ (?:or|and) \\1 [^\\s)]+");
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("encoding", "Encoding"),
            Map.entry("separator", "Separator"),
            Map.entry("decimal", "Decimal"),
            Map.entry("dates", "Dates"),
            Map.entry("header-row", "Header row"),
            Map.entry("range", "Cells"),
            Map.entry("role", "Roles"),
            Map.entry("scale", "Scales"),
            Map.entry("forbidden", "Forbidden"),
            Map.entry("start", "Start"),
            Map.entry("zone", "Time zone"),
            Map.entry("time-unit", "Durations in"));

    private final StyledText text;

    /** The consumer gets the name and the value of an option that was clicked. */
    ReportBox(Composite parent, BiConsumer<String, String> chosen) {
        text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        text.setMargins(4, 2, 4, 2);
        text.addListener(SWT.MouseUp, event -> {
            int at = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange link = at < 0 || at >= text.getCharCount() ? null : text.getStyleRangeAtOffset(at);
            if (link != null && link.data instanceof String[] option) {
                chosen.accept(option[0], option[1]);
            }
        });
    }

    Control control() {
        return text;
    }

    /** Without fields for the options, they are shown as they are. */
    void show(String message, boolean hasFields) {
        StringBuilder shown = new StringBuilder();
        List<StyleRange> links = new ArrayList<>();
        Matcher option = OPTION.matcher(hasFields ? TWICE.matcher(message).replaceAll("$1") : message);
        while (hasFields && option.find()) {
            String name = option.group(1);
            String value = Objects.toString(option.group(2), Objects.toString(option.group(3), ""));
            Optional<String> words = linkWords(name, value);
            String field = FIELDS.containsKey(name)
                    ? "the field \"" + FIELDS.get(name) + "\" above"
                    : name.equals("shifts") ? "a sheet or file named Shifts" : "the choices above";
            boolean isOption = words.isPresent() || FIELDS.containsKey(name) || name.matches("m..imize|sheet|shifts");
            option.appendReplacement(shown, Matcher.quoteReplacement(isOption ? words.orElse(field) : option.group()));
            words.ifPresent(link -> links.add(link(shown.length() - link.length(), link.length(), name, value)));
        }
        text.setText(option.appendTail(shown).toString());
        text.setStyleRanges(links.toArray(StyleRange[]::new));
    }

    private static Optional<String> linkWords(String name, String value) {
        return Optional.ofNullable(
                switch (name) {
                    case "transpose" -> "they are the columns";
                    case "no-transpose" -> "they are the rows";
                    case "hidden" -> "read it";
                    case "header-row" ->
                        value.isEmpty() ? null : value.equals("0") ? "there is no header" : "it is the header";
                    case "scale" -> value.isEmpty() ? null : "start with " + value;
                    case "role" -> !value.matches(".+=[a-z-]+") ? null : roleWords(value);
                    default -> null;
                });
    }

    private static String roleWords(String entry) {
        Role role = Role.parse(entry.substring(entry.lastIndexOf('=') + 1));
        return role == Role.DATA
                ? "it is data"
                : role == Role.IGNORE
                        ? "leave it out"
                        : role == Role.ID ? "it holds the names" : "it holds " + role.words();
    }

    private static StyleRange link(int start, int length, String name, String value) {
        StyleRange link = new StyleRange(start, length, null, null);
        link.underline = true;
        link.underlineStyle = SWT.UNDERLINE_LINK;
        link.data = new String[] {name, value};
        return link;
    }
}
