package org.gammafold.core.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class OutcomesTest {

    @Property(seed = "1", tries = 200)
    void agreesWithTheSortedList(
            @ForAll @Size(min = 1, max = 400) List<@LongRange(min = -20, max = 200) Long> values,
            @ForAll @IntRange(max = 100) int percent,
            @ForAll @LongRange(min = -21, max = 201) long limit) {
        long[] days = values.stream().mapToLong(Long::longValue).toArray();
        Outcomes outcomes = Outcomes.of(days);

        int rank = Math.max(1, (percent * days.length + 99) / 100);
        assertThat(outcomes.percentile(percent))
                .isEqualTo(values.stream().sorted().toList().get(rank - 1));
        assertThat(outcomes.chanceAbove(limit))
                .isEqualTo(new Chance(
                        (int) values.stream().filter(value -> value > limit).count(), days.length));
        assertThat(outcomes.mean())
                .isCloseTo(values.stream().mapToLong(Long::longValue).average().orElseThrow(), within(1e-9));
    }

    @Test
    void whatNeverHappenedStillHasAChance() {
        Interval interval = Outcomes.of(new long[100]).chanceAbove(0).interval();
        assertThat(interval.low()).isZero();
        assertThat(interval.high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
    }

    @Test
    void tooFewDaysBoundNothing() {
        assertThat(Outcomes.of(3).meanInterval().high()).isInfinite();
        assertThat(Outcomes.of(3, 4, 5).percentileInterval(95).high()).isInfinite();
        assertThat(Outcomes.of(3, 3).meanInterval()).isEqualTo(new Interval(3, 3));
    }
}
