package org.gammafold.text.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from its bytes how a text was encoded. */
final class Encodings {
    static final char UNDECODED = '\uFFFD';

    /** Letters of Western names where they fit: small ones after a letter, capitals anywhere but after a small letter. */
    private static final Pattern PLAUSIBLE = Pattern.compile("(?<=\\p{L})[äöüßéèêàâçñáíóúåøæ]|(?<!\\p{Ll})[ÄÖÜÉÅØ]");

    private Encodings() {}

    /** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 and UTF-32 give away. */
    static Optional<Charset> shownByStart(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\u00FF\u00FE") || (bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(start.endsWith("\0\0") ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00FE\u00FF") || bytes[0] == 0) {
            return Optional.of(bytes[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Text in a code page hardly ever has a valid UTF-8 sequence, so text with as many valid as broken ones is damaged UTF-8. */
    static Charset likeliest(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long broken = text.chars().filter(character -> character == UNDECODED).count();
        return text.chars().filter(character -> character > 127).count() < 2 * broken
                ? codePage(bytes)
                : StandardCharsets.UTF_8;
    }

    /** Excel writes its three kinds of CSV in these code pages. */
    static Charset codePage(byte[] bytes) {
        return Stream.of("windows-1252", "IBM850", "x-MacRoman")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingLong(charset ->
                        PLAUSIBLE.matcher(new String(bytes, charset)).results().count()))
                .orElseThrow();
    }
}
