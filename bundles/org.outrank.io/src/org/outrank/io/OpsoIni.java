package org.outrank.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;

/** The settings file of the O-PSO authors' program: "key = value" lines, with lists in the order material, time. */
final class OpsoIni {
    private static final Pattern ENTRY = Pattern.compile("(\\w+)\\h*[=:]\\h*(.*)");
    private static final Pattern SIGN = Pattern.compile("(?im)^\\h*(W|lambdaE|Veto|sizeP)\\h*[=:]");
    private static final List<String> CRITERIA = List.of("containers", "time");
    private static final List<String> PREFERENCE_KEYS = List.of("W", "u", "S", "Veto", "lambdaE", "B", "e");
    private static final Map<String, String> OPTIONS = new TreeMap<>(
            Map.of("sizeP", "particles", "MAX_ITERATIONS", "iterations", "M", "mu", "c1", "c1", "c2", "c2"));

    private final Map<String, Entry> entries = new HashMap<>();

    /** A value, and its line and key for messages. */
    private record Entry(String place, String value) {}

    private OpsoIni() {}

    static boolean fits(String text) {
        return !text.stripLeading().startsWith("{") && SIGN.matcher(text).find();
    }

    static PreferenceData read(String text, Notices notices) {
        OpsoIni ini = new OpsoIni();
        List<String> unknown = ini.gather(text.lines().toList());
        List<CriterionPreference> criteria = new ArrayList<>();
        for (int k = 0; k < CRITERIA.size(); k++) {
            criteria.add(new CriterionPreference(
                    new Criterion(CRITERIA.get(k), Direction.MIN),
                    ini.listed("W", k),
                    ini.listed("u", k),
                    ini.listed("S", k),
                    ini.listed("Veto", k)));
        }
        Preferences preferences =
                PreferenceFiles.scaled(criteria, ini.number("lambdaE"), ini.number("B"), ini.number("e"), notices);
        Map<String, Double> options = new LinkedHashMap<>();
        OPTIONS.forEach((key, option) -> {
            if (ini.entries.containsKey(key)) {
                options.put(option, ini.number(key));
            }
        });
        notices.tell(
                "its thresholds were meant for other objectives (shelf life and total time). Here the first"
                        + " value of each list applies to containers of material and the second to time, the makespan; check that they fit.");
        if (!unknown.isEmpty()) {
            notices.tell("left out, for want of a counterpart here: " + Texts.list(unknown) + ".");
        }
        return new PreferenceData(preferences, options);
    }

    /** Returns the keys that mean nothing here. */
    private List<String> gather(List<String> lines) {
        List<String> known = Stream.concat(PREFERENCE_KEYS.stream(), OPTIONS.keySet().stream())
                .toList();

        List<String> unknown = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = Labels.clean(lines.get(at).split("#", -1)[0]);
            if (line.isEmpty() || line.startsWith("[") || line.startsWith(";")) {
                continue;
            }
            Matcher parts = ENTRY.matcher(line);
            if (!parts.matches()) {
                throw new InputException("line " + (at + 1) + ": " + Labels.quote(line)
                        + " is no setting; write key = value, or start the line with #.");
            }
            // Letter case is free, but an m that counts the machines is not M.
            boolean machines = parts.group(1).equals("m") && parts.group(2).matches("[1-9]\\d*");
            String key = machines ? "m" : Labels.spelling(known, parts.group(1));
            Entry entry =
                    new Entry("line " + (at + 1) + ", " + key, parts.group(2).replace("\"", ""));
            if (!known.contains(key)) {
                unknown.add(key);
            } else if (entries.put(key, entry) != null) {
                throw new InputException(entry.place() + ": the key stands twice; remove one.");
            }
        }
        return unknown;
    }

    private Entry entry(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw new InputException(
                    "the key " + key + " is missing; OPSO.ini needs " + Texts.list(PREFERENCE_KEYS) + ".");
        }
        return entry;
    }

    private double number(String key) {
        return Decimals.parse(entry(key).value(), entry(key).place());
    }

    private double listed(String key, int index) {
        Entry entry = entry(key);
        String[] values = entry.value().replaceAll("^[\\[({]|[\\])}]$", "").split(",");
        if (values.length != CRITERIA.size()) {
            throw new InputException(
                    entry.place() + ": give two numbers with a comma between them, for material and time.");
        }
        return Decimals.parse(Labels.clean(values[index]), entry.place());
    }
}
