package org.gammafold.core.set;

import java.util.Arrays;
import java.util.List;

/**
 * The scenario in a set that costs a plan the most.
 *
 * @param extra what it adds to the nominal cost, less any reserve, rounded up
 * @param shares for each term, the share of its deviation that strikes: 0 for none, 1 for all of it, and more
 *     under a set that goes past the stated worst cost
 */
public record WorstCase(long extra, List<Double> shares) {

    public WorstCase {
        shares = List.copyOf(shares);
    }

    static WorstCase of(long extra, double[] shares) {
        return new WorstCase(extra, Arrays.stream(shares).boxed().toList());
    }
}
