package org.outrank.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The samples of the format versions. Together they use every feature, and a released one must never be changed. */
public final class SampleStudy {
    private SampleStudy() {}

    static String text() throws IOException {
        try (InputStream in = SampleStudy.class.getResourceAsStream("fixtures/version-1.outrank")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Path copyVersion2To(Path folder) throws IOException {
        try (InputStream in = SampleStudy.class.getResourceAsStream("fixtures/version-2.outrank")) {
            return Files.write(folder.resolve("version-2.outrank"), in.readAllBytes());
        }
    }

    static Path copyVersion3To(Path folder) throws IOException {
        try (InputStream in = SampleStudy.class.getResourceAsStream("fixtures/version-3.outrank")) {
            return Files.write(folder.resolve("version-3.outrank"), in.readAllBytes());
        }
    }

    /** The sample of version 1 as a save writes it today. */
    public static String migratedText() throws IOException {
        return text().replaceAll("(<instances .*)>", "$1 forecast=\"\" start=\"\" reading=\"\">")
                .replaceAll("(<objectives .*)/>", "$1 unit=\"\" where=\"\"/>")
                .replaceAll("(<(values|bounds|proof|criteria(?=.* criterion=)) .*)/>", "$1 quantity=\"\"/>")
                .replace(
                        "monday.csv\" forecast=\"\"",
                        "monday.csv\" clockUnit=\"1.0\" forecast=\"\" plainTimes=\"true\"")
                .replace(
                        "formatVersion=\"1\" activeParameters=\"inferred\"",
                        "formatVersion=\"3\" activeParameters=\"inferred\" taskWord=\"\" tasksWord=\"\" machineWord=\"\" machinesWord=\"\"");
    }

    public static Path copyTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("sample.outrank"), text());
    }
}
