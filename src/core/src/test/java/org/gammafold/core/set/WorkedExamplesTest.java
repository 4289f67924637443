package org.gammafold.core.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The figures of docs/uncertainty-sets.md, and sets at the edge of what is allowed. */
class WorkedExamplesTest {

    private static final Deviations TERMS =
            Deviations.of(new long[] {40, 30, 20, 10}, new String[] {"heavy", "", "", ""});

    static Stream<Arguments> examples() {
        return Stream.of(
                Arguments.of(new Budget(2.5), 80),
                Arguments.of(new GrowingBudget(1, 0.25), 70),
                Arguments.of(new Ellipsoid(1.8), 99),
                Arguments.of(new CappedEllipsoid(1.8), 95),
                Arguments.of(new Globalized(3, Reserve.linear(25)), 20),
                Arguments.of(new Globalized(3, Reserve.quadratic(5)), 50),
                Arguments.of(new Globalized(3, Reserve.table(30, 35, 40)), 50),
                Arguments.of(new GlobalizedSize(2, 1, 2, Reserve.quadratic(70)), 88),
                Arguments.of(new Knapsacks(2, Map.of("heavy", 2.0)), 50),
                Arguments.of(new Bands(1, List.of(new Bands.Band(0.5, 2))), 65));
    }

    static Stream<Arguments> hugeSizes() {
        return Stream.of(
                        new CappedEllipsoid(1e200),
                        new GrowingBudget(1e300, 1),
                        new Globalized(100_000, Integer.MAX_VALUE, Reserve.table(1e300)),
                        new Knapsacks(1e300, Map.of("heavy", 1e-300)),
                        new CategoryBudgets(1e18, Map.of("absent", 0.0)),
                        new Bands(1e300, List.of(new Bands.Band(0.5, 1e300))))
                .map(set -> Arguments.of(set, 100));
    }

    @ParameterizedTest
    @MethodSource({"examples", "hugeSizes"})
    void theExtraCostIsAsWorkedOutByHand(UncertaintySet set, long extra) {
        assertThat(set.worstCase(TERMS).extra()).isEqualTo(extra);
        assertThat(TERMS.into(set.tracker()).extra()).isEqualTo(extra);
    }

    @Test
    void weightsOfVeryDifferentSizesDoNotStallATracker() {
        var set = new Knapsacks(
                3,
                Map.of("a", 1e-12, "b", 2.0),
                Map.of(),
                Map.of("x", new Knapsacks.Knapsack(2, Map.of("a", 1e-15, "b", 0.5, "c", 3.0))));
        WorstCaseTracker tracker = set.tracker();
        var random = new Random(1);
        var values = new long[6];
        String[] categories = {"a", "a", "b", "b", "c", ""};
        for (int step = 0; step < 2000; step++) {
            int slot = random.nextInt(values.length);
            values[slot] = random.nextInt(3) * random.nextLong(100);
            tracker.put(slot, values[slot], categories[slot]);
            assertThat(tracker.extra())
                    .isEqualTo(set.worstCase(Deviations.of(values, categories)).extra());
        }
    }
}
