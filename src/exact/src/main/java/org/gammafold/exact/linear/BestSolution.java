package org.gammafold.exact.linear;

import org.gammafold.exact.linear.Solution.Status;
import org.jspecify.annotations.Nullable;

/** The answer to a problem that is split into subproblems, from the answers to all of them. */
final class BestSolution {

    private @Nullable Solution best;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.POSITIVE_INFINITY;
    private boolean unbounded;

    /** The price is added to the subproblem's objective. */
    void offer(Solution solution, double price) {
        unbounded |= solution.status() == Status.UNBOUNDED;
        if (solution.status() != Status.INFEASIBLE) {
            bound = Math.min(bound, solution.bound() + price);
        }
        if (solution.hasValues() && solution.objective() + price < objective) {
            best = solution;
            objective = solution.objective() + price;
        }
    }

    Solution result() {
        if (unbounded) {
            return Solution.without(Status.UNBOUNDED, Double.NEGATIVE_INFINITY);
        }
        if (best != null) {
            return best.restated(bound >= objective ? Status.OPTIMAL : Status.FEASIBLE, objective, bound);
        }
        return bound == Double.POSITIVE_INFINITY
                ? Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY)
                : Solution.without(Status.UNKNOWN, bound);
    }
}
