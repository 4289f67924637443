package org.gammafold.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.gammafold.core.Deadline;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Table 3 of Gorissen and den Hertog. A conservative method's true value depends on which of its optima it returns. */
class PaperInventoryTest {
    private static final Offset<Double> CLOSE = within(0.005);
    private static final PaperInventory INVENTORY = PaperInventory.of(0);

    @ParameterizedTest
    @CsvSource({"0, 48.750", "-Infinity, 87.049"})
    void cutsReachTheExactValue(double leastDemand, double exact) {
        MaximaResult result =
                PaperInventory.of(leastDemand).solve(Method.COMBINATION_CUTS.withGap(0.004), Deadline.none());
        assertThat(result.trueValue().orElseThrow()).isCloseTo(exact, CLOSE);
        assertThat(result.lowerBound().orElseThrow()).isCloseTo(exact, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 1, 120",
        "false, 1, 120",
        "false, 2, 107.627",
        "false, 3, 94.456",
        "false, 4, 83.631",
        "false, 6, 68.613"
    })
    void theConservativeMethodsHaveThePapersValues(boolean affine, int groupSize, double own) {
        MaximaResult result = INVENTORY.solve(affine ? Method.AFFINE : Method.groups(groupSize), Deadline.none());
        assertThat(result.ownValue().orElseThrow()).isCloseTo(own, CLOSE);
        assertThat(result.trueValue().orElseThrow()).isBetween(48.745, own);
    }

    @Test
    void trustingTheForecastCostsTenTimesAsMuch() {
        assertThat(INVENTORY.trustingTheForecast()).isCloseTo(509.902, CLOSE);
    }
}
