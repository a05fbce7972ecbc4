package org.outrank.ui.imports.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.table.ReadSettings;
import org.outrank.scheduling.Objective;
import org.outrank.study.imports.FileContent;

/** What the user has chosen in the wizard. The UI thread writes it, and the background reads it. */
public final class ImportChoices {
    private final @Nullable FileContent preset;
    private final Map<String, UnaryOperator<InstanceReading>> edits = new LinkedHashMap<>();
    private final Map<String, Enum<?>> uses = new LinkedHashMap<>();
    private final Map<String, String> names = new LinkedHashMap<>();
    private List<Path> files = List.of();
    private ReadSettings settings = ReadSettings.DETECT;
    private @Nullable FileContent content;
    private @Nullable FileContent detected;
    private @Nullable String instance;
    private @Nullable List<Objective> objectives;
    private String sheet = "";

    public ImportChoices(@Nullable FileContent preset) {
        this.preset = preset;
        content = preset;
    }

    public synchronized List<Path> files() {
        return files;
    }

    /** The choices outlast a file that is added, but not one that is taken away. */
    public synchronized void setFiles(List<Path> chosen, ReadSettings newSettings) {
        if (!chosen.containsAll(files)) {
            setContent(preset);
        }
        files = chosen;
        detected = null;
        settings = newSettings;
    }

    synchronized ReadSettings settings() {
        return settings;
    }

    /** Empty while the files are to tell. */
    synchronized Optional<FileContent> content() {
        return Optional.ofNullable(content == null ? detected : content);
    }

    /** Saves telling it again, until the files or their settings change. */
    public synchronized void setDetected(FileContent told) {
        detected = told;
    }

    public synchronized void setContent(@Nullable FileContent chosen) {
        content = chosen;
        setSheet("");
        setInstance(null);
    }

    /** The instance that the files are read like, or are for. The empty string stands for none. */
    synchronized Optional<String> instance() {
        return Optional.ofNullable(instance);
    }

    synchronized void setInstance(@Nullable String name) {
        instance = name;
        objectives = null;
        edits.clear();
    }

    synchronized String sheet() {
        return sheet;
    }

    public synchronized void setSheet(String name) {
        sheet = name;
        uses.clear();
        names.clear();
    }

    /** Adds a change to an instance's reading, in place of an earlier one on the same subject. */
    public synchronized void edit(String subject, UnaryOperator<InstanceReading> change) {
        edits.remove(subject);
        edits.put(subject, change);
    }

    synchronized InstanceReading edited(InstanceReading reading) {
        InstanceReading result = reading;
        for (UnaryOperator<InstanceReading> edit : edits.values()) {
            result = edit.apply(result);
        }
        return result;
    }

    /** Empty until the user has changed a tick. */
    synchronized Optional<List<Objective>> objectives() {
        return Optional.ofNullable(objectives);
    }

    public synchronized void setObjectives(@Nullable List<Objective> ticked) {
        objectives = ticked;
    }

    synchronized <U extends Enum<U>> Optional<U> use(String column, Class<U> type) {
        return Optional.ofNullable(uses.get(column)).filter(type::isInstance).map(type::cast);
    }

    synchronized <U extends Enum<U>> Map<String, U> uses(Class<U> type) {
        Map<String, U> found = new LinkedHashMap<>();
        uses.keySet().forEach(column -> use(column, type).ifPresent(use -> found.put(column, use)));
        return found;
    }

    public synchronized void setUse(String column, Enum<?> use) {
        uses.put(column, use);
    }

    /** The name that was typed for a column, or with the empty string for the whole. */
    synchronized Optional<String> name(String column) {
        return Optional.ofNullable(names.get(column));
    }

    public synchronized void setName(String column, String name) {
        names.put(column, name);
    }
}
