package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QapCommandTest {

    private static final String PROVE = "qap --flow second --exact --time 60s ";

    private Path file;

    /** Flows of 3 and 4 in opposite directions between two facilities, with distances of 1 and 2. The best plan costs 10. */
    @BeforeEach
    void writeInstance(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("two.dat"), "2\n0 1\n2 0\n0 3\n4 0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --gamma 0                                      | 10.0
            --gamma 0.5                                    | 13.0
            --gamma 1                                      | 16.0
            --gamma 2                                      | 20.0
            --gamma 1 --set ellipsoid                      | 17.3
            --gamma 9 --set capped-ellipsoid               | 20.0
            --gamma 2 --set globalized --reserve linear:5  | 11.0
            --risk 0.0001                                  | 20.0
            """)
    void provesTheWorstCaseUnderEachSet(String options, double worstCase) {
        Run run = Run.of(PROVE + "--json --flow-deviation=1 " + options, file);

        JsonNode result = run.result(0);
        assertThat(run.status()).isZero();
        assertThat(result.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(result.get("assignment")).hasToString("[2,1]");
        assertThat(result.get("nominal").asDouble()).isEqualTo(10);
        assertThat(result.get("worstCase").asDouble()).isEqualTo(worstCase);
        assertThat(result.get("lowerBound").asDouble()).isEqualTo(worstCase);
    }

    @Test
    void saysHowFarFromOptimalAPlanPastTheSizeForProofsCanBe() throws IOException {
        var text = new StringBuilder("41\n");
        for (int cell = 0; cell < 2 * 41 * 41; cell++) {
            int apart = Math.abs(cell / 41 % 41 - cell % 41);
            text.append(cell < 41 * 41 ? apart : apart % 3).append(' ');
        }
        Path large = Files.writeString(file.resolveSibling("large.dat"), text);

        Run run = Run.of("qap --flow second --flow-deviation 0.1 --gamma 2 --exact --time 500ms", large);

        assertThat(run.out())
                .contains("There are 41 locations")
                .containsPattern("The plan is within \\d+\\.\\d % of optimal: .* below \\d+\\.\\d\\.");
    }

    @Test
    void showsThePriceOfRobustnessAndWhatGoesWrong() throws IOException {
        Path deviations = Files.writeString(file.resolveSibling("deviations.txt"), "2\n0 5\n0 0\n");

        Run run = Run.of(PROVE + "--gamma 0,1 --details --delay-chance 1", file, "--flow-deviations", deviations);

        assertThat(run.out())
                .containsPattern("0 +OPTIMAL +10.0 +10.0 +10.0 +\\+0.0 % +20.0 ")
                .containsPattern("1 +OPTIMAL +11.0 +16.0 +16.0 +\\+10.0 % +16.0 ")
                .contains("The flow from facility 1 to 2 costs 5.0 more.");
        assertThat(run.err()).isEmpty();
    }
}
