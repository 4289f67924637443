package org.gammafold.gurobi;

import com.gurobi.gurobi.GRB;
import org.gammafold.exact.linear.Solution.Status;

/** What Gurobi's optimisation status codes prove. */
final class GurobiStatus {

    private GurobiStatus() {}

    static Status of(int code, boolean hasValues) {
        return switch (code) {
            case GRB.Status.OPTIMAL -> Status.OPTIMAL;
            // LinearSolver tells the two apart, with a second solve if need be.
            case GRB.Status.INFEASIBLE, GRB.Status.INF_OR_UNBD -> Status.INFEASIBLE;
            case GRB.Status.UNBOUNDED -> Status.UNBOUNDED;
            default ->
                hasValues && (endedAtLimit(code) || code == GRB.Status.SUBOPTIMAL) ? Status.FEASIBLE : Status.UNKNOWN;
        };
    }

    /** Whether the search was sound until it was ended, so that its bound holds. After numerical trouble it may not. */
    static boolean endedAtLimit(int code) {
        return switch (code) {
            case GRB.Status.ITERATION_LIMIT,
                    GRB.Status.NODE_LIMIT,
                    GRB.Status.TIME_LIMIT,
                    GRB.Status.SOLUTION_LIMIT,
                    GRB.Status.INTERRUPTED,
                    GRB.Status.USER_OBJ_LIMIT,
                    GRB.Status.WORK_LIMIT,
                    GRB.Status.MEM_LIMIT -> true;
            default -> false;
        };
    }

    /** Why it ended without an answer; empty if it has one, or was ended by the deadline. */
    static String whyEarly(int code) {
        return switch (code) {
            case GRB.Status.OPTIMAL,
                    GRB.Status.INFEASIBLE,
                    GRB.Status.INF_OR_UNBD,
                    GRB.Status.UNBOUNDED,
                    GRB.Status.TIME_LIMIT,
                    GRB.Status.INTERRUPTED -> "";
            case GRB.Status.NUMERIC, GRB.Status.SUBOPTIMAL -> "Gurobi gave up after numerical trouble.";
            case GRB.Status.MEM_LIMIT ->
                "Gurobi reached its memory limit. Raise SoftMemLimit in gurobi.env, or use fewer threads.";
            default -> "Gurobi ended early with the status %d. Look for a limit in gurobi.env.".formatted(code);
        };
    }
}
