package org.outrank.io.xmcda;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.Decimals;
import org.outrank.io.table.Labels;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.TextFiles;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML element that knows its file and line. Namespaces are ignored: real files mix those of several versions, and
 * some declare them wrongly.
 */
record Element(
        String name,
        Map<String, String> attributes,
        List<Element> children,
        StringBuilder content,
        Path file,
        int line) {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    /** The root of a file. A document type is refused, so that no entity can reach other files or swell. */
    static Element parse(Path file, TableReader reader) {
        String text = TextFiles.read(file, encoding(file, reader), reader.notices());
        String document = text.stripLeading();
        int skipped = (int) text.substring(0, text.length() - document.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        Builder builder = new Builder(file, skipped);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            // From Java 24 on these count every &amp;. Without a DOCTYPE nothing can expand.
            List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
            for (String limit : limits) {
                parser.setProperty(limit, "0");
            }
            parser.parse(new InputSource(new StringReader(document)), builder);
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage()).contains("DOCTYPE")
                    ? "XMCDA has no DOCTYPE; remove it."
                    : "this is not well-formed XML. " + e.getMessage();
            throw new InputException(
                    file + ": line " + (skipped + e.getLineNumber()) + ", column " + e.getColumnNumber() + ": " + cause,
                    e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new InputException(file + ": cannot be read as XML (" + e.getMessage() + ").", e);
        }
        return builder.open.getFirst().children().get(0);
    }

    String text() {
        return Labels.clean(content.toString());
    }

    /** Empty if the attribute is absent. */
    String attribute(String key) {
        return Labels.clean(attributes.getOrDefault(key, ""));
    }

    /** The words by which the element says what it stands for, in lower case and without gaps. */
    List<String> concepts() {
        return Stream.of("mcdaConcept", "name", "id")
                .map(this::attribute)
                .filter(word -> !word.isEmpty())
                .map(Labels::key)
                .toList();
    }

    /** The elements at the end of a path of names. A step such as "values?" may be absent, as in one version it is. */
    Stream<Element> at(String... path) {
        Stream<Element> found = Stream.of(this);
        for (String step : path) {
            List<String> names = List.of(step.replace("?", "").split("\\|"));
            found = found.flatMap(parent -> Stream.concat(
                    step.endsWith("?") ? Stream.of(parent) : Stream.empty(),
                    parent.children.stream().filter(child -> names.contains(child.name))));
        }
        return found;
    }

    /** The text at a path, or the empty string. */
    String textAt(String... path) {
        return at(path).map(Element::text).findFirst().orElse("");
    }

    /** The real, integer or rational within; nothing for a label, an interval or NA. */
    OptionalDouble number() {
        return Stream.concat(
                        at("real|integer").map(Element::decimal), at("rational").map(Element::ratio))
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    String place() {
        return file + ": line " + line;
    }

    InputException fault(String causeAndRemedy, Remedy... remedies) {
        return new InputException(place() + ": " + causeAndRemedy, remedies);
    }

    private double decimal() {
        return Decimals.parse(text(), place());
    }

    private double ratio() {
        double ratio = Decimals.parse(textAt("numerator"), place()) / Decimals.parse(textAt("denominator"), place());
        if (!Double.isFinite(ratio)) {
            throw fault("the denominator is 0; correct it.");
        }
        return ratio;
    }

    /** A declaration of Unicode says nothing that the bytes do not, and is often wrong after an editor has saved the file. */
    private static @Nullable Charset encoding(Path file, TableReader reader) {
        if (reader.settings().encoding() != null) {
            return reader.settings().encoding();
        }
        Matcher declared = DECLARED.matcher(reader.beginning(file));
        return declared.lookingAt()
                        && !Labels.key(declared.group(1)).startsWith("utf")
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : null;
    }

    /** Builds the tree below an element without a name. */
    private static final class Builder extends DefaultHandler {
        private final Deque<Element> open = new ArrayDeque<>();
        private final Path file;
        private final int skipped;
        private IntSupplier line = () -> 0;

        Builder(Path file, int skipped) {
            this.file = file;
            this.skipped = skipped;
            open.push(element("", Map.of()));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            line = locator::getLineNumber;
        }

        @Override
        public void startElement(String uri, String local, String qualified, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            for (int at = 0; at < given.getLength(); at++) {
                attributes.put(given.getQName(at), given.getValue(at));
            }
            Element element = element(qualified.substring(qualified.indexOf(':') + 1), Map.copyOf(attributes));
            open.getFirst().children().add(element);
            open.push(element);
        }

        @Override
        public void characters(char[] characters, int from, int count) {
            if (open.getFirst().children().isEmpty()) {
                open.getFirst().content().append(characters, from, count);
            }
        }

        @Override
        public void endElement(String uri, String local, String qualified) {
            open.pop();
        }

        private Element element(String name, Map<String, String> attributes) {
            return new Element(
                    name, attributes, new ArrayList<>(), new StringBuilder(0), file, skipped + line.getAsInt());
        }
    }
}
