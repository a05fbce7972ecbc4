package org.outrank.io.xmcda;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;

/** The alternatives or the criteria of a set of files: which are active, and what each is called here. */
final class Roster {
    private final Map<String, Element> declared = new LinkedHashMap<>();
    private final Set<String> ids = new LinkedHashSet<>();
    private final boolean namesAreDistinct;

    /** An id that is only mentioned, such as in the performances, counts as well. */
    Roster(String kind, List<Element> declarations, List<String> mentioned, Notices notices) {
        for (Element element : declarations) {
            String id = element.attribute("id");
            if (id.isEmpty()) {
                throw element.fault("the " + kind + " has no id; give it one.");
            }
            Element earlier = declared.putIfAbsent(id, element);
            if (earlier != null && earlier.file().equals(element.file())) {
                throw element.fault(kind + " " + Labels.quote(id) + " is a duplicate of line " + earlier.line()
                        + "; rename or remove one.");
            }
        }
        ids.addAll(declared.keySet());
        List<String> undeclared = mentioned.stream().filter(ids::add).toList();
        if (!declared.isEmpty() && !undeclared.isEmpty()) {
            notices.tell("Taken in, though not declared as " + kind + ": " + Texts.list(undeclared) + ".");
        }
        List<String> inactive = declared.entrySet().stream()
                .filter(entry -> entry.getValue().textAt("active").matches("(?i)false|0"))
                .map(Map.Entry::getKey)
                .toList();
        if (!inactive.isEmpty()) {
            notices.tell("Left out, as not active: " + kind + " " + Texts.list(inactive) + ".");
        }
        inactive.forEach(ids::remove);
        namesAreDistinct = ids.stream().map(this::givenName).distinct().count() == ids.size();
    }

    List<String> ids() {
        return List.copyOf(ids);
    }

    /** The name, or the id where there is none or where names repeat. */
    String name(String id) {
        return namesAreDistinct ? givenName(id) : id;
    }

    Stream<Element> declaration(String id) {
        return Stream.ofNullable(declared.get(id));
    }

    private String givenName(String id) {
        return declaration(id)
                .map(element -> element.attribute("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(id);
    }
}
