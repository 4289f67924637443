package org.gammafold.models.assignment.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;

/** Proves quadratic assignments by a search over thresholds. What it learns at one Γ serves the next. */
public final class QuadraticProof {

    /** Proofs end at about half this size. Up to here the bound is still worth having. */
    public static final int MOST_LOCATIONS = 40;

    private static final int WARM_UP_BATCHES = 4;

    private final QuadraticData data;
    private final long seed;
    private final ThresholdSearch<int[]> search;
    private boolean warm;

    public QuadraticProof(QuadraticData data, ExactOptions options) {
        this.data = data;
        seed = options.seed();
        ThresholdSearch<int[]> serial =
                ThresholdSearch.of(this::solve, Thresholds.quadraticAssignment(data.deviation, data.distance));
        search = options.threads() == 1 ? serial : serial.withExecutor(QuadraticProof::start, options.threads());
    }

    private static void start(Runnable subproblem) {
        var thread = new Thread(subproblem, "gammafold-quadratic-proof");
        thread.setDaemon(true);
        thread.start();
    }

    /** Hands over the best plan known, which is no worse than the given one. */
    public Proof prove(int[] plan, UncertaintySet set, Deadline deadline, Consumer<int[]> onBest) {
        Optional<String> obstacle = search.obstacle(set);
        if (obstacle.isPresent()) {
            return Proof.without(Outcome.UNVERIFIED, obstacle.get());
        }
        int[] start = warm ? plan : warmUp(plan, set, deadline);
        search.offer(start, cost(start));
        SearchResult<int[]> result = search.solve(set, deadline);
        result.plan().ifPresent(onBest);
        String method = "Gilmore-Lawler branch and bound (thresholds solved: %d, passed over: %d)".formatted(result.calls(), result.pruned());
        if (result.isOptimal()) {
            return Proof.proven(result.worstCase().orElseThrow(), method + ".");
        }
        return new Proof(Outcome.OPEN, result.lowerBound(), method + " did not close the gap.");
    }

    /** A good first plan prunes most of the tree. Later proofs have the plans of the earlier ones. */
    private int[] warmUp(int[] plan, UncertaintySet set, Deadline deadline) {
        warm = true;
        var annealing = new QuadraticAnnealing(data, set, plan, seed);
        int[] best = plan;
        for (int batch = 0; batch < WARM_UP_BATCHES && !deadline.isOver(); batch++) {
            best = annealing.advance();
        }
        return best;
    }

    private Answer<int[]> solve(Subproblem<int[]> subproblem) {
        double ofEveryTerm = subproblem.surcharge(0);
        double constant = ofEveryTerm * data.termCount();
        var tree = new BranchAndBound(
                data, deviation -> subproblem.surcharge(deviation) - ofEveryTerm, subproblem.deadline());
        int[] start = Objects.requireNonNullElse(subproblem.warmStart(), data.completed(new int[0]));
        // The search's cutoff would save a quarter of the time here, but leave answers that the next gamma must ask for again.
        double value = cost(start).valueAt(subproblem.set(), subproblem.threshold());
        tree.solve((Double.isFinite(value) ? value + 1 : subproblem.cutoff()) - constant, start);
        int[] best = tree.best();
        if (best == null) {
            return Answer.noneBelow(tree.lowerBound() + constant);
        }
        return tree.isComplete()
                ? Answer.optimal(best, cost(best))
                : Answer.bounded(best, cost(best), tree.lowerBound() + constant);
    }

    private PlanCost cost(int[] plan) {
        return PlanCost.of(data.nominalCost(plan), data.deviations(plan));
    }
}
