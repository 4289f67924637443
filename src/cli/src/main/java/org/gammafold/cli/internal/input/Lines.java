package org.gammafold.cli.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Function;
import org.gammafold.text.internal.LineDecoder;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that hold something, decoded and numbered. The file is streamed, never held whole. */
final class Lines {

    static final long MAX_BYTES = 256L << 20;

    private final Path file;
    private final LineDecoder decoder;
    private int lastFilled = 1;
    private @Nullable Line ahead;

    private Lines(Path file, InputStream bytes) throws IOException {
        this.file = file;
        refuseArchive(file, bytes);
        decoder = new LineDecoder(bytes, null);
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

    private static void refuseArchive(Path file, InputStream bytes) throws IOException {
        bytes.mark(3);
        String start = new String(bytes.readNBytes(3), StandardCharsets.ISO_8859_1);
        bytes.reset();
        if (start.equals("PK\u0003") || start.startsWith("\u001F\u008B")) {
            throw new BadInputException(file + " is an archive or a workbook. Unpack it, or save it as text or CSV.");
        }
    }

    /** The next line without moving past it, or null at the end. */
    @Nullable
    Line peek() {
        try {
            while (ahead == null) {
                String text = decoder.next();
                if (text == null) {
                    return null;
                }
                // This form makes fixed spaces and full-width digits plain.
                var line = new Line(file, decoder.number(), Normalizer.normalize(text, Normalizer.Form.NFKC));
                if (!line.isEmpty()) {
                    ahead = line;
                    lastFilled = line.number();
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
        return decoder.endsWithBreak();
    }

    /** The fault of a file that ends too soon. */
    BadInputException cutOff(String missing) {
        return new Line(file, lastFilled, "").fault("The file ends " + missing + ". Maybe it is cut off.");
    }

    private static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(file + " cannot be read: " + cause.getMessage(), cause);
    }
}
