package org.gammafold.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import org.gammafold.core.risk.TermSimulation.Term;
import org.junit.jupiter.api.Test;

class GammaChoiceTest {

    /** Ten jobs, with room for Γ of them to run over. */
    private static Chance onTime(double gamma) {
        return new TermSimulation()
                .limit("shift", Collections.nCopies(10, new Term(30, 40)), 300 + Math.round(10 * gamma))
                .run(Law.fullDeviation(0.2), 5000, 1)
                .allLimitsHold();
    }

    @Test
    void findsTheBinomialQuantile() {
        // At most three of ten run over on 87.9 % of the days, and at most four on 96.7 %.
        var choice = GammaChoice.least(0.95, List.of(6.0, 5.0, 4.0, 3.0, 0.0), GammaChoiceTest::onTime);
        assertThat(choice.gamma()).hasValue(4);
        assertThat(choice.isConfident()).isTrue();
        assertThat(choice.onTime()).containsOnlyKeys(0.0, 3.0, 4.0);
    }

    @Test
    void saysWhenNoGammaIsEnoughOrTheDaysAreFew() {
        assertThat(GammaChoice.least(0.95, List.of(0.0, 1.0), GammaChoiceTest::onTime)
                        .gamma())
                .isEmpty();
        assertThat(GammaChoice.least(0.95, List.of(1.0), gamma -> new Chance(20, 20))
                        .isConfident())
                .isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GammaChoice.least(95, List.of(1.0), GammaChoiceTest::onTime))
                .withMessageContaining("(95.0)");
    }
}
