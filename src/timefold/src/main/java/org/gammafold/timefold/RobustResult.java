package org.gammafold.timefold;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;

/**
 * A plan with what is known about it.
 *
 * @param plan the best plan found, with its worst-case score
 * @param robustness what it is protected against
 * @param report its nominal and worst cost, recomputed from the plan
 * @param status whether it is feasible, and whether anything is proven
 * @param proof what exact verification found out, if it ran
 * @param oracleCalls the nominal subproblems that the search solved
 * @param oracleCallsPruned the subproblems that it passed over
 * @param elapsed the time for search and proof
 * @param <S> the planning solution
 */
public record RobustResult<S>(
        S plan,
        Robustness robustness,
        WorstCaseReport report,
        Status status,
        Proof proof,
        long oracleCalls,
        long oracleCallsPruned,
        Duration elapsed) {

    /** What is known of a plan. */
    public enum Status {
        /** It is proven that no plan is better. */
        OPTIMAL,
        /** The plan holds in the worst case; a better one may exist. */
        FEASIBLE,
        /** It is proven that no plan holds in the worst case. */
        INFEASIBLE,
        /** This plan does not hold in the worst case; another may. */
        UNKNOWN
    }

    /** A worst-case cost that no plan can beat, if one is proven. */
    public OptionalLong lowerBound() {
        return proof.lowerBound();
    }

    /** (cost − bound) / |cost|, if the plan is feasible and a lower bound is proven. */
    public OptionalDouble gap() {
        if (lowerBound().isEmpty() || !report.feasible()) {
            return OptionalDouble.empty();
        }
        double cost = (double) report.worstCost();
        return OptionalDouble.of((cost - lowerBound().getAsLong()) / Math.max(1, Math.abs(cost)));
    }
}
