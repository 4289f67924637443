package org.gammafold.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases in which rounding up a double would be off by one. */
class ExactRoundingTest {

    @Test
    void aWholeResultIsNotRoundedUp() {
        assertThat(extra(new Ellipsoid(1.1), 30, 40)).isEqualTo(55);
        assertThat(extra(new CappedEllipsoid(1.1), 30, 40)).isEqualTo(55);
        assertThat(extra(new Knapsacks(0.7, Map.of("", 0.1)), 1, 1, 1, 1, 1, 1, 1, 1))
                .isEqualTo(7);
        assertThat(extra(new GrowingBudget(0, 0.1), 10, 10, 10)).isEqualTo(3);
        assertThat(extra(new Bands(0, List.of(new Bands.Band(0.1, 3))), 10, 10, 10))
                .isEqualTo(3);
        assertThat(extra(new GlobalizedSize(1, 1.1, 1.1, Reserve.linear(0)), 50))
                .isEqualTo(55);
    }

    @Test
    void theLeastExcessIsRoundedUp() {
        long huge = 4_000_000_000_000_000_000L;
        assertThat(extra(new Ellipsoid(1), huge)).isEqualTo(huge);
        assertThat(extra(new Ellipsoid(1), huge, 1)).isEqualTo(huge + 1);
        assertThat(extra(new CappedEllipsoid(1), huge / 4 * 3, huge)).isEqualTo(huge / 4 * 5);
    }

    @Test
    void anExtraCostBeyondALongIsRefused() {
        assertThatThrownBy(() -> extra(new Ellipsoid(3), Long.MAX_VALUE / 2)).isInstanceOf(ArithmeticException.class);
    }

    private static long extra(UncertaintySet set, long... deviations) {
        return set.worstCase(Deviations.of(deviations)).extra();
    }

    @ParameterizedTest
    @EnumSource(RandomSets.class)
    void aCostPastALongIsRefusedWithItsValueAndTheMend(RandomSets kind) {
        var deviations = new long[40];
        Arrays.fill(deviations, Long.MAX_VALUE - 1);
        var random = new Random(1);
        List<Throwable> refusals = Stream.generate(() -> kind.draw(random))
                .limit(20)
                .map(set -> catchThrowable(() -> set.worstCase(Deviations.of(deviations))))
                .filter(Objects::nonNull)
                .toList();
        assertThat(refusals)
                .isNotEmpty()
                .allSatisfy(refusal -> assertThat(refusal)
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageMatching("A worst-case cost \\([0-9.E]+\\) .* coarser unit."));
    }
}
