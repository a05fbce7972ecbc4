package org.outrank.study;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.Named;

/** Finds and makes the names of a study's parts. */
public final class Names {
    private Names() {}

    public static List<String> of(List<? extends Named> entries) {
        return entries.stream().map(Named::getName).toList();
    }

    /** The kind, such as "run", is for the message if there is no such entry. */
    public static <T extends Named> T find(List<T> entries, String kind, String name) {
        String remedy = entries.isEmpty() ? "add one first." : "choose from " + Texts.list(of(entries)) + ".";
        return entries.stream()
                .filter(entry -> entry.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The study has no " + kind + " \"" + name + "\"; " + remedy));
    }

    /** Adds the entry under the wanted name, or under that name with a number if it is taken. */
    public static <T extends Named> T add(List<T> entries, T entry, String wanted) {
        entry.setName(Texts.unique(wanted, of(entries)));
        entries.add(entry);
        return entry;
    }
}
