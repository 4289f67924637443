package org.gammafold.demo.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** A decoded text file. */
record Text(String content, Charset charset) {

    private static final char UNDECODED = '\uFFFD';
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08]");

    /** Letters of Western names where they fit: small ones after a letter, capitals anywhere but after a small letter. */
    private static final Pattern PLAUSIBLE = Pattern.compile("(?<=\\p{L})[äöüßéèêàâçñáíóúåøæ]|(?<!\\p{Ll})[ÄÖÜÉÅØ]");

    static Text decode(byte[] file, @Nullable String encoding) {
        Optional<Charset> known = encoding == null ? marked(file) : Optional.of(named(encoding));
        Charset charset = known.orElse(StandardCharsets.UTF_8);
        String lenient = new String(file, charset);
        if (BINARY.matcher(lenient).find()) {
            throw Refusal.invalid("This is neither a CSV nor an XLSX file. Save it as one of these.");
        }
        Optional<Text> text = strictly(file, charset);
        if (text.isPresent()) {
            return text.get();
        }
        // Text in a code page hardly ever has a valid UTF-8 sequence, so a file with some is damaged UTF-8.
        long broken =
                lenient.chars().filter(character -> character == UNDECODED).count();
        if (known.isEmpty()
                && lenient.chars().filter(character -> character > 127).count() < 2 * broken) {
            return inLegacyCodePage(file);
        }
        long line = lenient.substring(0, lenient.indexOf(UNDECODED) + 1).lines().count();
        throw Refusal.invalid(
                "Line %d is not valid %s text. The file may be cut off or mix two encodings: export it again.",
                line, charset);
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("The encoding \"%s\" is unknown. Try UTF-8 or windows-1252.", encoding);
        }
    }

    /** The encoding that a byte-order mark declares, or UTF-16 if the file starts with its zero bytes. */
    private static Optional<Charset> marked(byte[] file) {
        try (var input = BOMInputStream.builder()
                .setInputStream(new ByteArrayInputStream(file))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            if (input.hasBOM()) {
                return Optional.of(Charset.forName(input.getBOMCharsetName()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (file.length >= 2 && (file[0] == 0) != (file[1] == 0)) {
            return Optional.of(file[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static Optional<Text> strictly(byte[] file, Charset charset) {
        try {
            String content = charset.newDecoder().decode(ByteBuffer.wrap(file)).toString();
            return Optional.of(new Text(content.startsWith("\uFEFF") ? content.substring(1) : content, charset));
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }

    /** Excel writes its three kinds of CSV in these code pages. The preview names the one chosen, so that it can be corrected. */
    private static Text inLegacyCodePage(byte[] file) {
        return Stream.of("windows-1252", "IBM850", "x-MacRoman")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(charset -> new Text(new String(file, charset), charset))
                .max(Comparator.comparingLong(
                        text -> PLAUSIBLE.matcher(text.content).results().count()))
                .orElseThrow();
    }
}
