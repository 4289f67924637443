package org.gammafold.demo.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TradeoffTest {

    private static Tradeoff.Point point(int gamma, int served, double late) {
        return new Tradeoff.Point(gamma, new Figures(served, 10 - served, 2, 100, 0, 0, late));
    }

    @Test
    void suggestsTheLeastGammaWithNineTenthsOfTheBenefit() {
        assertThat(Tradeoff.of(1, List.of(point(0, 10, 11), point(1, 10, 2.1), point(2, 10, 1.9), point(3, 10, 1)))
                        .suggestedGamma())
                .isEqualTo(2);
    }

    @Test
    void suggestsNoProtectionWhereItBringsNothing() {
        assertThat(Tradeoff.of(1, List.of(point(0, 10, 1), point(1, 10, 1), point(2, 9, 0)))
                        .suggestedGamma())
                .isZero();
    }
}
