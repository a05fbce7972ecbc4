package org.outrank.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.outrank.base.AtomicFiles;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.TextFiles;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;

/** Reads preferences from JSON or from the O-PSO authors' OPSO.ini, recognised by content, and writes them as JSON. */
public final class PreferenceFiles {
    private PreferenceFiles() {}

    /** JSON may also be the whole output of inference, which has them under "preferences". */
    public static PreferenceData read(Path file, TableReader reader) {
        String text = TextFiles.read(file, reader.settings().encoding(), reader.notices());
        Notices notices = notice -> reader.notices().tell(notice.at(file));
        return TextFiles.naming(
                file,
                () -> OpsoIni.fits(text)
                        ? OpsoIni.read(text, notices)
                        : new PreferenceData(PreferenceJson.read(text, notices), Map.of()));
    }

    /** Every number is exact, so that reading it gives the same preferences. */
    public static JsonObject json(Preferences preferences) {
        return PreferenceJson.write(preferences);
    }

    public static void write(Path file, Preferences preferences) {
        AtomicFiles.write(file, text(preferences));
    }

    /** The preferences in JSON that is part of another file. */
    public static Preferences parse(String json) {
        try {
            return PreferenceJson.read(json, notice -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What {@link #write} puts into the file. */
    public static String text(Preferences preferences) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json(preferences))
                + "\n";
    }

    /** The preferences, with a notice if their weights had to be scaled. */
    public static Preferences scaled(
            List<CriterionPreference> criteria, double lambda, double beta, double epsilon, Notices notices) {
        Preferences preferences = new Preferences(criteria, lambda, beta, epsilon);
        if (Preferences.needScaling(criteria)) {
            notices.tell("the weights were scaled to sum to 1: "
                    + Texts.list(preferences.criteria().stream()
                            .map(c -> c.name() + " " + Texts.rounded(c.weight()))
                            .toList())
                    + ".");
        }
        return preferences;
    }
}
