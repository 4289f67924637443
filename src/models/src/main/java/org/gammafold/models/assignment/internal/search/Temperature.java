package org.gammafold.models.assignment.internal.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One stage of annealing: a move is made if it adds less than the temperature times an exponential draw. */
public final class Temperature {

    /** A table spares the logarithm. */
    private static final int DRAWS = 1 << 12;

    private static final double[] QUANTILES = IntStream.range(0, DRAWS)
            .mapToDouble(i -> -Math.log((i + 0.5) / DRAWS))
            .toArray();

    final double value;
    /** How many moves made the plan clearly worse. */
    long climbs;

    Temperature(double value) {
        this.value = value;
    }

    double drawTolerance(SplittableRandom random) {
        return value * QUANTILES[random.nextInt() & (DRAWS - 1)];
    }

    double greatestTolerance() {
        return value * QUANTILES[0];
    }

    void noteMove(double change) {
        climbs += change > value / 4 ? 1 : 0;
    }
}
