package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Solution.Status;

/**
 * Solves a model with {@link ConvexCost convex costs} in rounds. Each round solves a linear model, asks every convex cost for its
 * tangent at the values found, and keeps the tangents that those values break. {@link LinearSolver#solve} runs the rounds to their
 * end; use this class only to add to the model between rounds. Not thread-safe.
 */
public final class CuttingPlanes {

    /** Of many constraints, few will bind in the end. A convex cost is always cut, and does not count. */
    private static final int MOST_CUTS_IN_A_ROUND = 25;
    /** A cut that has been slack in this many rounds, each with a higher bound, is dropped. */
    private static final int MOST_IDLE_ROUNDS = 4;

    private static final int MOST_ROUNDS = 10_000;
    private static final int ROUNDS_IN_A_BOX = 5;
    private static final double WIDEST_BOX = 1e15;

    private static final class KeptCut {
        final Expression left;
        final int row;
        int idleRounds;

        KeptCut(Expression left, int row) {
            this.left = left;
            this.row = row;
        }
    }

    private final LinearModel model;
    private final LinearSolver solver;
    private final List<KeptCut> cuts = new ArrayList<>();
    /** The convex rows that the last values break. */
    private final BitSet broken = new BitSet();

    private int rounds;
    private double bound = Double.NEGATIVE_INFINITY;
    private double boxWidth;
    private int roundsLeftInBox;

    /** For a model that may grow between rounds. */
    public CuttingPlanes(LinearModel model, LinearSolver solver) {
        this.model = model;
        this.solver = solver;
    }

    /** Solves the model with the tangents so far. The bound holds, but the values count only if {@link #keeps} says so. */
    public Solution round(Deadline deadline) {
        return round(deadline, false);
    }

    /** Whether the last round's values keep the convex constraints of the model, or of an earlier one that it is a copy of. */
    public boolean keeps(LinearModel earlier) {
        return broken.previousSetBit(earlier.convexRows().size() - 1) < 0;
    }

    Solution toTheEnd(Deadline deadline, boolean wholeCost) {
        Solution solution;
        do {
            solution = round(deadline, wholeCost);
        } while (solution.hasValues() && !keeps(model));
        // An earlier round's bound may prove what the last round's own does not.
        if (solution.status() == Status.FEASIBLE
                && solution.objective() - bound <= 1e-6 * Math.abs(solution.objective())
                && !model.hasIntegers()) {
            return Solution.judged(Status.OPTIMAL, solution.exactObjective(), Decimals.of(bound), solution.values());
        }
        return solution.status() == Status.UNKNOWN && bound > solution.bound()
                ? solution.withBound(Decimals.of(bound))
                : solution;
    }

    private Solution round(Deadline deadline, boolean wholeCost) {
        if (model.convexRows().isEmpty()) {
            return solver.solveRows(model, deadline, wholeCost);
        }
        if (++rounds > MOST_ROUNDS) {
            return Solution.unknown(
                    "The cuts had not closed in on the convex costs after %d rounds. Check that each is convex."
                            .formatted(MOST_ROUNDS));
        }
        for (int row = 0; rounds == 1 && row < model.convexRows().size(); row++) {
            if (row < MOST_CUTS_IN_A_ROUND || isCost(row)) {

                cuts.add(new KeptCut(
                        model.convexRows().get(row).cut(CuttingPlanes::centre).left(), row));
            }
        }
        while (boxWidth <= WIDEST_BOX) {
            boolean boxed = roundsLeftInBox-- > 0;
            Solution solution = solver.solveRows(linear(boxed), deadline, wholeCost);
            if (solution.hasValues()) {
                cut(solution);
            }
            if (!boxed && solution.status() == Status.UNBOUNDED) {
                boxWidth = Math.max(10 * largestLimit(), boxWidth);
                roundsLeftInBox = ROUNDS_IN_A_BOX;
            } else if (!boxed) {
                dropIdleCuts(solution);
                return solution;
            } else if (solution.status() == Status.UNKNOWN) {
                return Solution.unknown(solution.note());
            } else if (solution.hasValues() && !broken.isEmpty()) {
                return Solution.judged(
                        Status.FEASIBLE, solution.exactObjective(), Decimals.ENDLESS.negate(), solution.values());
            } else {
                boxWidth *= 10;
                roundsLeftInBox = 0;
            }
        }
        return Solution.unknown("The cost kept falling as the variables grew to 10^15. Give them bounds.");
    }

    /** A few tangents may leave the cost without a least value. Then a box around the variables yields values to cut at. */
    private LinearModel linear(boolean boxed) {
        LinearModel linear = model.withoutConvexRows();
        cuts.forEach(cut -> linear.cover(cut.left, new Expression()));
        for (Variable variable : boxed ? model.decisions().toList() : List.<Variable>of()) {
            if (Double.isInfinite(variable.upper() - variable.lower()) && !model.isConvexCost(variable)) {
                linear.atMost(Expression.of(variable), centre(variable) + boxWidth);
                linear.atLeast(Expression.of(variable), centre(variable) - boxWidth);
            }
        }
        return linear;
    }

    private void cut(Solution solution) {
        // What the solver lets its own rows be broken by, one more row cannot mend.
        var allowed = new double[model.convexRows().size()];
        cuts.forEach(cut -> allowed[cut.row] = Math.max(allowed[cut.row], 2 * solution.value(cut.left)));
        List<ConvexRow.Cut> found =
                model.convexRows().stream().map(row -> row.cut(solution::value)).toList();
        broken.clear();
        for (int row = 0; row < found.size(); row++) {
            broken.set(
                    row,
                    found.get(row).excess()
                            > Math.max(allowed[row], found.get(row).tolerance()));
        }
        Stream<Integer> worstConstraints = broken.stream()
                .filter(row -> !isCost(row))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -found.get(row).excess()))
                .limit(MOST_CUTS_IN_A_ROUND);
        Stream.concat(broken.stream().filter(this::isCost).boxed(), worstConstraints)
                .forEach(row -> {
                    cuts.add(new KeptCut(found.get(row).left(), row));
                    model.convexRows().get(row).cost().furtherCuts(solution::value).stream()
                            .filter(left -> solution.value(left) > 0)
                            .forEach(left -> cuts.add(new KeptCut(left, row)));
                });
    }

    /** Only while the bound rises, so that the rounds cannot go in a circle. */
    private void dropIdleCuts(Solution solution) {
        if (solution.hasValues()
                && solution.bound() > bound + 1e-9 * Math.abs(solution.bound())
                && !model.hasIntegers()) {
            cuts.forEach(cut -> cut.idleRounds =
                    solution.value(cut.left) < -1e-7 * cut.left.sizeAt(solution::value) ? cut.idleRounds + 1 : 0);
            cuts.removeIf(cut -> cut.idleRounds > MOST_IDLE_ROUNDS);
        }
        bound = Math.max(bound, solution.bound());
    }

    private boolean isCost(int row) {
        return model.convexRows().get(row).limit().coefficients().keySet().stream()
                .anyMatch(model::isConvexCost);
    }

    private double largestLimit() {
        double largest = linear(false).rows().stream()
                .mapToDouble(row -> Math.abs(row.limit()))
                .reduce(0, Math::max);
        return largest == 0 ? 1 : largest;
    }

    private static double centre(Variable variable) {
        double middle = (variable.lower() + variable.upper()) / 2;
        return Double.isFinite(middle) ? middle : Math.max(variable.lower(), Math.min(variable.upper(), 0));
    }
}
