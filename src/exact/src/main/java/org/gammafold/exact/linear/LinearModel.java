package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.linear.Row.Sense;
import org.jspecify.annotations.Nullable;

/** A mixed-integer linear minimisation that no solver owns. {@link LinearSolver} solves it. Not thread-safe. */
public final class LinearModel {

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Variable, Double> hints = new LinkedHashMap<>();
    private final List<String> relaxations = new ArrayList<>();
    private final Map<Variable, Ceiling> ceilings = new LinkedHashMap<>();
    private final List<ConvexRow> convexRows = new ArrayList<>();
    private final Set<Variable> convexCosts = new HashSet<>();
    private Expression objective = new Expression();
    private @Nullable String outOfRange;

    /** An empty model. */
    public LinearModel() {}

    /** A new variable that is 0 or 1. */
    public Variable binary(String name) {
        return variable(name, 0, 1, true);
    }

    /** A new variable with whole values. The bounds may be infinite. */
    public Variable integer(String name, double lower, double upper) {
        if (lower <= upper && Math.ceil(lower) > Math.floor(upper)) {
            throw new IllegalArgumentException(
                    "The integer variable (%s) has no whole value from %s to %s. Widen its bounds, or make it continuous."
                            .formatted(name, lower, upper));
        }
        return lower <= upper
                ? variable(name, Math.ceil(lower), Math.floor(upper), true)
                : variable(name, lower, upper, true);
    }

    /** A new variable with any value between its bounds, which may be infinite. */
    public Variable continuous(String name, double lower, double upper) {
        return variable(name, lower, upper, false);
    }

