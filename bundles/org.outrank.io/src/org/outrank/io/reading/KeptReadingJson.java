package org.outrank.io.reading;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.table.Role;

/** The text in which a study keeps a reading: its options as on the command line, and its tables. */
final class KeptReadingJson {
    private KeptReadingJson() {}

    static String write(KeptReading kept) {
        List<Map<String, Object>> tables = new ArrayList<>();
        for (TableReading table : kept.reading().tables()) {
            Map<String, String> roles = new LinkedHashMap<>();
            table.roles().forEach((column, role) -> roles.put(column, role.keyword()));
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", table.name());
            entry.put(
                    "kind",
                    Objects.requireNonNullElse(table.kind(), TableKind.UNUSED).keyword());
            entry.put("roles", roles);
            entry.put("units", new LinkedHashMap<>(table.units()));
            entry.put("cells", kept.cells().getOrDefault(table.name(), List.of()));
            tables.add(entry);
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put(
                "options",
                ReadingOptions.of(kept.reading()).stream()
                        .map(option -> List.of(option.option(), option.value()))
                        .toList());
        document.put("tables", tables);
        return new Gson().toJson(document);
    }

    static KeptReading read(String text) {
        try {
            JsonObject document = JsonParser.parseString(text).getAsJsonObject();
            InstanceReading reading = InstanceReading.NONE.withRequirements(List.of());
            for (JsonElement option : member(document, "options").getAsJsonArray()) {
                JsonArray parts = option.getAsJsonArray();
                reading = reading.with(
                        new Remedy("", parts.get(0).getAsString(), parts.get(1).getAsString()));
            }
            Map<String, List<List<Object>>> cells = new LinkedHashMap<>();
            for (JsonElement element : member(document, "tables").getAsJsonArray()) {
                JsonObject table = element.getAsJsonObject();
                String name = member(table, "name").getAsString();
                reading = reading.with(new TableReading(
                        name,
                        TableKind.parse(member(table, "kind").getAsString()),
                        map(table, "roles", Role::parse),
                        map(table, "units", unit -> unit)));
                List<List<Object>> rows = member(table, "cells").getAsJsonArray().asList().stream()
                        .map(row -> row.getAsJsonArray().asList().stream()
                                .map(KeptReadingJson::cell)
                                .toList())
                        .toList();
                if (!rows.isEmpty()) {
                    cells.put(name, rows);
                }
            }
            return new KeptReading(reading, cells);
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | UnsupportedOperationException e) {
            throw new InputException("The reading that the study kept is damaged; import the file by itself.", e);
        }
    }

    private static Object cell(JsonElement cell) {
        return cell.getAsJsonPrimitive().isNumber() ? Double.valueOf(cell.getAsDouble()) : cell.getAsString();
    }

    private static <T> Map<String, T> map(JsonObject table, String name, Function<String, T> parser) {
        Map<String, T> map = new LinkedHashMap<>();
        member(table, name)
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> map.put(key, parser.apply(value.getAsString())));
        return map;
    }

    private static JsonElement member(JsonObject object, String name) {
        return Optional.ofNullable(object.get(name)).orElseThrow(() -> new JsonParseException("no " + name));
    }
}
