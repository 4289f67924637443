package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;

/**
 * A cost Σ max(pieces), in which every piece is affine in the same {@link Factors}. One scenario must serve all maxima, so
 * adding up the worst case of each is too pessimistic. Not thread-safe.
 */
public final class SumOfMaxima {

    private final FactorSet factors;
    private final List<List<Affine>> maxima = new ArrayList<>();
    private Affine linear = Affine.of(0);

    /** A sum with no terms yet. */
    public SumOfMaxima(Factors factors) {
        this(new BudgetedBox(factors));
    }

    /** The same, over an ellipsoid, a polytope or lists of scenarios. */
    public SumOfMaxima(FactorSet factors) {
        this.factors = factors;
    }

    /** Adds the greatest of these pieces. A single piece is a plain cost. */
    public SumOfMaxima add(Affine... pieces) {
        if (pieces.length == 0) {
            throw new IllegalArgumentException("A maximum needs at least one piece.");
        }
        for (Affine piece : pieces) {
            checkFactors(piece);
        }
        if (pieces.length == 1) {
            linear = linear.plus(pieces[0]);
        } else {
            maxima.add(List.of(pieces));
        }
        return this;
    }

    /** Adds a constraint on the same factors to a model: {@code value ≤ limit} in every scenario. */
    public void requireAtMost(LinearModel model, Affine value, double limit) {
        checkFactors(value);
        factors.requireAtMost(model, value, Expression.of(limit));
    }

    /**
     * Minimises the model's objective plus the worst case of this sum. The model stays as it is.
     *
     * @throws UnsupportedOperationException before solving, if the method would need too large a model or cannot work on the set
     */
    public MaximaResult minimize(LinearModel model, Method method, LinearSolver solver, Deadline deadline) {
        var minimisation = new Minimisation(this, model, solver, deadline);
        return method.cuts() ? minimisation.byCuts(method) : minimisation.atOnce(method);
    }

    /**
     * Adds a method's rows to a model, and returns an expression that is at least the worst case. Minimise it, or limit it from
     * above.
     *
     * @throws UnsupportedOperationException for a method that cuts, or one that would need too large a model
     */
    public Expression worstCase(LinearModel model, Method method) {
        var rows = new Reformulation(this, model);
        rows.addAll(method, () -> false);
        return model.greatest(List.of(rows.total()));
    }

    /**
     * The true robust value of this sum at given values of the variables, with its scenario.
     *
     * @param solver used only for a polytope, or a budget with more than 20,000 vertices and combinations of pieces
     * @return empty if the deadline came first, or the solver could not prove which scenario is the worst
     */
    public Optional<Scenario> trueValue(ToDoubleFunction<Variable> values, LinearSolver solver, Deadline deadline) {
        FixedSum fixed = FixedSum.of(this, values);
        return factors.worst(fixed, solver, deadline)
                .map(scenario -> new Scenario(
                        fixed.in(scenario), Arrays.stream(scenario).boxed().toList()));
    }

    FactorSet factors() {
        return factors;
    }

    Affine linear() {
        return linear;
    }

    List<List<Affine>> maxima() {
        return maxima;
    }

    private void checkFactors(Affine piece) {
        if (!piece.slopes().isEmpty() && piece.slopes().lastKey() >= factors.count()) {
            throw new IllegalArgumentException("The factor (%d) does not exist: there are %d, counted from 0."
                    .formatted(piece.slopes().lastKey(), factors.count()));
        }
    }
}
