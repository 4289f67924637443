package org.gammafold.models.assignment.internal.proof;

import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.models.assignment.internal.problem.Permutations;
import org.gammafold.models.assignment.internal.problem.QuadraticData;
import org.gammafold.models.assignment.internal.search.AssignmentAnnealer;
import org.gammafold.models.assignment.internal.search.FacilitySwaps;

/** Proves quadratic assignments, with branch and bound as the oracle. */
public final class QuadraticProof extends ThresholdProof {

    /** Proofs end at less than half this size. Sparse flows can take them further. */
    public static final int MOST_LOCATIONS = 40;

    private static final int WARM_UP_BATCHES = 4;

    private final QuadraticData data;
    private final long seed;
    private boolean warm;

    public QuadraticProof(QuadraticData data, ExactOptions options) {
        super(
                "Gilmore-Lawler branch and bound",
                Thresholds.quadraticAssignment(data.deviation, data.distance),
                options.threads());
        this.data = data;
        seed = options.seed();
    }

    /** A good first plan prunes most of the tree. Later proofs have the plans of the earlier ones. */
    @Override
    int[] firstPlan(int[] given, UncertaintySet set, Deadline deadline) {
        int[] best = Permutations.completed(given, data.size);
        if (!warm) {
            warm = true;
            var annealing = new AssignmentAnnealer(new FacilitySwaps(data, set, best), seed);
            for (int batch = 0; batch < WARM_UP_BATCHES && !deadline.isOver(); batch++) {
                best = annealing.advance();
            }
        }
        return best;
    }

    @Override
    Answer<int[]> solve(Subproblem<int[]> subproblem, int[] start, double limit) {
        double ofEveryTerm = subproblem.surcharge(0);
        double constant = ofEveryTerm * data.termCount();
        var tree = new BranchAndBound(
                data, deviation -> subproblem.surcharge(deviation) - ofEveryTerm, subproblem.deadline());
        tree.solve(limit - constant, start);
        int[] best = tree.best();
        if (best == null) {
            return Answer.noneBelow(tree.lowerBound() + constant);
        }
        return tree.isComplete()
                ? Answer.optimal(best, cost(best))
                : Answer.bounded(best, cost(best), tree.lowerBound() + constant);
    }

    @Override
    PlanCost cost(int[] plan) {
        return PlanCost.of(data.nominalCost(plan), data.deviations(plan));
    }
}
