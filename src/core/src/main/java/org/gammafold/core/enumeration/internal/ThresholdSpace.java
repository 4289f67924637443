package org.gammafold.core.enumeration.internal;

import java.util.List;
import java.util.function.Supplier;

/**
 * The thresholds among which one is best for every plan.
 *
 * @param plainCount the subproblems of the enumeration without any reduction; 0 for a continuum
 */
public record ThresholdSpace(long plainCount, Supplier<List<ThresholdRegion>> regions) {

    /** The most thresholds that are listed one by one. */
    public static final long MOST_LISTED = 200_000;

    public static final String USE_DIRECT = "Use the direct strategy, and a linear formulation to verify the plan.";

    /** Refuses a list that would be too long. */
    public static void checkSize(double count) {
        if (count > MOST_LISTED) {
            throw new UnsupportedOperationException(
                    "Enumeration would need more than %d subproblems. %s Or keep bisection on, and set a call limit."
                            .formatted(MOST_LISTED, USE_DIRECT));
        }
    }

    public static double combinations(double of, int taken) {
        double count = 1;
        for (int i = 1; i <= taken; i++) {
            count = count * (of - taken + i) / i;
        }
        return Math.rint(count);
    }
}
