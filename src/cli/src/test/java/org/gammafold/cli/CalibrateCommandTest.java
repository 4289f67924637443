package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {

    @Test
    void holdsOutTheLatestDaysWhereverTheyStandInTheFile(@TempDir Path folder) throws IOException {
        var text = new StringBuilder("day,planned,actual\n");
        for (int day = 28; day >= 1; day--) {
            for (int leg = 0; leg < 5; leg++) {
                int slowLegs = day > 21 ? 4 : 2;
                text.append(day + ".2.2026,10," + (leg < slowLegs ? 15 : 10) + "\n");
            }
        }

        Run run = Run.of("calibrate --json", Files.writeString(folder.resolve("history.csv"), text));

        JsonNode json = run.json();
        assertThat(json.get("gamma").asDouble()).isEqualTo(2);
        assertThat(json.get("deviation").asDouble()).isEqualTo(0.5);
        assertThat(json.at("/fitted/covered").asInt()).isEqualTo(21);
        assertThat(json.at("/heldOut/covered").asInt()).isZero();
        assertThat(run.err()).contains("Times may have changed");
    }

    @Test
    void printsASettingForTheExample() {
        Run run = Run.of("calibrate examples/history.csv");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("boarding", "travel").containsPattern("quarkus.gammafold.gamma=\\d");
    }
}
