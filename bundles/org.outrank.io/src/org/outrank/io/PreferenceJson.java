package org.outrank.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;
import org.outrank.io.table.SizeLimits;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;

/** Preferences as JSON. Keys may be in any letter case. */
final class PreferenceJson {
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");
    private static final List<String> KEYS = List.of("criteria", "lambda", "beta", "epsilon");
    private static final List<String> CRITERION_KEYS =
            List.of("name", "unit", "direction", "weight", "indifference", "preVeto", "veto");

    private PreferenceJson() {}

    static Preferences read(String text, Notices notices) throws IOException {
        JsonElement document = parse(text);
        if (document instanceof JsonObject whole && whole.get("preferences") instanceof JsonObject inner) {
            document = inner;
        }
        Fields root = new Fields(document, "", KEYS, notices);
        if (!(root.get("criteria") instanceof JsonArray list)) {
            throw new InputException("\"criteria\" is no list; give a list with an object for each criterion.");
        }
        SizeLimits.check(list.size(), SizeLimits.CRITERIA, "criteria");
        List<CriterionPreference> criteria = new ArrayList<>();
        for (JsonElement entry : list) {
            Fields fields = new Fields(entry, "criterion " + (criteria.size() + 1) + ": ", CRITERION_KEYS, notices);
            criteria.add(new CriterionPreference(
                    new Criterion(
                            fields.text("name"), fields.has("unit") ? fields.text("unit") : "", fields.direction()),
                    fields.number("weight"),
                    fields.number("indifference"),
                    fields.threshold("preVeto"),
                    fields.threshold("veto")));
        }
        return PreferenceFiles.scaled(
                criteria, root.number("lambda"), root.number("beta"), root.number("epsilon"), notices);
    }

    static JsonObject write(Preferences preferences) {
        JsonArray criteria = new JsonArray();
        for (CriterionPreference criterion : preferences.criteria()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", criterion.name());
            if (!criterion.criterion().unit().isEmpty()) {
                entry.addProperty("unit", criterion.criterion().unit());
            }
            entry.addProperty("direction", criterion.direction().name().toLowerCase(Locale.ROOT));
            entry.add("weight", exact(criterion.weight()));
            entry.add("indifference", exact(criterion.indifference()));
            entry.add("preVeto", exact(criterion.preVeto()));
            entry.add("veto", exact(criterion.veto()));
            criteria.add(entry);
        }
        JsonObject root = new JsonObject();
        root.add("criteria", criteria);
        root.add("lambda", exact(preferences.lambda()));
        root.add("beta", exact(preferences.beta()));
        root.add("epsilon", exact(preferences.epsilon()));
        return root;
    }

    private static JsonElement exact(double value) {
        return value == CriterionPreference.NO_VETO
                ? JsonNull.INSTANCE
                : new JsonPrimitive(new BigDecimal(
                        BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
    }

    private static JsonElement parse(String text) throws IOException {
        try (JsonReader in = new JsonReader(new StringReader(text))) {
            in.setStrictness(Strictness.STRICT);
            try {
                JsonElement document = element(in);
                in.peek();
                return document;
            } catch (IOException e) {
                Matcher place = PLACE.matcher(in.toString());
                throw new InputException(
                        (place.find() ? place.group() + ": " : "") + "this is not valid JSON. Look for a missing or"
                                + " extra comma, quote or bracket; preferences are read from JSON or from OPSO.ini.",
                        e);
            }
        }
    }

    /** Gson's own tree would silently keep the last of two equal keys. */
    private static JsonElement element(JsonReader in) throws IOException {
        if (in.peek() == JsonToken.BEGIN_OBJECT) {
            JsonObject object = new JsonObject();
            for (in.beginObject(); in.hasNext(); ) {
                String key = in.nextName();
                if (object.has(key)) {
                    throw new InputException(in.getPath() + ": " + Labels.quote(key) + " stands twice; remove one.");
                }
                object.add(key, element(in));
            }
            in.endObject();
            return object;
        }
        if (in.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            for (in.beginArray(); in.hasNext(); ) {
                array.add(element(in));
            }
            in.endArray();
            return array;
        }
        if (in.peek() == JsonToken.NULL) {
            in.nextNull();
            return JsonNull.INSTANCE;
        }
        return in.peek() == JsonToken.BOOLEAN
                ? new JsonPrimitive(in.nextBoolean())
                : new JsonPrimitive(in.nextString());
    }

    /** The members of one object, and errors that name their place. */
    private static final class Fields {
        private final Map<String, JsonElement> members = new HashMap<>();
        private final String place;

        Fields(JsonElement element, String place, List<String> known, Notices notices) {
            this.place = place;
            if (!(element instanceof JsonObject object)) {
                throw new InputException(place + "an object is needed here, with " + Texts.list(known) + ".");
            }
            object.asMap().forEach((key, value) -> {
                String name = Labels.spelling(known, key);
                if (!known.contains(name)) {
                    notices.tell(
                            place + Labels.quote(key) + " was left out, as it is none of " + Texts.list(known) + ".");
                } else if (!value.isJsonNull() && members.put(name, value) != null) {
                    throw fault(name, "stands twice; remove one.");
                }
            });
        }

        boolean has(String key) {
            JsonElement value = members.get(key);
            return value != null
                    && !(value.isJsonPrimitive() && value.getAsString().isBlank());
        }

        JsonElement get(String key) {
            if (!has(key)) {
                throw fault(key, "is missing; add it.");
            }
            return Objects.requireNonNull(members.get(key));
        }

        String text(String key) {
            return Labels.clean(get(key).isJsonPrimitive() ? get(key).getAsString() : get(key).toString());
        }

        double number(String key) {
            return Decimals.parse(text(key), place + '"' + key + '"');
        }

        double threshold(String key) {
            return has(key) ? number(key) : CriterionPreference.NO_VETO;
        }

        Direction direction() {
            return switch (Labels.key(text("direction"))) {
                case "min", "minimize", "minimise" -> Direction.MIN;
                case "max", "maximize", "maximise" -> Direction.MAX;
                default ->
                    throw fault("direction", "is " + Labels.quote(text("direction")) + "; write \"min\" or \"max\".");
            };
        }

        private InputException fault(String key, String causeAndRemedy) {
            return new InputException(place + '"' + key + "\" " + causeAndRemedy);
        }
    }
}