    Variable variable(String name, double lower, double upper, boolean integer) {
        var variable = new Variable(variables.size(), name, lower, upper, integer);
        variables.add(variable);
        checkRange(Math.max(lower, Math.min(upper, 0)), () -> "a bound of " + name);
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

    /** Requires {@code cost ≤ limit}, to one part in a million. The solver adds the cost's tangents as it needs them. */
    public void atMost(ConvexCost cost, Expression limit) {
        check(limit, Sense.AT_LEAST);
        convexRows.add(new ConvexRow(cost, limit.copy()));
    }

    /**
     * A convex cost as an expression, which is used like the result of {@link #worstCase}. It may also be the nominal or the worst
     * cost of an uncertain term.
     */
    public Expression convex(ConvexCost cost) {
        Variable value = continuous("convex cost", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        atMost(cost, Expression.of(value));
        convexCosts.add(value);
        return Expression.of(value);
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
        return worstCase(terms, set, () -> Counterparts.extra(this, terms.terms(), set));
    }

    /** The same for a globalized set, in a counterpart of the caller's choice. */
    public Expression worstCase(UncertainTerms terms, Globalized set, GlobalizedForm form) {
        return worstCase(terms, set, () -> GlobalizedCounterpart.extra(this, terms.terms(), set, form));
    }

    private Expression worstCase(UncertainTerms terms, UncertaintySet set, Supplier<Expression> counterpart) {
        checkConvexTerms(terms, set);
        int firstHelper = variables.size();
        Expression extra = counterpart.get();
        if (firstHelper == variables.size()) {
            return terms.nominal().add(extra);
        }
        var truth = new ExtraCost(terms.terms(), set);
        return terms.nominal().add(ceiling("extra", List.of(extra), extra.isWhole(), firstHelper, truth));
    }

    /**
     * An expression rounded up, as a score rounds each worst case. This matters where worst cases with a fractional Γ
     * are weighted or added up. It is used like the result of {@link #worstCase}.
     */
    public Expression roundUp(Expression value) {
        return value.isWhole()
                ? value.copy()
                : Expression.of(ceiling("rounded", List.of(value), true, variables.size(), null));
    }

    /** The greatest of some expressions, such as 0 and a time less its due time. It is used like the result of {@link #worstCase}. */
    public Expression greatest(List<Expression> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("A maximum needs at least one expression.");
        }
        return Expression.of(
                ceiling("greatest", values, values.stream().allMatch(Expression::isWhole), variables.size(), null));
    }

    private Variable ceiling(
            String name, List<Expression> pieces, boolean whole, int firstHelper, @Nullable ExtraCost truth) {
        pieces.forEach(piece -> check(piece, Sense.AT_MOST));
        IntFunction<BigDecimal> lower =
                index -> Decimals.of(variables.get(index).lower());
        IntFunction<BigDecimal> upper =
                index -> Decimals.of(variables.get(index).upper());
        List<DecimalSum> sums = pieces.stream().map(DecimalSum::of).toList();
        BigDecimal least = sums.stream()
                .map(sum -> sum.least(lower, upper))
                .reduce(BigDecimal::max)
                .orElseThrow();
        BigDecimal most = sums.stream()
                .map(sum -> sum.least(upper, lower))
                .reduce(BigDecimal::max)
                .orElseThrow();
        if (truth != null) {
            BigDecimal reached = truth.most(lower, upper);
            most = Decimals.isFinite(reached) ? reached.max(least) : most;
        }
        double from = Decimals.below(least);
        double to = Decimals.above(most);
        Variable ceiling = variable(name, whole ? Math.floor(from) : from, whole ? Math.ceil(to) : to, whole);
        pieces.forEach(piece -> atMost(piece.copy().add(-1, ceiling), 0));
        ceilings.put(
                ceiling,
                new Ceiling(ceiling, pieces.stream().map(Expression::copy).toList(), firstHelper, truth));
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
     * One sentence for each counterpart that only approximates its set, with its guarantee. If there is any and some of
     * your variables are continuous, the optimum is a lower bound and its solution may be worse than it says.
     */
    public List<String> relaxations() {
        return Collections.unmodifiableList(relaxations);
    }

    void noteRelaxation(String guarantee) {
        if (!relaxations.contains(guarantee)) {
            relaxations.add(guarantee);
        }
    }

    /**
     * The model in the LP file format of CPLEX, which most solvers read.
     *
     * @throws UnsupportedOperationException if it has a convex cost
     */
    public String toLp() {
        if (!convexRows.isEmpty()) {
            throw new UnsupportedOperationException(
                    "The model has a convex cost or a constraint that is met by cuts, which an LP file cannot hold.");
        }
        return new LpFormat(variables).write(objective, rows);
    }

    /** A model with the same variables, rows, hints and objective, to which more can be added without changing this one. */
    public LinearModel copy() {
        LinearModel copy = withoutObjective();
        copy.objective = objective;
        return copy;
    }

    LinearModel withoutObjective() {
        var copy = new LinearModel();
        copy.variables.addAll(variables);
        copy.rows.addAll(rows);
        copy.hints.putAll(hints);
        copy.relaxations.addAll(relaxations);
        copy.ceilings.putAll(ceilings);
        copy.convexRows.addAll(convexRows);
        copy.convexCosts.addAll(convexCosts);
        copy.outOfRange = outOfRange;
        return copy;
    }

    LinearModel withoutConvexRows() {
        LinearModel copy = copy();
        copy.convexRows.clear();
        return copy;
    }

    List<ConvexRow> convexRows() {
        return convexRows;
    }

    boolean isConvexCost(Variable variable) {
        return convexCosts.contains(variable);
    }

    boolean hasIntegers() {
        return variables.stream().anyMatch(Variable::isInteger);
    }

    long coefficientCount() {
        return rows.stream().mapToLong(row -> row.coefficients().size()).sum();
    }

    Collection<Ceiling> ceilings() {
        return ceilings.values();
    }

    /** The variables that the user made, from which all others follow. */
    Stream<Variable> decisions() {
        var derived = new BitSet();
        ceilings()
                .forEach(ceiling ->
                        derived.set(ceiling.firstHelper(), ceiling.variable().index() + 1));
        return variables.stream().filter(variable -> !derived.get(variable.index()));
    }

    boolean has(Variable variable) {
        return variable.index() < variables.size()
                && variables.get(variable.index()).equals(variable);
    }

    boolean has(Row row) {
        return row.index() < rows.size() && rows.get(row.index()).equals(row);
    }

    /** The same sum over this model's variables of the same indices. */
    Expression translate(Map<Variable, Double> coefficients) {
        var sum = new Expression();
        coefficients.forEach((variable, coefficient) -> sum.add(coefficient, variables.get(variable.index())));
        return sum;
    }

    /** Names a number that may have lost digits on its way into the model, so that nothing can be proven with it. */
    Optional<String> outOfRange() {
        double cost = objective.largestNumber();
        return Math.abs(cost) >= Decimals.RANGE
                ? Optional.of(tooLarge("a number of the objective", cost))
                : Optional.ofNullable(outOfRange);
    }

    static String tooLarge(String what, double number) {
        return ("In the linear model, %s (%s) is too large: from 2^53, about 9 × 10^15, whole numbers are no longer exact."
                        + " Use a coarser unit, and count times from the start of the plan.")
                .formatted(what, Decimals.print(number));
    }

    private void checkRange(double number, Supplier<String> what) {
        if (outOfRange == null && Math.abs(number) >= Decimals.RANGE) {
            outOfRange = tooLarge(what.get(), number);
        }
    }

    /** Requires {@code cost ≤ paid}. This row may press a convex cost up, as a tangent does, and a deviation from such a cost. */
    void cover(Expression cost, Expression paid) {
        Expression left = cost.copy().add(-1, paid);
        check(left, Sense.AT_MOST, ceilings::containsKey);
        addRow(left, Sense.AT_MOST, 0);
    }

    Row row(Expression left, Sense sense, double limit) {
        check(left, sense);
        return addRow(left, sense, limit);
    }

    private Row addRow(Expression left, Sense sense, double limit) {
        Expression moved = left.copy().add(-limit);
        var row = new Row(rows.size(), moved.coefficients(), sense, 0 - moved.constant());
        checkRange(left.largestNumber(), () -> "a number of row " + row.index());
        if (Math.abs(moved.largestNumber()) >= Decimals.RANGE
                && (left.upper() > row.upper() / 2 || left.lower() < row.lower() / 2)) {
            // A limit that is far out of reach only says that there is none.
            checkRange(
                    Math.abs(limit) >= Decimals.RANGE ? limit : row.limit(), () -> "the limit of row " + row.index());
        }
        rows.add(row);
        return row;
    }

    /** A higher nominal cost shrinks the deviation. That never lowers the total while no term strikes with more than its deviation. */
    private void checkConvexTerms(UncertainTerms terms, UncertaintySet set) {
        for (UncertainTerms.Term term : terms.terms()) {
            check(term.nominal(), Sense.AT_MOST, convexCosts::contains);
            check(term.nominal().copy().add(term.deviation()), Sense.AT_MOST, convexCosts::contains);
            if (!Counterparts.keepsWorstCosts(set)
                    && term.nominal().coefficients().keySet().stream().anyMatch(convexCosts::contains)) {
                throw new UnsupportedOperationException(
                        "A nominal cost that is convex cannot be used with the set (%s). Use a budget, categories, bands or a capped ellipsoid."
                                .formatted(set));
            }
        }
    }

    private void check(Expression expression, Sense sense) {
        check(expression, sense, variable -> ceilings.containsKey(variable) || convexCosts.contains(variable));
    }

    /** @param heldUp the variables that are right only while they are pressed down */
    private void check(Expression expression, Sense sense, Predicate<Variable> heldUp) {
        expression.coefficients().forEach((variable, coefficient) -> {
            if (!has(variable)) {
                throw new IllegalArgumentException(
                        "The variable (" + variable + ") belongs to another model. Create it with this one.");
            }
            if (heldUp.test(variable) && sense != (coefficient > 0 ? Sense.AT_MOST : Sense.AT_LEAST)) {
                throw new IllegalArgumentException("A worst case can only be minimised or limited from above."
                        + " For a gain that may shrink, negate both of its values in the terms.");
            }
        });
    }
}
