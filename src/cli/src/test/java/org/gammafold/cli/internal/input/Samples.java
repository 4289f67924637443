package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;

/** Writes files for a reader's tests. */
abstract class Samples {

    @TempDir
    Path folder;

    Path file(String text) {
        return file(text, StandardCharsets.UTF_8);
    }

    Path file(String text, Charset charset) {
        try {
            return Files.writeString(folder.resolve("sample"), text, charset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertRefused(Consumer<Path> reader, String text, int line, String message) {
        assertThatThrownBy(() -> reader.accept(file(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sample, line " + line + ": ")
                .hasMessageContaining(message);
    }
}
