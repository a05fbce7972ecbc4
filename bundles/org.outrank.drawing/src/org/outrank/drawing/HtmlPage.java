package org.outrank.drawing;

import java.util.List;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;

/** Builds one self-contained, printable HTML file. Every text that it is given stays text. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.5 sans-serif; color: #1c232b; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
            h2 { margin-top: 2.2rem; border-bottom: 2px solid #0b62a8; }
            h2, h3 { break-after: avoid; }
            table { border-collapse: collapse; margin: .8rem 0; font-size: 14px; }
            th, td { padding: .25rem .7rem; border-bottom: 1px solid #d9dee4; text-align: left; vertical-align: top; }
            th { background: #f1f4f7; }
            td:first-child:nth-last-child(n+10) { white-space: nowrap; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            .callout { background: #fff3c9; border-left: 4px solid #8f6a00; padding: .7rem 1rem; }
            .note { margin: .15rem 0; }
            figcaption, .note { color: #5f6975; font-size: 13px; }
            figure { margin: 1rem 0; }
            figure, tr { break-inside: avoid; }
            svg { max-width: 100%; height: auto; }
            pre { background: #f1f4f7; padding: .7rem; white-space: pre-wrap; overflow-wrap: anywhere; }
            @media print { body { margin: 0; font-size: 11pt; } svg { max-height: 22cm; } }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlPage(String title) {
        this.title = title;
        element("h1", "", title);
    }

    public HtmlPage heading(String text) {
        return element("h2", "", text);
    }

    public HtmlPage subheading(String text) {
        return element("h3", "", text);
    }

    public HtmlPage paragraph(String text) {
        return element("p", "", text);
    }

    public HtmlPage callout(String text) {
        return element("p", "callout", text);
    }

    public HtmlPage code(String text) {
        return element("pre", "", text);
    }

    public HtmlPage list(List<String> items) {
        body.append("<ul>");
        items.forEach(item -> element("li", "", item));
        body.append("</ul>\n");
        return this;
    }

    /** Lines in small print. */
    public HtmlPage notes(List<String> lines) {
        lines.forEach(line -> element("p", "note", line));
        return this;
    }

    public HtmlPage table(Sheet sheet) {
        body.append("<table><thead><tr>");
        for (int column = 0; column < sheet.header().size(); column++) {
            element(
                    "th",
                    sheet.isNumeric(column) ? "number" : "",
                    sheet.header().get(column));
        }
        body.append("</tr></thead><tbody>\n");
        for (List<Object> row : sheet.rows()) {
            body.append("<tr>");
            row.forEach(cell -> element("td", cell instanceof Number ? "number" : "", Sheet.shown(cell)));
            body.append("</tr>\n");
        }
        body.append("</tbody></table>\n");
        return this;
    }

    public HtmlPage figure(String caption, Figure figure, double width, double height) {
        body.append("<figure>").append(Svg.of(caption, figure, width, height));
        element("figcaption", "", caption);
        body.append("</figure>\n");
        return this;
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width\"><title>" + Texts.escapeMarkup(title)
                + "</title>\n<style>\n" + STYLE + "</style></head><body>\n" + body + "</body></html>\n";
    }

    private HtmlPage element(String tag, String styleClass, String text) {
        body.append('<').append(tag).append(styleClass.isEmpty() ? ">" : " class=\"" + styleClass + "\">");
        body.append(Texts.escapeMarkup(text)).append("</").append(tag).append('>');
        return this;
    }
}
