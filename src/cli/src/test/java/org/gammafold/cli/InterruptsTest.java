package org.gammafold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "There a process is ended without a signal.")
class InterruptsTest {

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSignalEndsTheSearchAndKeepsThePlan() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Gammafold.class.getName(),
                        "qap",
                        "../../examples/wards.dat",
                        "--time=3m",
                        "--json")
                .start();
        try {
            // The note that nothing is uncertain shows that the program is under way.
            assertThat(process.errorReader(UTF_8)
                            .lines()
                            .filter(line -> line.contains("uncertain"))
                            .findFirst())
                    .isPresent();

            process.toHandle().destroy();

            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            var run = new Run(process.waitFor(), out, "");
            assertThat(run.status()).isZero();
            assertThat(run.json().get("stopped").asBoolean()).isTrue();
            assertThat(run.result(0).get("assignment")).hasSize(10);
        } finally {
            process.destroyForcibly();
        }
    }
}
