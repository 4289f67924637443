package org.gammafold.exact.linear;

import java.math.BigDecimal;
import org.gammafold.exact.linear.Solution.Status;
import org.jspecify.annotations.Nullable;

/** The answer to a problem that is split into subproblems, from the answers to all of them. */
final class BestSolution {

    private @Nullable Solution best;
    private BigDecimal objective = Decimals.ENDLESS;
    private BigDecimal bound = Decimals.ENDLESS;
    private boolean unbounded;
    /** The least bound of a subproblem that was left open, and why it was. */
    private BigDecimal openBound = Decimals.ENDLESS;

    private String whyOpen = "";

    /** The price is added to the subproblem's objective. */
    void offer(Solution solution, BigDecimal price) {
        unbounded |= solution.status() == Status.UNBOUNDED;
        BigDecimal least = solution.exactBound().add(price);
        if (solution.status() != Status.INFEASIBLE) {
            bound = bound.min(least);
        }
        if ((solution.status() == Status.FEASIBLE || solution.status() == Status.UNKNOWN)
                && least.compareTo(openBound) < 0) {
            openBound = least;
            whyOpen = solution.note();
        }
        if (solution.hasValues() && solution.exactObjective().add(price).compareTo(objective) < 0) {
            best = solution;
            objective = solution.exactObjective().add(price);
        }
    }

    Solution result(LinearModel model) {
        boolean settled = openBound.compareTo(objective) >= 0;
        if (unbounded || (best == null && settled)) {
            return Solution.without(unbounded ? Status.UNBOUNDED : Status.INFEASIBLE, Double.NEGATIVE_INFINITY);
        }
        if (best == null) {
            return Solution.unknown(whyOpen).withBound(bound);
        }
        return Solution.judged(settled ? Status.OPTIMAL : Status.FEASIBLE, objective, bound, best.values())
                .withNote(settled ? "" : whyOpen)
                .of(model);
    }
}
