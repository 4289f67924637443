package org.gammafold.core.enumeration;

import java.util.List;
import java.util.function.Supplier;

/**
 * The thresholds among which one is best for every plan.
 *
 * @param plainCount the subproblems of the enumeration without any reduction
 */
record Space(long plainCount, Supplier<List<Region>> regions) {

    /** The most thresholds that are listed one by one. */
    static final long MOST_LISTED = 200_000;

    /** Refuses a list that would be too long. */
    static void checkSize(double count, String whatWorks) {
        if (count > MOST_LISTED) {
            throw new UnsupportedOperationException(
                    "Enumeration would need up to %.0f subproblems, and the limit is %d. %s"
                            .formatted(count, MOST_LISTED, whatWorks));
        }
    }
}
