package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {

    @Test
    void readsListsAndRangesOfGamma() {
        assertThat(OptionValues.gammas("5,0..2,1,1.5")).containsExactly(5.0, 0.0, 1.0, 2.0, 1.5);
        assertThat(OptionValues.gammas("0..0.3:0.1")).containsExactly(0.0, 0.1, 0.2, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"10s, 10000", "10, 10000", "250ms, 250", "1.5M, 90000", "2h, 7200000"})
    void readsTimes(String text, long millis) {
        assertThat(OptionValues.time(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 30, 3", "0.29, 100, 29", "10%, 39, 3", "99.999999999, 10000000000, 999999999990"})
    void takesSharesInDecimalArithmetic(String share, long amount, long expected) {
        assertThat(Share.parse("--share", share).of(amount)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                      | Missing required subcommand
            route                                                   | Missing required parameter
            route examples/absent.txt                               | There is no file
            route examples/wards.dat                                | line 1
            route examples/hills.vrp --gama 1                       | --gamma
            route examples/hills.vrp --gamma=-1                     | --gamma (-1) must be numbers from 0 to 999999999
            route examples/hills.vrp --gamma NaN                    | --gamma (NaN)
            route examples/hills.vrp --gamma 3..1                   | must count upwards
            route examples/hills.vrp --gamma 0..999999999           | more than 200 values
            route examples/hills.vrp --time 0s                      | --time (0s)
            route examples/hills.vrp --threads 0                    | --threads (0)
            route examples/hills.vrp --customers 8                  | --customers (8) must be from 1 to 7
            route examples/hills.vrp --vehicles 0                   | --vehicles (0)
            route examples/hills.vrp --model fast                   | 'fast'
            route examples/hills.vrp --travel-deviation 0,1         | --travel-deviation (0,1)
            route examples/hills.vrp --set ellipsoid                | works with qap and --model lateness
            route examples/hills.vrp --due-deviations x             | has no meaning in --model vrptw
            route examples/hills.vrp --delay-chance 15              | --delay-chance (15) must be a share from 0 to 1
            route examples/hills.vrp --simulate 0                   | --simulate (0)
            route examples/hills.vrp --report examples/hills.vrp    | must end in .html
            route examples/hills.vrp --report absent/plans.html     | does not exist
            qap examples/wards.dat --set globalized                 | needs a reserve
            qap examples/wards.dat --set globalized --reserve cubic | cubic
            qap examples/wards.dat --reserve linear:5               | Add --set globalized
            qap examples/wards.dat --risk 0.05 --gamma 1            | --risk chooses the gamma
            qap examples/wards.dat --backend gurobi                 | gurobi
            calibrate examples/history.csv --cover 0.99             | The history has 40 days
            demo                                                    | ./gammafold demo
            """)
    void refusesBadInputWithoutAStackTrace(String command, String message) {
        Run run = Run.of(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }
}
