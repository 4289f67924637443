package org.gammafold.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.gammafold.core.risk.TermSimulation.Term;
import org.junit.jupiter.api.Test;

class TermSimulationTest {

    private static final int DAYS = 40_000;

    private static Outcomes cost(int terms, Law law, long seed) {
        return new TermSimulation()
                .cost(Collections.nCopies(terms, new Term(0, 1_000_000)))
                .run(law, DAYS, seed)
                .cost();
    }

    @Test
    void limitsBreakAsOftenAsTheBinomialLawSays() {
        var result = new TermSimulation()
                .limit("van", Collections.nCopies(4, new Term(10, 15)), 45)
                .limit("car", List.of(new Term(3, 5)), 4)
                .run(Law.fullDeviation(0.2), DAYS, 1);

        double vanHolds = Math.pow(0.8, 4) + 4 * 0.2 * Math.pow(0.8, 3);
        assertThat(result.excess().get("van").chanceAbove(0).value()).isCloseTo(1 - vanHolds, within(0.006));
        assertThat(result.excess().get("car").mean()).isCloseTo(0.2, within(0.006));
        assertThat(result.allLimitsHold().value()).isCloseTo(vanHolds * 0.8, within(0.008));
    }

    @Test
    void threeUniformTermsFollowTheIrwinHallLaw() {
        Outcomes cost = cost(3, Law.uniform(), 1);
        assertThat(cost.chanceAbove(2_000_000).value()).isCloseTo(1 / 6.0, within(0.006));
        assertThat(cost.mean()).isCloseTo(1_500_000, withinPercentage(0.6));
    }

    @Test
    void theLogNormalLawGoesPastTheDeviation() {
        Outcomes cost = cost(1, Law.logNormal(), 1);
        double sigma = Math.log(4) / 1.6448536;
        assertThat(cost.chanceAbove(1_000_000).value()).isCloseTo(0.05, within(0.004));
        assertThat((double) cost.percentile(50)).isCloseTo(250_000, withinPercentage(2));
        assertThat(cost.mean()).isCloseTo(250_000 * Math.exp(sigma * sigma / 2), withinPercentage(2));
    }

    @Test
    void resampledDaysKeepBadTermsTogether() {
        Outcomes together = cost(2, Law.resampledDays(List.of(new double[] {0}, new double[] {1})), 1);
        Outcomes apart = cost(2, Law.resampled(0, 1), 1);
        assertThat(together.chanceAbove(1_000_000).value()).isCloseTo(0.5, within(0.008));
        assertThat(apart.chanceAbove(1_000_000).value()).isCloseTo(0.25, within(0.008));
    }

    @Test
    void theSeedDecidesTheDays() {
        assertThat(cost(1, Law.uniform(), 7).mean())
                .isEqualTo(cost(1, Law.uniform(), 7).mean())
                .isNotEqualTo(cost(1, Law.uniform(), 8).mean());
    }

    @Test
    void intervalsHoldTheTruthNineteenTimesInTwenty() {
        var simulation = new TermSimulation().cost(List.of(new Term(0, 1_000_000)));
        int[] held = new int[3];
        for (int seed = 0; seed < 1000; seed++) {
            Outcomes cost = simulation.run(Law.uniform(), 300, seed).cost();
            held[0] += cost.meanInterval().contains(500_000) ? 1 : 0;
            held[1] += cost.percentileInterval(90).contains(900_000) ? 1 : 0;
            held[2] += cost.chanceAbove(700_000).interval().contains(0.3) ? 1 : 0;
        }
        assertThat(List.of(held[0], held[1], held[2]))
                .allSatisfy(count -> assertThat(count).isBetween(930, 980));
    }

    @Test
    void refusesBadInputByValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Law.fullDeviation(15))
                .withMessageContaining("(15.0)");
        assertThatIllegalArgumentException().isThrownBy(() -> Law.fullDeviation(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Law.uniform(1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Law.logNormal(1, 0.05));
        assertThatIllegalArgumentException().isThrownBy(Law::resampled);
        assertThatIllegalArgumentException().isThrownBy(() -> new Term(5, 2)).withMessageContaining("(2)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TermSimulation().run(Law.uniform(), Law.MAX_DAYS + 1, 0))
                .withMessageContaining("1000001");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> new TermSimulation().limit("van", List.of(), 1).limit("van", List.of(), 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TermSimulation()
                        .cost(Collections.nCopies(2, new Term(0, Long.MAX_VALUE)))
                        .run(Law.fullDeviation(1), 1, 0))
                .withMessageContaining("coarser unit");
    }
}
