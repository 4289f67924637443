package org.gammafold.exact.linear;

import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;

/** A solver of linear models, found by {@link java.util.ServiceLoader}. Use it through {@link LinearSolver}. */
public interface Backend {

    /** What {@link ExactOptions#backend} calls it, in lower case. */
    String name();

    /** Among the back ends that can run, {@code auto} takes the one with the highest. OR-Tools has 0. */
    int priority();

    /** Why it cannot run here, such as a missing licence, or empty if it can. */
    Optional<String> obstacle();

    /**
     * Solves to a gap of zero. Returns early when the deadline is over or the calling thread is interrupted, and leaves
     * no thread behind. If it cannot tell infeasible from unbounded, it may answer either. It runs on a thread of its own.
     */
    Solution solve(LinearModel model, ExactOptions options, Deadline deadline);

    /**
     * Whether it would solve this model in exact arithmetic. If not, it is given only numbers that are small enough for
     * tolerances of 10⁻⁶, and its bound is lowered by a margin.
     */
    default boolean solvesExactly(LinearModel model) {
        return false;
    }

    /** Releases what it keeps between solves, such as a licence. A later solve acquires that again. */
    default void release() {}
}
