package org.gammafold.exact;

import java.util.List;
import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;

/**
 * Verifies plans of one problem. It may be called several times, one after another, with other plans and other sizes of
 * the uncertainty set, and may keep what it has learnt in between.
 *
 * @param <P> the planning solution
 */
@FunctionalInterface
public interface Prover<P> extends AutoCloseable {

    /**
     * Looks for a better plan and for a lower bound, and returns by the deadline.
     *
     * @param plan a copy of the best plan known; write a better one into its planning variables
     * @param cost the plan's worst-case cost, which is the last level of its score, negated; empty if it is infeasible
     */
    Proof prove(P plan, OptionalLong cost, Robustness robustness, Deadline deadline);

    /** Announces the robustnesses of a sweep before its first proof, for a prover that can settle several at once. */
    default void expect(List<Robustness> sweep) {}

    @Override
    default void close() {}
}
