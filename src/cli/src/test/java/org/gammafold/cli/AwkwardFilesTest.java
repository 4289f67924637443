package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose precision, type or depot hours change the answer. */
class AwkwardFilesTest {

    private static final Path FILES = Path.of("src/test/resources/route-files");
    private static final String EXACT = " --exact --json --time 20s --threads 1 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "small-coordinates.vrp, 0.224, 1",
        "type-tsp.vrp, 12, 1",
        "type-with-remark.vrp, 12, 1",
        "type-ovrp.vrp, 20, 1",
        "depot-opens-late.vrp, 120, 2",
        "capacity-without-demands.vrp, 12, 1",
        "format-after-matrix.vrp, 12, 1",
        "exact-2d.vrp, 12, 1"
    })
    void provesTheOptimumOfWhatTheFileSays(String name, double optimum, int routes) {
        JsonNode result = Run.of("route --gamma 0" + EXACT, FILES.resolve(name)).result(0);

        assertThat(result.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(result.get("worstCase").asDouble()).isCloseTo(optimum, within(1e-4));
        assertThat(result.get("routes")).hasSize(routes);
    }

    @Test
    void moreCustomersThanTheSearchTakesAreRefused() throws IOException {
        var text = new StringBuilder("DIMENSION: 50002\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
        for (int node = 1; node <= 50_002; node++) {
            text.append(node).append(' ').append(node).append(" 0\n");
        }

        Run run = Run.of("route", Files.writeString(folder.resolve("large.vrp"), text + "EOF\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("50001 customers", "--customers 50000");
    }

    @Test
    void aMatrixInHoursKeepsItsDecimalsUnlessToldOtherwise() {
        Path hours = FILES.resolve("matrix-hours.vrp");

        Run kept = Run.of("route --gamma 0" + EXACT, hours);
        Run truncated = Run.of("route --gamma 0 --decimals 1" + EXACT, hours);

        assertThat(kept.result(0).get("status").asText()).isEqualTo("INFEASIBLE");
        assertThat(truncated.result(0).get("worstCase").asDouble()).isEqualTo(0.9);
    }

    @Test
    void delaysScenariosAndSimulationsAreInTheFilesUnit() {
        JsonNode result = Run.of(
                        "route --model soft --travel-deviation 0.1 --details --simulate 5 --delay-chance 1" + EXACT,
                        FILES.resolve("matrix-hours.vrp"))
                .result(0);

        assertThat(result.get("nominal").asDouble()).isEqualTo(0.08);
        assertThat(result.get("worstCase").asDouble()).isEqualTo(0.128);
        assertThat(result.get("scenario").toString()).contains("customer 1 takes 0.029 longer");
        assertThat(result.at("/simulation/lateness/mean").asDouble()).isEqualTo(0.157);
    }

    @Test
    void aReserveAndDueDeviationsAreInTheFilesUnit() throws IOException {
        Path deviations = Files.writeString(folder.resolve("due.csv"), "customer,deviation\n1,0.25\n2,0\n");

        JsonNode result = Run.of(
                        "route --model lateness --set globalized --reserve linear:0.1" + EXACT,
                        FILES.resolve("matrix-hours.vrp"),
                        "--due-deviations",
                        deviations)
                .result(0);

        assertThat(result.get("nominal").asDouble()).isEqualTo(0.87);
        assertThat(result.get("worstCase").asDouble()).isEqualTo(1.02);
    }

    @Test
    void passesOverTheOptimumInTheHeaderOfAnAssignment() {
        JsonNode result = Run.of("qap --gamma 0" + EXACT, FILES.resolve("qap-optimum-in-header.dat"))
                .result(0);

        assertThat(result.get("worstCase").asDouble()).isEqualTo(14);
    }
}
