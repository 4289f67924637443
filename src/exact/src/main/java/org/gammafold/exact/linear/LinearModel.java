package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.linear.Row.Sense;

/** A mixed-integer linear minimisation that no solver owns. {@link LinearSolver} solves it. Not thread-safe. */
public final class LinearModel {

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Variable, Double> hints = new LinkedHashMap<>();
    private final List<String> relaxations = new ArrayList<>();
    /** Variables that are only held up from below, so that they are right only while something presses them down. */
    private final Set<Variable> ceilings = new HashSet<>();

    private Expression objective = new Expression();

    /** An empty model. */
    public LinearModel() {}

    /** A new variable that is 0 or 1. */
    public Variable binary(String name) {
        return variable(name, 0, 1, true);
    }

    /** A new variable with whole values. The bounds may be infinite. */
    public Variable integer(String name, double lower, double upper) {
        return variable(name, Math.ceil(lower), Math.floor(upper), true);
    }

    /** A new variable with any value between its bounds, which may be infinite. */
    public Variable continuous(String name, double lower, double upper) {
        return variable(name, lower, upper, false);
    }

    Variable variable(String name, double lower, double upper, boolean integer) {
        var variable = new Variable(variables.size(), name, lower, upper, integer);
        variables.add(variable);
        return variable;
    }

    /** Requires {@code left ≤ limit}. */
    public Row atMost(Expression left, double limit) {
        return row(left, Sense.AT_MOST, limit);
    }

    /** Requires {@code left ≥ limit}. */
    public Row atLeast(Expression left, double limit) {
        return row(left, Sense.AT_LEAST, limit);
    }

    /** Requires {@code left = value}. */
    public Row equal(Expression left, double value) {
        return row(left, Sense.EQUAL, value);
    }

    /** Sets the objective, in place of any earlier one. */
    public void minimize(Expression cost) {
        check(cost, Sense.AT_MOST);
        objective = cost.copy();
    }

    /**
     * What the terms cost at worst under a set. This adds the set's robust counterpart to the model. Minimise the
     * result or limit it with {@link #atMost}, alone or as part of a sum.
     *
     * @throws UnsupportedOperationException if the set has no linear counterpart for these terms
     */
    public Expression worstCase(UncertainTerms terms, UncertaintySet set) {
        return withExtra(terms, Counterparts.extra(this, terms.terms(), set));
    }

    /** The same for a globalized set, in a counterpart of the caller's choice. */
    public Expression worstCase(UncertainTerms terms, Globalized set, GlobalizedForm form) {
        return withExtra(terms, GlobalizedCounterpart.extra(this, terms.terms(), set, form));
    }

    private Expression withExtra(UncertainTerms terms, Expression extra) {
        if (extra.coefficients().isEmpty()) {
            return terms.nominal().add(extra);
        }
        return terms.nominal().add(ceiling("extra", extra, extra.isWhole()));
    }

    /**
     * An expression rounded up, as a score rounds each worst case. This matters where worst cases with a fractional Γ
     * are weighted or added up. It is used like the result of {@link #worstCase}.
     */
    public Expression roundUp(Expression value) {
        return value.isWhole() ? value.copy() : Expression.of(ceiling("rounded", value, true));
    }

    private Variable ceiling(String name, Expression value, boolean whole) {
        Variable ceiling = variable(name, Math.floor(value.lower()), Math.ceil(value.upper()), whole);
        atMost(value.copy().add(-1, ceiling), 0);
        ceilings.add(ceiling);
        return ceiling;
    }

    /** Suggests a variable's value in a good solution, from which the solver starts. Others may be left open. */
    public void hint(Variable variable, double value) {
        check(Expression.of(variable).add(value), Sense.EQUAL);
        hints.put(variable, value);
    }

    /** The variables, in the order they were made. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The constraints, in the order they were added. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** A copy of what is minimised. */
    public Expression objective() {
        return objective.copy();
    }

    /** The suggested values. */
    public Map<Variable, Double> hints() {
        return Collections.unmodifiableMap(hints);
    }

    /**
     * One sentence for each counterpart that only approximates its set, with its guarantee. If there is any, the
     * model's optimum is a lower bound and its solution may be worse than it says.
     */
    public List<String> relaxations() {
        return Collections.unmodifiableList(relaxations);
    }

    void noteRelaxation(String guarantee) {
        if (!relaxations.contains(guarantee)) {
            relaxations.add(guarantee);
        }
    }

    /** The model in the LP file format of CPLEX, which most solvers read. */
    public String toLp() {
        return new LpFormat(variables).write(objective, rows);
    }

    /** A copy that shares the variables, so that its solutions can be read with them. */
    /** A model with the same variables, rows, hints and objective, to which more can be added without changing this one. */
    public LinearModel copy() {
        LinearModel copy = withoutObjective();
        copy.hints.putAll(hints);
        copy.relaxations.addAll(relaxations);
        copy.ceilings.addAll(ceilings);
        copy.objective = objective;
        return copy;
    }

    LinearModel withoutObjective() {
        var copy = new LinearModel();
        copy.variables.addAll(variables);
        copy.rows.addAll(rows);
        copy.hints.putAll(hints);
        copy.ceilings.addAll(ceilings);
        return copy;
    }

    private Row row(Expression left, Sense sense, double limit) {
        check(left, sense);
        Expression moved = left.copy().add(-limit);
        var row = new Row(rows.size(), moved.coefficients(), sense, 0 - moved.constant());
        rows.add(row);
        return row;
    }

    private void check(Expression expression, Sense sense) {
        expression.coefficients().forEach((variable, coefficient) -> {
            if (variable.index() >= variables.size()
                    || !variables.get(variable.index()).equals(variable)) {
                throw new IllegalArgumentException(
                        "The variable (" + variable + ") belongs to another model. Create it with this one.");
            }
            if (ceilings.contains(variable) && sense != (coefficient > 0 ? Sense.AT_MOST : Sense.AT_LEAST)) {
                throw new IllegalArgumentException("A worst case can only be minimised or limited from above."
                        + " For a gain that may shrink, negate both of its values in the terms.");
            }
        });
    }
}
