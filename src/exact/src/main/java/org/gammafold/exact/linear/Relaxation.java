package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model restated in numbers so small that a solver's tolerances cannot cut a solution off. Variables are counted from an
 * origin in a unit of their own, and rows are divided by their common factor. What is still too large is rounded outwards, so
 * the optimum here is a lower bound whatever the original numbers were.
 */
final class Relaxation {

    /** The largest coefficient, and the widest integer variable, that a floating-point solver is given. */
    static final double LARGEST = 1e5;

    /** The share of the objective's size by which such a solver's bound is lowered. */
    private static final double MARGIN = 1e-7;

    private static final double CONTINUOUS_SIZE = 1e3;
    /** A bound or a limit this many times past the likely values is left out. */
    private static final double FAR = 1e4;

    /** The original variable is {@code origin + unit × variable}, and the new one is likely to be at most {@code size}. */
    private record Column(Variable variable, BigDecimal origin, BigDecimal unit, double size, boolean userContinuous) {}

    final LinearModel model = new LinearModel();
    private final Domains domains;
    private final boolean forExactSolver;
    private final @Nullable Column[] columns;
    private final BigDecimal objectiveOrigin;
    private final BigDecimal objectiveUnit;
    private final double objectiveSize;
    private boolean loosened;

    /** @param forExactSolver whether rows of whole numbers may keep coefficients of any size */
    Relaxation(DecimalModel original, Domains domains, List<DecimalSum> further, boolean forExactSolver) {
        this.domains = domains;
        this.forExactSolver = forExactSolver;
        columns = new Column[original.size()];
        var magnitudes = new Magnitudes(
                original.source,
                domains.lowerBounds(),
                domains.upperBounds(),
                variable -> !original.decisions.get(variable)
                        || (original.steps[variable] != null
                                && domains.width(variable).doubleValue() <= LARGEST));
        for (int variable = 0; variable < columns.length; variable++) {
            columns[variable] = domains.isFixed(variable) ? null : column(original, variable, magnitudes);
        }
        Stream.of(original.rules, original.counterparts, further).forEach(this::addRows);
        ScaledSum cost = restate(original.objective);
        objectiveUnit = cost.divideForObjective(forExactSolver);
        objectiveOrigin = cost.constant();
        objectiveSize = cost.largestTerm();
        model.minimize(cost.terms());
        original.source.hints().forEach((variable, value) -> {
            Column column = columns[variable.index()];
            if (column != null) {
                double hinted = (value - column.origin.doubleValue()) / column.unit.doubleValue();
                model.hint(
                        column.variable, Math.max(column.variable.lower(), Math.min(column.variable.upper(), hinted)));
            }
        });
    }

    /** Whether solving this is likely to settle the original, as nothing was rounded and the margin is below one unit. */
    boolean isFaithful() {
        return !loosened
                && (forExactSolver
                        || objectiveScale().doubleValue() * MARGIN
                                < 0.1 * objectiveUnit.max(ONE).doubleValue());
    }

    /** The size of the objective's largest term, in the original's units. */
    BigDecimal objectiveScale() {
        return BigDecimal.valueOf(objectiveSize).multiply(objectiveUnit);
    }

    /** The lower bound on the original's objective that follows from a solver's bound here. */
    BigDecimal bound(Solution solution) {
        double claimed = solution.bound();
        if (claimed == Double.NEGATIVE_INFINITY) {
            return Decimals.ENDLESS.negate();
        }
        double margin = forExactSolver ? 0 : MARGIN * (Math.abs(claimed) + objectiveSize);
        return Decimals.of(claimed - margin).multiply(objectiveUnit).add(objectiveOrigin);
    }

    /** An original variable's value, if the solver had to keep it on its step. */
    Optional<BigDecimal> steppedValue(int variable, Solution solution) {
        Column column = columns[variable];
        return column == null || !column.variable.isInteger()
                ? Optional.empty()
                : Optional.of(Decimals.of(solution.value(column.variable))
                        .multiply(column.unit)
                        .add(column.origin));
    }

    /** An original variable's value, to within the solver's tolerance. */
    BigDecimal roughValue(int variable, Solution solution) {
        Column column = columns[variable];
        return column == null
                ? domains.lower(variable)
                : Decimals.of(solution.value(column.variable))
                        .multiply(column.unit)
                        .add(column.origin);
    }

    private Column column(DecimalModel original, int index, Magnitudes magnitudes) {
        BigDecimal step = original.steps[index];
        double size = magnitudes.size(index);
        BigDecimal origin = domains.width(index).doubleValue() <= FAR * size
                ? domains.lower(index)
                : ZERO.max(domains.lower(index)).min(domains.upper(index));
        boolean integer = step != null && size <= LARGEST * step.doubleValue();
        loosened |= step != null && !integer;
        BigDecimal unit = step != null && integer
                ? step
                : size >= 1 && size <= LARGEST ? ONE : Decimals.powerOfTen(size / CONTINUOUS_SIZE);
        size = Math.max(1, size / unit.doubleValue());
        double reach = Math.max(LARGEST, FAR * size);
        double lower = Decimals.below(domains.lower(index).subtract(origin).divide(unit));
        double upper = Decimals.above(domains.upper(index).subtract(origin).divide(unit));
        Variable variable = model.variable(
                original.source.variables().get(index).name(),
                lower < -reach ? Double.NEGATIVE_INFINITY : lower,
                upper > reach ? Double.POSITIVE_INFINITY : upper,
                integer);
        return new Column(variable, origin, unit, size, original.isContinuousDecision(index));
    }

    /** An equation arrives as two rows, which are joined again if neither had to change. */
    private void addRows(List<DecimalSum> rows) {
        ScaledSum waiting = null;
        for (DecimalSum row : rows) {
            ScaledSum next = restate(row);
            boolean needed = next.fitAsRow(forExactSolver, FAR);
            loosened |= next.isLoosened();
            if (needed && waiting != null && next.mirrors(waiting)) {
                model.equal(waiting.terms(), -waiting.constant().doubleValue());
                waiting = null;
            } else if (needed) {
                addRow(waiting);
                waiting = next;
            }
        }
        addRow(waiting);
    }

    private void addRow(@Nullable ScaledSum row) {
        if (row != null) {
            model.atMost(row.terms(), Decimals.above(row.constant().negate()));
        }
    }

    private ScaledSum restate(DecimalSum sum) {
        var restated = new ScaledSum(sum.constant);
        for (int term = 0; term < sum.size(); term++) {
            Column column = columns[sum.variables[term]];
            BigDecimal factor = sum.factors[term];
            restated.addConstant(factor.multiply(column == null ? domains.lower(sum.variables[term]) : column.origin));
            if (column != null) {
                restated.add(column.variable, factor.multiply(column.unit), column.size, column.userContinuous);
            }
        }
        return restated;
    }
}
