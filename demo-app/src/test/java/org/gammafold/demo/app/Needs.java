package org.gammafold.demo.app;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What some tests need from the machine. Without it they skip, unless DEMO_TEST_NO_SKIPS is set, as it is in CI. */
final class Needs {

    private Needs() {}

    static String postgresqlUrl() {
        return Optional.ofNullable(System.getenv("DEMO_TEST_POSTGRESQL_URL"))
                .orElseThrow(
                        () -> missing(
                                "Set DEMO_TEST_POSTGRESQL_URL to the JDBC URL of a scratch database, with ?user=..., to test on PostgreSQL."));
    }

    static File program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst()
                .orElseThrow(() -> missing("There is no " + name + " on the PATH."));
    }

    private static RuntimeException missing(String reason) {
        return System.getenv("DEMO_TEST_NO_SKIPS") == null ? abort(reason) : fail(reason);
    }
}
