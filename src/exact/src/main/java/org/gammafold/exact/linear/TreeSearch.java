package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;

/**
 * Tries all values of integer decisions in exact arithmetic, and prunes by the rules and the best cost. It has no relaxation to
 * guide it, so it finishes only where few decisions are open. In return the size of the numbers does not matter.
 */
final class TreeSearch {

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final DecimalModel model;
    private final BestValues best;
    private final Deadline deadline;
    private final BigDecimal[] costs;

    TreeSearch(DecimalModel model, BestValues best, Deadline deadline) {
        this.model = model;
        this.best = best;
        this.deadline = deadline;
        costs = new BigDecimal[model.size()];
        Arrays.fill(costs, ZERO);
        for (int term = 0; term < model.objective.size(); term++) {
            costs[model.objective.variables[term]] = model.objective.factors[term];
        }
    }

    /**
     * Offers the best values within the domains.
     *
     * @param mostWork how many terms of rows may be looked at, after the first node
     * @return whether the domains are now known to hold nothing better
     */
    boolean exhaust(Domains start, long mostWork) {
        Deque<Domains> open = new ArrayDeque<>(List.of(new Domains(start)));
        for (long work = 0; !open.isEmpty(); ) {
            if (work > mostWork || deadline.isOver()) {
                return false;
            }
            Domains node = open.pop();
            if (node.propagate(best.cutoff(true))) {
                BigDecimal least = node.least(model.objective);
                if (node.decisionsAreFixed()) {
                    best.offer(
                            IntStream.range(0, model.size())
                                    .mapToDouble(
                                            variable -> node.lower(variable).doubleValue())
                                    .toArray(),
                            least);
                } else if (best.raised(least).compareTo(best.cost()) < 0) {
                    split(node, open);
                }
            }
            work += node.work();
        }
        return true;
    }

    /** Halves the narrowest open domain. A binary variable is tried at 1 first, which settles the most. */
    private void split(Domains node, Deque<Domains> open) {
        int variable = model.decisions.stream()
                .filter(decision -> !node.isFixed(decision))
                .boxed()
                .min(Comparator.comparing(node::width))
                .orElseThrow();
        BigDecimal middle = node.lower(variable).add(node.upper(variable)).divide(TWO, 0, RoundingMode.FLOOR);
        var low = new Domains(node);
        low.cutUpper(variable, middle);
        var high = new Domains(node);
        high.raiseLower(variable, middle.add(ONE));
        int slope = costs[variable].signum();
        boolean highFirst =
                node.width(variable).compareTo(ONE) == 0 || slope < 0 || (slope == 0 && middle.signum() < 0);
        open.push(highFirst ? low : high);
        open.push(highFirst ? high : low);
    }
}
