package org.gammafold.core.enumeration;

import java.util.List;
import java.util.function.Supplier;

/**
 * The thresholds among which one is best for every plan.
 *
 * @param plainCount the subproblems of the enumeration without any reduction; 0 for a continuum
 */
record Space(long plainCount, Supplier<List<Region>> regions) {

    /** The most thresholds that are listed one by one. */
    static final long MOST_LISTED = 200_000;

    static final String USE_DIRECT = "Use the direct strategy, and a linear formulation to verify the plan.";

    /** Refuses a list that would be too long. */
    static void checkSize(double count) {
        if (count > MOST_LISTED) {
            throw new UnsupportedOperationException(
                    "Enumeration would need more than %d subproblems. %s Or keep bisection on, and set a call limit."
                            .formatted(MOST_LISTED, USE_DIRECT));
        }
    }

    static double combinations(double of, int taken) {
        double count = 1;
        for (int i = 1; i <= taken; i++) {
            count = count * (of - taken + i) / i;
        }
        return Math.rint(count);
    }
}
