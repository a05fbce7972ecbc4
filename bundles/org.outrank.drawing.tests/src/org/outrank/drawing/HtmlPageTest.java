package org.outrank.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.base.Sheet;

class HtmlPageTest {
    @Test
    void textStaysTextEverywhere() {
        String name = "<b>100%s";
        String html = new HtmlPage(name)
                .list(List.of(name))
                .table(new Sheet(name, List.of(name), List.of(List.of(name))))
                .figure(name, (surface, width, height) -> surface.text(TextStyle.BODY, name, 0, 0), 10, 10)
                .html();
        assertFalse(html.contains("<b>"));
        assertEquals(8, html.split("&lt;b&gt;100%s").length - 1);
    }
}
