package org.gammafold.models.assignment.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Annealing makes a move if it adds less than the temperature times an exponential draw. A table spares the logarithm. */
final class Tolerances {

    private static final int SIZE = 1 << 12;
    private static final double[] QUANTILES = IntStream.range(0, SIZE)
            .mapToDouble(i -> -Math.log((i + 0.5) / SIZE))
            .toArray();

    static final double LARGEST = QUANTILES[0];

    private Tolerances() {}

    static double draw(SplittableRandom random) {
        return QUANTILES[random.nextInt() & (SIZE - 1)];
    }
}
