package org.gammafold.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorstCostsTest {

    @Example
    void aTripCostsItsMinutesAndItsKilometres() {
        long[] rates = {3, 2};
        long worst = WorstCosts.linearOverEllipsoid(rates, new long[] {40, 25}, new long[] {10, 20});
        assertThat(worst).isEqualTo(3 * 40 + 2 * 25 + 50);
    }

    @Property(seed = "1", tries = 100)
    void aLinearCostIsWorstAtACornerOrOnTheRim(@ForAll long seed) {
        var random = new Random(seed);
        long[] a = random.longs(2, -9, 10).toArray();
        long[] centre = random.longs(2, -20, 20).toArray();
        long[] spread = random.longs(2, 0, 10).toArray();
        long[] high = {centre[0] + spread[0], centre[1] + spread[1]};
        long corner = IntStream.range(0, 4)
                .mapToLong(c -> a[0] * (c % 2 == 0 ? centre : high)[0] + a[1] * (c < 2 ? centre : high)[1])
                .max()
                .orElseThrow();
        assertThat(WorstCosts.linearOverBox(a, centre, high)).isEqualTo(corner);
        double rim = IntStream.range(0, 6284)
                .mapToDouble(t -> (double) (a[0] * spread[0]) * Math.cos(t / 1000.0)
                        + (double) (a[1] * spread[1]) * Math.sin(t / 1000.0))
                .max()
                .orElseThrow();
        assertThat(WorstCosts.linearOverEllipsoid(a, centre, spread))
                .isEqualTo(a[0] * centre[0] + a[1] * centre[1] + (long) Math.ceil(rim - 1e-9));
    }

    @Property(seed = "1", tries = 200)
    void aCurvedCostMatchesTryingEveryInput(@ForAll long seed) {
        var random = new Random(seed);
        long low = random.nextInt(40) - 20L;
        long high = low + random.nextInt(40);
        double centre = random.nextInt(60) - 30;
        LongToDoubleFunction bowl = x -> Math.max(2, Math.pow((double) x - centre, 2) / 8);
        LongToDoubleFunction dome = x -> 100 - bowl.applyAsDouble(x);
        assertThat(WorstCosts.convexOverInterval(bowl, low, high)).isEqualTo(most(bowl, low, high));
        assertThat(WorstCosts.concaveOverInterval(dome, low, high)).isEqualTo(most(dome, low, high));
    }

    @Example
    void noiseIsNotRoundedUpAndAnEmptyIntervalIsRefused() {
        assertThat(WorstCosts.convexOverInterval(x -> 1.1 * (double) x, 0, 50)).isEqualTo(55);
        assertThatThrownBy(() -> WorstCosts.concaveOverInterval(x -> 0, 5, 4)).hasMessageContaining("from 5 to 4");
    }

    private static long most(LongToDoubleFunction cost, long low, long high) {
        return (long) Math.ceil(
                LongStream.rangeClosed(low, high).mapToDouble(cost).max().orElseThrow());
    }
}
