package org.gammafold.exact.linear;

import static java.math.BigDecimal.ZERO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.exact.linear.Solution.Status;

/**
 * Minimises the total lateness when any Γ of m due times may be earlier, by the 2m + 1 subproblems of Adelhütte and
 * Liers. The best threshold θ is 0 or the deviation of some job k, with time x, due time b and shift Δ:
 *
 * <ul>
 *   <li>θ = Δ where x ≥ b, which is their (18);
 *   <li>θ = x − b + Δ where b − Δ ≤ x ≤ b, which is their (19).
 * </ul>
 *
 * <p>The paper prints these two side conditions the other way round, which can miss the optimum. The m + 1 subproblems
 * with a constant θ do not depend on Γ, and are solved once for all calls. Not thread-safe.
 */
public final class DueTimeEnumeration {

    private final LinearModel schedule;
    private final Expression otherCost;
    private final List<DueTime> jobs;
    private final LinearSolver solver;
    private final Map<Integer, Solution> settled = new HashMap<>();
    private long solves;

    /**
     * Takes the model as it is now.
     *
     * @param schedule the constraints on the jobs' times; its objective, if any, is added to the lateness
     */
    public DueTimeEnumeration(LinearModel schedule, List<DueTime> jobs, LinearSolver solver) {
        this.schedule = schedule.withoutObjective();
        this.otherCost = schedule.objective();
        this.jobs = List.copyOf(jobs);
        this.solver = solver;
    }

    /** The best of all subproblems. Read its values with the schedule's variables. */
    public Solution solve(Budget budget, Deadline deadline) {
        var best = new BestSolution();
        best.offer(atConstant(-1, 0, deadline), ZERO);
        for (int k = 0; k < jobs.size(); k++) {
            double shift = jobs.get(k).earlier();
            best.offer(
                    atConstant(k, shift, deadline), Decimals.of(budget.gamma()).multiply(Decimals.of(shift)));
            best.offer(whileOnTime(jobs.get(k), budget.gamma(), deadline), ZERO);
        }
        return best.result(schedule);
    }

    /** How many subproblems have gone to the solver, over all calls. */
    public long solves() {
        return solves;
    }

    /** Without the price. Job -1 stands for θ = 0, which has no side condition. */
    private Solution atConstant(int k, double threshold, Deadline deadline) {
        Solution solution = settled.get(k);
        if (solution == null) {
            LinearModel model = schedule.withoutObjective();
            if (k >= 0) {
                model.atLeast(jobs.get(k).overdue(), 0);
            }
            solution = minimize(model, Expression.of(threshold), 0, deadline);
            if (solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE) {
                settled.put(k, solution);
            }
        }
        return solution;
    }

    private Solution whileOnTime(DueTime job, double gamma, Deadline deadline) {
        LinearModel model = schedule.withoutObjective();
        Expression threshold = job.overdue().add(job.earlier());
        model.atLeast(threshold, 0);
        model.atMost(job.overdue(), 0);
        return minimize(model, threshold, gamma, deadline);
    }

    /** Γθ + Σ max(0, x − b, x − b + Δ − θ). */
    private Solution minimize(LinearModel model, Expression threshold, double gamma, Deadline deadline) {
        Expression cost = otherCost.copy();
        if (gamma > 0) { // As a variable of its own, the threshold keeps its numbers whole under a fractional Γ.
            cost.add(gamma, model.greatest(List.of(threshold)));
        }
        for (DueTime job : jobs) {
            Expression shifted = job.overdue().add(job.earlier()).add(-1, threshold);
            cost.add(model.greatest(List.of(new Expression(), job.overdue(), shifted)));
        }
        model.minimize(cost);
        if (!deadline.isOver()) {
            solves++;
        }
        return solver.solve(model, deadline);
    }
}
