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

/** Shared rides, and the costs of vehicles and of ordinary days, on the command line. */
class RouteCostsTest {

    private static final String ROUTE = "route --json --time 1s --threads 1 ";

    @TempDir
    Path folder;

    /** Two customers on a line. One vehicle drives 40, and is late at the second if the first or second leg is slow. */
    private Path line() throws IOException {
        return Files.writeString(folder.resolve("line.txt"), """
                VEHICLE
                2 100
                0  0 0  0  0 200  0
                1 10 0 30  0  15 10
                2 20 0 70 26  32 10
                """);
    }

    /** One ride from 10 to 30 on a line, which may take 26 and must end from 100 to 110. */
    private Path ride() throws IOException {
        return Files.writeString(folder.resolve("ride.txt"), """
                1 2 90 3 26
                0  0 0 0  0   0 200
                1 10 0 2  1   0 200
                2 30 0 2 -1 100 110
                """);
    }

    @Test
    void aVehicleCostIsInBothCosts() throws IOException {
        JsonNode result = Run.of(ROUTE + "--travel-deviation 0.5 --vehicle-cost 1000", line())
                .result(0);

        assertThat(result.get("nominal").asDouble()).isEqualTo(2060);
        assertThat(result.get("worstCase").asDouble()).isEqualTo(2060);
    }

    @Test
    void aLateCostIsOnlyInTheExpectedCostAndNeverProven() throws IOException {
        String options =
                ROUTE + "--gamma 0 --travel-deviation 0.5 --delay-chance 0.5 --exact --simulate 20000 --late-cost ";
        JsonNode cheap = Run.of(options + 20, line()).result(0);
        JsonNode dear = Run.of(options + 40, line()).result(0);
        JsonNode byMinute = Run.of(options + "2 --late-by minute", line()).result(0);

        assertThat(cheap.get("status").asText()).isEqualTo("FEASIBLE");
        assertThat(cheap.get("nominal").asDouble()).isEqualTo(40);
        assertThat(cheap.get("worstCase").asDouble()).isEqualTo(40);
        assertThat(cheap.get("expectedCost").asDouble()).isCloseTo(40 + 20 * 0.75, within(0.3));
        assertThat(dear.get("expectedCost").asDouble()).isEqualTo(60);
        assertThat(byMinute.get("expectedCost").asDouble()).isCloseTo(40 + 2 * (0.5 * 3 + 0.25 * 8), within(0.3));
    }

    @Test
    void aHistorySetsTheDeviationTheLawAndGamma() {
        JsonNode learned = Run.of("calibrate --json examples/history.csv").json();

        Run run = Run.of(
                "route --time 1s --threads 1 --late-cost 20 --history examples/history.csv examples/clinics.txt");

        assertThat(run.status()).isZero();
        assertThat(learned.get("deviation").asDouble()).isPositive();
        assertThat(run.out()).contains("legs may take", "resampled history", "Expected cost");
    }

    @Test
    void aPickupIsPutOffSoThatTheRideAndTheRouteHold() throws IOException {
        JsonNode result =
                Run.of(ROUTE + "--travel-deviation 0.2 --simulate 10", ride()).result(0);

        assertThat(result.get("worstCase").asDouble()).isEqualTo(60);
        assertThat(result.get("routes")).hasToString("[[1,2]]");
        assertThat(result.get("starts")).hasToString("[[48.0,72.0,100.0]]");
        assertThat(result.at("/simulation/overlongRides").asDouble(-1)).isZero();
    }

    @Test
    void namesTheRideThatCanTakeTooLong() throws IOException {
        Run run = Run.of(ROUTE + "--travel-deviation 0.4", ride());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ride 1 can exceed the longest ride by 2.0000");
    }

    @Test
    void theExampleSharesItsRides() {
        JsonNode routes =
                Run.of(ROUTE + "--customers 2 examples/rides.txt").result(0).get("routes");

        assertThat(routes.toString()).isIn("[[2,1,7,8]]", "[[2,1,8,7]]");
    }

    @ParameterizedTest
    @CsvSource({
        "--late-cost 5, Add --travel-deviation or --history",
        "--late-by minute, Add --late-cost",
        "--vehicle-cost lots, --vehicle-cost (lots) must be a number",
        "--vehicle-cost 0.25, one decimal at most",
        "--vehicle-cost 5 --model soft, --vehicle-cost has no meaning",
        "--model rides, is not in Cordeau's",
        "--cover 0.8, belong to --history",
        "--history examples/history.csv --law uniform, Leave out --law",
        "--history examples/history.csv --travel-deviation 0.1, --history sets the travel deviation"
    })
    void refusesOptionsThatDoNotGoTogether(String options, String message) throws IOException {
        Run run = Run.of(ROUTE + options, line());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
