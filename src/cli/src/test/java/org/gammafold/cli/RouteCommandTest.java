package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammafold.core.Deadline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteCommandTest {

    private static final String ROUTE = "route --exact --time 2s ";

    private Path file;

    /** Two customers on a line, at 10 and 20. One vehicle serves both in time only if no leg is slow. */
    @BeforeEach
    void writeInstance(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("<b>&line.txt"), """
                VEHICLE
                2 100
                0  0 0  0  0 200  0
                1 10 0 30 10  15 10
                2 20 0 70 26  32 10
                """);
    }

    @Test
    void aSlowLegCallsForASecondVehicle() {
        Run run = Run.of(ROUTE + "--json --travel-deviation 0.5 --gamma 0,1 --simulate 50 --delay-chance 1", file);

        assertThat(run.status()).isZero();
        assertThat(run.result(0).get("routes")).hasToString("[[1,2]]");
        assertThat(run.result(0).get("worstCase").asDouble()).isEqualTo(40);
        assertThat(run.result(0).at("/simulation/lateStops").asDouble()).isEqualTo(1);
        assertThat(run.result(1).get("routes")).hasToString("[[1],[2]]");
        assertThat(run.result(1).get("priceOfRobustness").asDouble()).isEqualTo(0.5);
        assertThat(run.result(1).at("/simulation/lateStops").asDouble(-1)).isZero();
    }

    @Test
    void aHighDemandDoesToo() {
        Run run = Run.of(ROUTE + "--demand-deviation 0.1", file);

        assertThat(run.out()).containsPattern("1 +20.0 +30 +33 +1\\R +2 +40.0 +70 +77 +2\\R");
    }

    @Test
    void softWindowsCountTheDelayThatCarriesOn() {
        JsonNode result = Run.of(ROUTE + "--json --model soft --vehicles 1 --travel-deviation 1 --gamma 1", file)
                .result(0);

        assertThat(result.get("nominal").asDouble(-1)).isZero();
        assertThat(result.get("worstCase").asDouble()).isEqualTo(5 + 8);
    }

    @Test
    void latenessIsAgainstTheReadyTimes() throws IOException {
        Path deviations = Files.writeString(file.resolveSibling("due.csv"), "customer,deviation\n1,3\n");

        Run run = Run.of(ROUTE + "--json --model lateness --vehicles 1", file, "--due-deviations", deviations);

        assertThat(run.result(0).get("nominal").asDouble()).isEqualTo(4);
        assertThat(run.result(0).get("worstCase").asDouble()).isEqualTo(7);
        assertThat(run.err()).contains("no row for 1 customer, first for customer 2");
    }

    @Test
    void namesTheStopThatNoPlanCanServe() {
        Run run = Run.of(ROUTE + "--json --travel-deviation 0.55 --gamma 0,1", file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.result(0).get("routes")).isNotEmpty();
        assertThat(run.result(1).get("status").asText()).isIn("INFEASIBLE", "UNKNOWN");
        assertThat(run.result(1).get("worstCase").isNull()).isTrue();
        assertThat(run.err())
                .contains("customer 1 cannot be served on time: it can be 0.5 late")
                .doesNotContain("customer 2");
    }

    @Test
    void comparesWithPaddingOnAPageThatLoadsNothing() throws IOException {
        Path report = file.resolveSibling("plans.html");

        Run run = Run.of(
                ROUTE + "--json --travel-deviation 0.5 --gamma 0,1 --padding 0.05,0.2,0.9 --on-time 0.99",
                file,
                "--report",
                report);

        assertThat(run.json().get("padded").findValuesAsText("nominal")).containsExactly("40.0", "60.0", "null");
        assertThat(run.json().get("leastGammaOnTime").asInt()).isEqualTo(1);
        assertThat(Files.readString(report))
                .contains("<h1>&lt;b&gt;&amp;line.txt</h1>", "The routes for Gamma 1", "Γ = 0", "Padded 20 %")
                .doesNotContain("<b>", "<script", "http", "src=");
    }

    @Test
    void aStoppedRunStillAnswersAndWipesItsProgress() {
        Deadline stop = Deadline.none();
        stop.stop();

        Run run = Run.of(true, stop, "qap examples/wards.dat --gamma 0,1 --time 1h --json");

        assertThat(run.status()).isZero();
        assertThat(run.result(1).get("assignment")).hasSize(10);
        assertThat(run.json().get("stopped").asBoolean()).isTrue();
        assertThat(run.err()).contains("\r\u001b[KStopped early");
    }
}
