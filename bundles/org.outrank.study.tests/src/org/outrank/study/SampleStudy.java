package org.outrank.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The sample of format version 1, which uses every feature and must never be changed. */
final class SampleStudy {
    private SampleStudy() {}

    static String text() throws IOException {
        try (InputStream in = SampleStudy.class.getResourceAsStream("fixtures/version-1.outrank")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Path copyTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("sample.outrank"), text());
    }
}
