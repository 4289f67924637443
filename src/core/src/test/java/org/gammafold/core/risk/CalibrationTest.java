package org.gammafold.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gammafold.core.risk.TermSimulation.Term;
import org.junit.jupiter.api.Test;

class CalibrationTest {

    /** Ten legs of 20 minutes a day, each 10 minutes slower with a chance of 0.2. */
    private static List<Observation> history(int days, String route, long seed) {
        var history = new ArrayList<Observation>();
        Law.fullDeviation(0.2).play(days, seed, day -> {
            String name = "day " + history.size() / 10;
            for (int leg = 0; leg < 10; leg++) {
                history.add(new Observation(name, route, "", 20, (double) (20 + day.draw(10))));
            }
        });
        return history;
    }

    private static List<Observation> oneLegADay(int days, IntToDoubleFunction actual) {
        var history = new ArrayList<Observation>();
        for (int day = 0; day < days; day++) {
            history.add(new Observation("day " + day, 10, actual.applyAsDouble(day)));
        }
        return history;
    }

    @Test
    void recoversTheDeviationAndTheBinomialQuantile() {
        List<Observation> history = history(4000, "", 1);

        Calibration calibration = Calibration.of(history, 0.95);

        assertThat(calibration.deviation()).isEqualTo(0.5);
        assertThat(calibration.gamma()).isEqualTo(4);
        assertThat(calibration.heldOutCoverage().days()).isEqualTo(1000);
        assertThat(calibration.heldOutCoverage().value()).isCloseTo(0.9672, within(0.015));
        Outcomes leg = new TermSimulation()
                .cost(List.of(new Term(20, 30)))
                .run(calibration.law(), 20_000, 1)
                .cost();
        assertThat(leg.mean()).isCloseTo(22, within(0.1));
    }

    @Test
    void aDayIsCoveredOnlyIfEveryRouteIs() {
        var history = new ArrayList<>(history(2000, "van", 1));
        // At most three of ten legs are slow with a chance of 0.879 on one route, and 0.773 on both.
        assertThat(Calibration.of(history, 0.83).gamma()).isEqualTo(3);
        history.addAll(history(2000, "car", 2));
        assertThat(Calibration.of(history, 0.83).gamma()).isEqualTo(4);
    }

    @Test
    void theHeldOutDaysShowAChangeAndDoNotShapeTheEstimate() {
        Calibration calibration = Calibration.of(oneLegADay(40, day -> day < 30 ? 12 : 19), 0.9);
        assertThat(calibration.deviation()).isEqualTo(0.2);
        assertThat(calibration.fittedCoverage()).isEqualTo(new Chance(30, 30));
        assertThat(calibration.heldOutCoverage()).isEqualTo(new Chance(0, 10));
    }

    @Test
    void widensTheDeviationWhereNoGammaWouldDo() {
        Calibration calibration = Calibration.of(oneLegADay(400, day -> day % 20 == 0 ? 30 : 11), 0.99);
        assertThat(calibration.deviation()).isEqualTo(2);
        assertThat(calibration.gamma()).isEqualTo(1);
    }

    @Test
    void kindsWithEnoughOverrunsGetTheirOwnDeviation() {
        var history = new ArrayList<>(List.of(new Observation("day 0", "", "ferry", 10, 11)));
        for (int day = 0; day < 20; day++) {
            history.add(new Observation("day " + day, "", "travel", 30, 33));
            history.add(new Observation("day " + day, "", "boarding", 5, 9));
            history.add(new Observation("day " + day, "", "travel", 0, 0));
        }
        assertThat(Calibration.of(history, 0.9).deviationByKind()).isEqualTo(Map.of("travel", 0.1, "boarding", 0.8));
    }

    @Test
    void tooLittleDataGivesAMessage() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.of(history(19, "", 1), 0.9))
                .withMessageContaining("has 19 days, and it takes 20");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.of(history(100, "", 1), 0.99))
                .withMessageContaining("it takes 132");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.of(oneLegADay(40, day -> day < 3 ? 12 : 9), 0.9))
                .withMessageContaining("Only 3 durations");
        assertThatIllegalArgumentException().isThrownBy(() -> Calibration.of(List.of(), 0.9));
        assertThatIllegalArgumentException().isThrownBy(() -> Calibration.of(history(40, "", 1), 90));
        assertThatIllegalArgumentException().isThrownBy(() -> new Observation("Monday", -1, 2));
    }
}
