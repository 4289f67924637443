package org.gammafold.cli.internal.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that hold something, decoded and numbered. The file is streamed, never held whole. */
final class Lines {

    static final long MAX_BYTES = 256L << 20;

    private final Path file;
    private final BufferedReader reader;
    private final boolean rawBytes;
    private char lastCharacter;
    private int number;
    private int lastFilled = 1;
    private @Nullable Line ahead;

    private Lines(Path file, InputStream bytes) throws IOException {
        this.file = file;
        Charset charset = charsetOf(file, bytes);
        reader = new BufferedReader(new FilterReader(new InputStreamReader(bytes, charset)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                lastCharacter = count > 0 ? buffer[offset + count - 1] : lastCharacter;
                return count;
            }
        });
        rawBytes = charset.equals(StandardCharsets.ISO_8859_1);
    }

    static <T> T read(Path file, Function<Lines, T> parser) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file in it.");
        }
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.size(file) > MAX_BYTES) {
                throw new BadInputException("%s has %d MB, and the limit is %d MB."
                        .formatted(file, Files.size(file) >> 20, MAX_BYTES >> 20));
            }
            var lines = new Lines(file, bytes);
            if (lines.peek() == null) {
                throw new BadInputException(file + " is empty.");
            }
            return parser.apply(lines);
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no file " + file + ". Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + " may not be read. Check its permissions.", e);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** UTF-16 and UTF-32 show in the first bytes. Anything else is read byte for byte, and decoded by the line. */
    private static Charset charsetOf(Path file, InputStream bytes) throws IOException {
        bytes.mark(4);
        byte[] start = bytes.readNBytes(4);
        bytes.reset();
        if (start.length < 4) {
            return StandardCharsets.ISO_8859_1;
        }
        if ((start[0] == 'P' && start[1] == 'K' && start[2] == 3) || (start[0] == 0x1f && start[1] == (byte) 0x8b)) {
            throw new BadInputException(file + " is an archive or a workbook. Unpack it, or save it as text or CSV.");
        }
        if ((start[0] == (byte) 0xff && start[1] == (byte) 0xfe) || (start[0] != 0 && start[1] == 0)) {
            return start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if ((start[0] == (byte) 0xfe && start[1] == (byte) 0xff) || start[0] == 0) {
            return start[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** The next line without moving past it, or null at the end. */
    @Nullable
    Line peek() {
        try {
            while (ahead == null) {
                String text = reader.readLine();
                if (text == null) {
                    return null;
                }
                var line = new Line(file, ++number, clean(rawBytes ? decoded(text) : text));
                if (!line.isEmpty()) {
                    ahead = line;
                    lastFilled = number;
                }
            }
            return ahead;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The next line, or null at the end. */
    @Nullable
    Line next() {
        Line line = peek();
        ahead = null;
        return line;
    }

    /** Once the file is read, whether its last line was finished. */
    boolean endsWithBreak() {
        return lastCharacter == '\n' || lastCharacter == '\r';
    }

    /** The fault of a file that ends too soon. */
    BadInputException cutOff(String missing) {
        return new Line(file, lastFilled, "").fault("The file ends " + missing + ". Maybe it is cut off.");
    }

    /** UTF-8 if it is valid. Keywords and numbers are ASCII, so a wrong guess at the code page can only misspell a name. */
    private static String decoded(String raw) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Drops byte-order marks, zero-width spaces and DOS's end of file, and makes fixed spaces and full-width digits plain. */
    private static String clean(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .replace("\u001a", "");
    }

    private static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(file + " cannot be read: " + cause.getMessage(), cause);
    }
}
