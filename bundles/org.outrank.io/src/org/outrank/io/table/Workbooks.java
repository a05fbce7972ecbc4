package org.outrank.io.table;

import static org.outrank.io.table.WorkbookParts.attribute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.NumberFormats.Kind;
import org.outrank.io.table.WorkbookParts.Link;
import org.outrank.io.text.DateText;

/**
 * Reads the sheets of an xlsx workbook as they are shown. It parses the XML itself: the streaming readers of Apache POI
 * and fastexcel report neither merged cells nor hidden columns, and take neither Strict OOXML nor ISO date cells.
 */
final class Workbooks {
    private final WorkbookParts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Kind> styles = new ArrayList<>();
    private LocalDate origin = DateText.SPREADSHEET_ORIGIN;

    private record Tab(String name, boolean visible, Link link) {}

    private Workbooks(WorkbookParts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        String main = part(parts.links(""), "officeDocument").orElse("xl/workbook.xml");
        if (main.endsWith(".bin") || (!parts.has(main) && parts.has("content.xml"))) {
            throw new InputException("this is an xlsb or OpenDocument file; save it as xlsx or CSV.");
        }
        Map<String, Link> links = parts.links(main);
        parts.read(main, xml -> {
            Link link = links.get(attribute(xml, "id"));
            if (xml.getLocalName().equals("sheet") && link != null) {
                String name = WorkbookParts.unescaped(attribute(xml, "name"));
                tabs.add(new Tab(name, attribute(xml, "state").matches("|visible"), link));
            } else if (xml.getLocalName().equals("workbookPr") && WorkbookParts.isSet(xml, "date1904")) {
                origin = LocalDate.of(1904, 1, 1);
            }
        });
        if (tabs.isEmpty()) {
            throw new IOException("No sheet");
        }
        String shared = part(links, "sharedStrings").orElse("xl/sharedStrings.xml");
        if (parts.has(shared)) {
            parts.read(shared, xml -> {
                if (xml.getLocalName().equals("si")) {
                    SizeLimits.check(strings.size(), SizeLimits.CELLS, "texts");
                    strings.add(WorkbookParts.string(xml));
                }
            });
        }
        readStyles(part(links, "styles").orElse("xl/styles.xml"));
    }

    static boolean isWorkbook(Path file) throws IOException {
        byte[] head = Arrays.copyOf(TextFiles.head(file, 8), 8);
        if (head[0] == (byte) 0xD0 && head[1] == (byte) 0xCF && head[2] == 0x11) {
            throw new InputException(
                    "this is an old xls workbook, or one with a password; save it as plain xlsx or CSV.");
        }
        return head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** The settled sheet, or else every visible sheet, by name. Empty sheets are left out. */
    static Map<String, Grid> read(Path file, TableReader reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new Workbooks(new WorkbookParts(zip)).sheets(file, reader);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage also shows as a number that is none, or as an index out of bounds.
            throw new InputException("this is no xlsx workbook, or a damaged one; save it again as xlsx or CSV.", e);
        }
    }

    static String source(Path file, String sheet) {
        return file + ", sheet " + Labels.quote(sheet);
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    /** Conditional formatting has formats too, whose ids may be the same as those of the cells. */
    private void readStyles(String part) throws IOException, XMLStreamException {
        if (!parts.has(part)) {
            return;
        }
        Map<Integer, String> codes = new HashMap<>();
        parts.read(part, xml -> {
            String list = xml.getLocalName();
            while ((list.equals("numFmts") || list.equals("cellXfs")) && WorkbookParts.nextWithin(xml, list)) {
                int id = Integer.parseInt("0" + attribute(xml, "numFmtId"));
                if (xml.getLocalName().equals("numFmt")) {
                    codes.put(id, attribute(xml, "formatCode"));
                } else if (xml.getLocalName().equals("xf")) {
                    styles.add(NumberFormats.kind(id, codes));
                }
            }
        });
    }

    private Map<String, Grid> sheets(Path file, TableReader reader) throws IOException, XMLStreamException {
        String wanted = reader.settings().sheet();
        List<Tab> chosen = wanted == null
                ? tabs.stream()
                        .filter(tab -> tab.visible() || reader.settings().withHidden())
                        .toList()
                : List.of(tab(wanted));
        if (wanted == null && chosen.size() < tabs.size()) {
            reader.notices()
                    .tell(
                            file + ": the hidden sheets were left out: "
                                    + Texts.list(tabs.stream()
                                            .filter(tab -> !tab.visible())
                                            .map(tab -> Labels.quote(tab.name()))
                                            .toList())
                                    + ". They can be read too.",
                            ReadRemedies.HIDDEN);
        }
        Map<String, Grid> grids = new LinkedHashMap<>();
        long cells = 0;
        for (Tab tab : chosen) {
            reader.progress().report((double) grids.size() / chosen.size(), "Reading sheet " + tab.name());
            SheetCells sheet = new SheetCells(strings, styles, origin, reader.progress());
            parts.read(tab.link().part(), sheet::visit);
            Grid grid = sheet.shown(
                    reader.settings(), notice -> reader.notices().tell(notice.at(source(file, tab.name()))));
            cells += grid.cellCount();
            SizeLimits.check(cells, SizeLimits.CELLS, "cells");
            if (grid.rowCount() > 0) {
                grids.put(tab.name(), grid);
            }
        }
        return grids;
    }

    private Tab tab(String wanted) {
        List<String> names = tabs.stream().map(Tab::name).toList();
        return tabs.get(IntStream.concat(
                        Labels.matches(names, wanted).stream().mapToInt(Integer::intValue),
                        IntStream.range(0, names.size()).filter(at -> wanted.equals(String.valueOf(at + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no sheet " + Labels.quote(wanted) + "; choose from " + Texts.list(names) + ".")));
    }
}
