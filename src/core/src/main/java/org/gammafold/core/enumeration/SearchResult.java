package org.gammafold.core.enumeration;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The outcome of a {@link ThresholdSearch} for one set.
 *
 * @param plan the best plan known
 * @param worstCase its true worst-case cost
 * @param lowerBound no plan's worst case costs less; present only if the oracle's proofs cover every threshold
 * @param factor the worst case is at most this many times the optimum, up to rounding to a whole cost: 1 for an optimal plan,
 *     and α after a complete search with an α-approximate oracle
 * @param infeasible whether the oracle proved that no plan exists
 * @param calls the oracle calls made for this set
 * @param pruned the subproblems of the plain enumeration that needed no call, thanks to a reduction or an earlier search
 * @param complete whether every threshold was solved or pruned before the deadline or the call limit
 * @param <P> the plan
 */
public record SearchResult<P>(
        Optional<P> plan,
        OptionalLong worstCase,
        OptionalLong lowerBound,
        OptionalDouble factor,
        boolean infeasible,
        long calls,
        long pruned,
        boolean complete) {

    /** Whether it is proven that no plan is better. */
    public boolean isOptimal() {
        return worstCase.isPresent() && worstCase.equals(lowerBound);
    }
}
