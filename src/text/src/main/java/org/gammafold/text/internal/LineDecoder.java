package org.gammafold.text.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines of a text in UTF-8, UTF-16, UTF-32 or a Western code page. The text is streamed, never held whole. */
public final class LineDecoder {
    private static final int SAMPLE_BYTES = 1 << 18;

    /** Byte-order marks, zero-width spaces and the end-of-file mark of DOS. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\x1A]");

    private final BufferedReader reader;

    /** UTF-8 is read byte for byte and decoded by the line, so that a line in a code page keeps its letters. */
    private final boolean decodesEachLine;

    private Charset charset;
    private boolean charsetIsSettled;
    private char lastCharacter;
    private int number;
    private int firstDamagedLine;

    /** The encoding is detected if it is null. The caller closes the stream. */
    public LineDecoder(InputStream input, @Nullable Charset encoding) throws IOException {
        var bytes = new BufferedInputStream(input);
        bytes.mark(SAMPLE_BYTES);
        byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
        bytes.reset();
        Optional<Charset> known = Optional.ofNullable(encoding).or(() -> Encodings.shownByStart(sample));
        charset = known.orElseGet(() -> Encodings.likeliest(sample));
        decodesEachLine = charset.equals(StandardCharsets.UTF_8);
        charsetIsSettled =
                known.isPresent() || IntStream.range(0, sample.length).anyMatch(at -> sample[at] < 0);
        reader = new BufferedReader(
                new FilterReader(
                        new InputStreamReader(bytes, decodesEachLine ? StandardCharsets.ISO_8859_1 : charset)) {
                    @Override
                    public int read(char[] buffer, int offset, int length) throws IOException {
                        int count = super.read(buffer, offset, length);
                        for (int at = offset; at < offset + count; at++) {
                            // Some Windows programs double the carriage return of a line end.
                            if (buffer[at] == '\r'
                                    && at + 2 < offset + count
                                    && buffer[at + 1] == '\r'
                                    && buffer[at + 2] == '\n') {
                                buffer[at] = '\u001A';
                            }
                            lastCharacter = buffer[at] == '\u001A' ? lastCharacter : buffer[at];
                        }
                        return count;
                    }
                });
    }

    /** The next line without its line end, or null after the last. */
    public @Nullable String next() throws IOException {
        String line = reader.readLine();
        if (line == null) {
            return null;
        }
        number++;
        if (line.chars().allMatch(character -> character < 128 && character != '\u001A')) {
            return line;
        }
        if (decodesEachLine) {
            line = decode(line.getBytes(StandardCharsets.ISO_8859_1));
        } else if (line.indexOf(Encodings.UNDECODED) >= 0) {
            markDamaged();
        }
        return INVISIBLE.matcher(line).replaceAll("");
    }

    private String decode(byte[] line) {
        if (!charsetIsSettled) {
            charset = Encodings.likeliest(line);
            charsetIsSettled = true;
        }
        String text = new String(line, charset);
        if (Arrays.equals(text.getBytes(charset), line)) {
            return text;
        }
        markDamaged();
        return new String(line, Encodings.codePage(line));
    }

    private void markDamaged() {
        firstDamagedLine = firstDamagedLine == 0 ? number : firstDamagedLine;
    }

    /** The number of the line that was read last, from 1. */
    public int number() {
        return number;
    }

    /** The encoding of the lines read so far. */
    public Charset charset() {
        return charset;
    }

    /** The first line read so far that was not valid in that encoding. */
    public OptionalInt firstDamagedLine() {
        return firstDamagedLine == 0 ? OptionalInt.empty() : OptionalInt.of(firstDamagedLine);
    }

    /** Once the text is read, whether its last line was finished. */
    public boolean endsWithBreak() {
        return lastCharacter == '\n' || lastCharacter == '\r';
    }
}
