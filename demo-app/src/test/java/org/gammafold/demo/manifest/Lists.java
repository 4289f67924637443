package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Reads lists for which nothing is remembered. */
final class Lists {
    private Lists() {}

    static Manifest read(byte[] file, Choices choices, ImportRequest.Mend... mends) {
        return ManifestReader.read(new ImportRequest(file, choices, null, List.of(mends)), layout -> Choices.NONE);
    }

    static Manifest read(byte[] file) {
        return read(file, Choices.NONE);
    }

    static Manifest read(String text) {
        return read(text.getBytes(UTF_8));
    }
}
