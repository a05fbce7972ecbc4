package org.outrank.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Notices;

/** Turns the bytes of any text file into characters: by its byte-order mark, by the user's word, or by its content. */
public final class TextFiles {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int HEAD = 4096;
    private static final int SAMPLE = 1 << 20;
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{0,30}[^\\x00-\\x7F][@-z[^\\x00-\\x7F]]{0,30}");
    /** What other code pages look like when read as the Western one: runs of accents, or symbols within words. */
    private static final Pattern GARBLED = Pattern.compile(
            "\\uFFFD|[^\\x00-\\x7F\\h]{4}|^[À-ÿ]{3}$|[£¥¦¨¬¯±³¶¸¹¼½¾×÷ˆ˜ƒ†‡‰][\\^a-zà-ÿ]|[a-z]{3}[³¹]|[A-Za-z][¿¡][a-z]|Ã[\\u00A0-¿]");

    private TextFiles() {}

    /** Work on a file that may fail in reading. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    /** Does the work, and puts the file's name in front of whatever goes wrong. */
    public static <T> T naming(Path file, Reading<T> reading) {
        try {
            return reading.run();
        } catch (InputException e) {
            throw e.at(file);
        } catch (CharacterCodingException e) {
            throw new InputException(
                    new Notice(
                            file
                                    + ": some bytes do not fit the encoding. The file is damaged, or is in another encoding.",
                            ReadRemedies.ENCODING),
                    e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + AtomicFiles.reason(e) + ").", e);
        }
    }

    /** Does the work, and puts the place in front of a fault. */
    public static <T> T at(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    /** The whole of a document such as JSON or XML. */
    public static String read(Path file, @Nullable Charset encoding, Notices notices) {
        return naming(file, () -> {
            SizeLimits.checkFile(file, SizeLimits.DOCUMENT_BYTES);
            StringWriter text = new StringWriter();
            try (Reader in = open(file, encoding, notices)) {
                in.transferTo(text);
            }
            return text.toString();
        });
    }

    /** The file's characters, after any byte-order mark. */
    static BufferedReader open(Path file, @Nullable Charset encoding, Notices notices) throws IOException {
        Charset charset = charset(file, encoding, notices);
        BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset.newDecoder()));
        try {
            do {
                in.mark(1);
            } while (in.read() == 0xFEFF);
            in.reset();
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    static byte[] head(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    /** The first characters, of which only those of ASCII can be trusted. */
    static String beginning(Path file) throws IOException {
        byte[] head = head(file, HEAD);
        return Labels.clean(new String(head, marked(head).or(() -> wide(head)).orElse(StandardCharsets.UTF_8)));
    }

    private static Charset charset(Path file, @Nullable Charset encoding, Notices notices) throws IOException {
        byte[] head = head(file, HEAD);
        Optional<Charset> certain =
                marked(head).or(() -> Optional.ofNullable(encoding)).or(() -> wide(head));
        if (certain.isPresent()) {
            return certain.get();
        }
        if (zeros(head, 0) + zeros(head, 1) > 0) {
            throw new InputException(
                    "it holds zero bytes, so it is neither text nor an xlsx workbook; save it as CSV or xlsx,"
                            + " or name its encoding.",
                    ReadRemedies.ENCODING);
        }
        return isUtf8(file) ? StandardCharsets.UTF_8 : codePage(file, notices);
    }

    private static Optional<Charset> marked(byte[] head) {
        return Stream.of(
                        StandardCharsets.UTF_8,
                        UTF_32LE,
                        UTF_32BE,
                        StandardCharsets.UTF_16LE,
                        StandardCharsets.UTF_16BE)
                .filter(charset -> {
                    byte[] mark = "\uFEFF".getBytes(charset);
                    return Arrays.equals(mark, 0, mark.length, head, 0, Math.min(mark.length, head.length));
                })
                .findFirst();
    }

    /** In UTF-16, every other byte of a digit or a Latin letter is zero. */
    private static Optional<Charset> wide(byte[] head) {
        long lead = zeros(head, 0) - zeros(head, 1);
        return Math.abs(lead) <= head.length / 16
                ? Optional.empty()
                : Optional.of(lead > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length)
                .filter(at -> at % 2 == parity && bytes[at] == 0)
                .count();
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** No file says which code page it is in. The Western one is taken, with a notice, unless it gives nonsense. */
    private static Charset codePage(Path file, Notices notices) throws IOException {
        String remedy = "save it as UTF-8, or name the encoding, such as windows-1250, windows-1251 or Shift_JIS.";
        String text = new String(head(file, SAMPLE), WESTERN);
        String example = "";
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (GARBLED.matcher(word.group()).find()) {
                long line = text.substring(0, word.end()).lines().count();
                throw new InputException(
                        "row " + line + ": the file is not UTF-8, and in windows-1252 it reads "
                                + Labels.quote(word.group()) + "; " + remedy,
                        ReadRemedies.ENCODING);
            }
            example = example.isEmpty() ? ", which gives " + Labels.quote(word.group()) : example;
        }
        notices.tell(
                file + " is not UTF-8 and was read as windows-1252" + example + ". If that is wrong, " + remedy,
                ReadRemedies.ENCODING);
        return WESTERN;
    }
}
