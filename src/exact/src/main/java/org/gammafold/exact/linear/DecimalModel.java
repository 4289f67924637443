package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.exact.linear.Row.Sense;
import org.jspecify.annotations.Nullable;

/** A {@link LinearModel} in exact arithmetic. Every row is a sum that must be at most 0. */
final class DecimalModel {

    /** A step finer than this comes from numbers such as a third, and is of no use. */
    private static final BigDecimal FINEST_STEP = new BigDecimal("1e-7");

    /** The share of a row's largest number that is forgiven if the row holds a rounded one, such as a third. */
    private static final BigDecimal NOISE = new BigDecimal("1e-14");

    final LinearModel source;
    /** The rows on which a plan is judged. */
    final List<DecimalSum> rules = new ArrayList<>();
    /** The rows of the robust counterparts, for which an {@link ExtraCost} stands in when a plan is judged. */
    final List<DecimalSum> counterparts = new ArrayList<>();
    /** The variables that the user made. All others follow from them. */
    final BitSet decisions = new BitSet();
    /** Some optimum has each variable at a multiple of its step; null where it can take any value. */
    final @Nullable BigDecimal[] steps;

    final List<Ceiling> worstCases = new ArrayList<>();
    final DecimalSum objective;

    DecimalModel(LinearModel source) {
        this.source = source;
        List<Variable> variables = source.variables();
        steps = new BigDecimal[variables.size()];
        source.decisions().forEach(variable -> decisions.set(variable.index()));
        variables.forEach(variable -> steps[variable.index()] = variable.isInteger() ? ONE : null);
        var helpers = new BitSet();
        for (Ceiling ceiling : source.ceilings()) {
            helpers.set(ceiling.firstHelper(), ceiling.variable().index());
            findSteps(ceiling);
        }
        for (Row row : source.rows()) {
            DecimalSum sum = DecimalSum.of(row.coefficients(), -row.limit());
            List<DecimalSum> kind = Arrays.stream(sum.variables).anyMatch(helpers::get) ? counterparts : rules;
            BigDecimal forgiven = noise(sum).negate();
            if (row.sense() != Sense.AT_LEAST) {
                kind.add(sum.plus(forgiven));
            }
            if (row.sense() != Sense.AT_MOST) {
                kind.add(sum.negated().plus(forgiven));
            }
        }
        objective = withoutCommonCosts(source.objective());
    }

    int size() {
        return steps.length;
    }

    boolean isContinuousDecision(int variable) {
        return decisions.get(variable) && steps[variable] == null;
    }

    /** What the objective moves in; null if that is not known, or very fine. */
    @Nullable
    BigDecimal objectiveStep() {
        return usable(objective.step(steps));
    }

    private void findSteps(Ceiling ceiling) {
        int own = ceiling.variable().index();
        ExtraCost worstCase = ceiling.worstCase();
        if (worstCase != null) {
            worstCases.add(ceiling);
            BigDecimal unit = worstCase.unit();
            for (Variable helper : source.variables().subList(ceiling.firstHelper(), own)) {
                if (helper.isInteger() && (helper.upper() > 1 || helper.upper() == 0)) {
                    steps[helper.index()] = unit;
                }
            }
        }
        BigDecimal step = ZERO;
        for (Expression piece : ceiling.pieces()) {
            DecimalSum sum = DecimalSum.of(piece);
            BigDecimal next = sum.step(steps);
            if (next == null) {
                return;
            }
            step = Decimals.gcd(Decimals.gcd(step, next), sum.constant);
        }
        if (usable(step) != null
                && (!ceiling.variable().isInteger() || step.remainder(ONE).signum() == 0)) {
            steps[own] = step;
        }
    }

    private static @Nullable BigDecimal usable(@Nullable BigDecimal step) {
        return step == null || step.compareTo(FINEST_STEP) < 0 ? null : step;
    }

    private static BigDecimal noise(DecimalSum sum) {
        BigDecimal largest = sum.constant.abs();
        boolean rounded = isRounded(sum.constant);
        for (BigDecimal factor : sum.factors) {
            largest = largest.max(factor.abs());
            rounded |= isRounded(factor);
        }
        return rounded ? largest.multiply(NOISE).min(FINEST_STEP) : ZERO;
    }

    private static boolean isRounded(BigDecimal number) {
        return number.scale() >= 7 && number.precision() >= 15;
    }

    /** Where a fixed number of some variables is chosen, what the cheapest of them costs is a constant. */
    private DecimalSum withoutCommonCosts(Expression cost) {
        DecimalSum plain = DecimalSum.of(cost);
        if (cost.coefficients().values().stream().allMatch(factor -> Math.abs(factor) <= Relaxation.LARGEST)) {
            return plain;
        }
        var factors = new BigDecimal[size()];
        Arrays.fill(factors, ZERO);
        IntStream.range(0, plain.size()).forEach(term -> factors[plain.variables[term]] = plain.factors[term]);
        BigDecimal constant = plain.constant;
        for (Row row : source.rows()) {
            if (row.sense() == Sense.EQUAL && row.isCount()) {
                int[] members = row.coefficients().keySet().stream()
                        .mapToInt(Variable::index)
                        .toArray();
                if (Arrays.stream(members).allMatch(decisions::get)) {
                    BigDecimal common = Arrays.stream(members)
                            .mapToObj(member -> factors[member])
                            .reduce(BigDecimal::min)
                            .orElse(ZERO);
                    Arrays.stream(members).forEach(member -> factors[member] = factors[member].subtract(common));
                    constant = constant.add(common.multiply(Decimals.of(row.limit())));
                }
            }
        }
        int[] used = IntStream.range(0, size())
                .filter(variable -> factors[variable].signum() != 0)
                .toArray();
        return new DecimalSum(
                used,
                Arrays.stream(used).mapToObj(variable -> factors[variable]).toArray(BigDecimal[]::new),
                constant);
    }
}
