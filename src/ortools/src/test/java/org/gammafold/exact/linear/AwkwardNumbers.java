package org.gammafold.exact.linear;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;

/** Draws the numbers of one case: of one size from 1 to 10^15, nearly tied at that size, or each of a size of its own. */
final class AwkwardNumbers {
    private final Random random;
    private final int exponent;
    private final int style;

    AwkwardNumbers(Random random) {
        this.random = random;
        exponent = random.nextInt(16);
        style = random.nextInt(3);
    }

    long next() {
        return switch (style) {
            case 0 -> random.nextLong(power(exponent) + 1);
            case 1 -> power(exponent) + random.nextInt(20);
            default -> random.nextLong(power(random.nextInt(exponent + 1)) + 1);
        };
    }

    long[] next(int count) {
        return LongStream.generate(this::next).limit(count).toArray();
    }

    double gamma() {
        return new double[] {0, 1, 1, 2, 0.5, 1.5, 1.5, 0.1, 2.25, 1.37}[random.nextInt(10)];
    }

    UncertaintySet set() {
        double gamma = gamma();
        return switch (random.nextInt(19)) {
            case 0 -> new GrowingBudget(gamma, 0.25);
            case 1 -> new CategoryBudgets(gamma, Map.of("a", 1.0, "b", 0.5));
            case 2 -> new Knapsacks(gamma, Map.of("a", 3.0, "b", 0.7));
            case 3 -> new Bands(gamma, List.of(new Bands.Band(0.3, 1.5)));
            case 4 -> new Ellipsoid(gamma);
            case 5 -> new CappedEllipsoid(gamma);
            case 6 -> new Globalized(2, Reserve.quadratic((double) next() / 4));
            case 7 -> new Globalized(2, Reserve.table(0.5, (double) (next() + 1)));
            case 8 ->
                new GlobalizedSize(
                        1,
                        1,
                        1.5,
                        random.nextBoolean() ? Reserve.linear((double) next()) : Reserve.quadratic((double) next()));
            case 9 -> new RiskBudget(0.3);
            case 10 ->
                new Scenarios(
                        gamma,
                        Map.of("dry", Map.of("a", 1.0, "b", random.nextBoolean() ? 0.3 : 2), "wet", Map.of("b", 1.0)));
            case 11 -> new BoundedEllipsoid(gamma, Map.of("a", 0.3, "b", 1.5));
            case 12 ->
                new GrowingKnapsacks(new Knapsacks(gamma, Map.of("a", 3.0)), Map.of("a", 0.5, "b", 0.1), Map.of());
            default -> new Budget(gamma);
        };
    }

    private static long power(int exponent) {
        return (long) Math.pow(10, exponent);
    }
}
