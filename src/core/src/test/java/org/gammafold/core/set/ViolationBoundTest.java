package org.gammafold.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ViolationBoundTest {

    private static final int DAYS = 10_000;

    @Example
    void smallCasesMatchCountingByHand() {
        // Of 16 outcomes of four tosses, 4 have three heads and 1 has four.
        assertThat(ViolationBound.chance(4, 2)).isCloseTo(5 / 16.0, within(1e-12));
        assertThat(ViolationBound.chance(4, 3)).isCloseTo(3 / 16.0, within(1e-12));
        assertThat(ViolationBound.chance(4, 4)).isZero();
        assertThat(ViolationBound.gamma(4, 0.05)).isEqualTo(4);
        assertThat(ViolationBound.gamma(100, 0.05)).isEqualTo(17.49);
    }

    @Property(seed = "1", tries = 200)
    void theInverseIsTheLeastGammaThatMeetsTheRisk(
            @ForAll @IntRange(min = 1, max = 5000) int terms, @ForAll @IntRange(min = 1, max = 500) int permille) {
        double gamma = ViolationBound.gamma(terms, permille / 1000.0);
        assertThat(ViolationBound.chance(terms, gamma)).isLessThanOrEqualTo(permille / 1000.0);
        assertThat(ViolationBound.chance(terms, gamma - 0.01)).isGreaterThan(permille / 1000.0);
    }

    @Property(seed = "1", tries = 40)
    void theBoundHoldsInSimulation(@ForAll long seed, @ForAll boolean extremes, @ForAll boolean equal) {
        var random = new Random(seed);
        long[] deviations =
                random.longs(1 + random.nextInt(60), equal ? 999 : 1, 1000).toArray();
        double risk = (1 + random.nextInt(30)) / 100.0;
        double rate = violations(deviations, risk, random, extremes ? 0.5 : Double.NaN);
        assertThat(rate).isLessThanOrEqualTo(risk + 4 * Math.sqrt(risk / DAYS));
    }

    @Example
    void itIsNearlyTightAndFailsWithoutSymmetry() {
        var deviations = new long[100];
        Arrays.fill(deviations, 100);
        assertThat(violations(deviations, 0.05, new Random(1), 0.5)).isBetween(0.035, 0.05);
        assertThat(violations(deviations, 0.05, new Random(1), 0.6)).isGreaterThan(0.5);
    }

    /** Each term is up by its deviation with the given chance and otherwise down; for NaN, uniform in between. */
    private static double violations(long[] deviations, double risk, Random random, double chanceUp) {
        long extra = new RiskBudget(risk).worstCase(Deviations.of(deviations)).extra();
        int violations = 0;
        for (int day = 0; day < DAYS; day++) {
            double total = 0;
            for (long deviation : deviations) {
                double draw = random.nextDouble();
                total += (double) deviation * (Double.isNaN(chanceUp) ? 2 * draw - 1 : Math.signum(chanceUp - draw));
            }
            violations += total > (double) extra ? 1 : 0;
        }
        return (double) violations / DAYS;
    }
}
