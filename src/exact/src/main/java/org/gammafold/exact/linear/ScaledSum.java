package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row or the objective of a {@link Relaxation}, while its numbers are made small. Its least value never rises. */
final class ScaledSum {

    /** A term this much smaller than the largest of its row is within a solver's tolerance, and is taken out. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final double NEGLIGIBLE_COST = 1e-8;

    private static final class Part {
        final Variable variable;
        final BigDecimal lower;
        final BigDecimal upper;
        /** What the factor is multiplied by to compare terms: 1 for an integer, whose every step counts. */
        final double weight;

        final double size;
        BigDecimal factor;

        Part(Variable variable, BigDecimal factor, double size) {
            this.variable = variable;
            this.factor = factor;
            this.size = size;
            lower = Decimals.of(variable.lower());
            upper = Decimals.of(variable.upper());
            weight = variable.isInteger() ? 1 : size;
        }

        double magnitude() {
            return Math.abs(factor.doubleValue()) * weight;
        }

        BigDecimal least(BigDecimal times) {
            return times.multiply(times.signum() > 0 ? lower : upper);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private BigDecimal constant;
    private boolean hasUserContinuous;
    private boolean loosened;

    ScaledSum(BigDecimal constant) {
        this.constant = constant;
    }

    void addConstant(BigDecimal value) {
        constant = constant.add(value);
    }

    void add(Variable variable, BigDecimal factor, double size, boolean userContinuous) {
        parts.add(new Part(variable, factor, size));
        hasUserContinuous |= userContinuous;
    }

    BigDecimal constant() {
        return constant;
    }

    Expression terms() {
        var terms = new Expression();
        parts.forEach(part -> terms.add(part.factor.doubleValue(), part.variable));
        return terms;
    }

    double largestTerm() {
        return parts.stream()
                .mapToDouble(part -> Math.abs(part.factor.doubleValue()) * part.size)
                .max()
                .orElse(0);
    }

    /** Whether it now allows values that it did not. */
    boolean isLoosened() {
        return loosened;
    }

    boolean mirrors(ScaledSum other) {
        return parts.size() == other.parts.size()
                && constant.add(other.constant).signum() == 0
                && IntStream.range(0, parts.size())
                        .allMatch(term -> parts.get(term).variable.equals(other.parts.get(term).variable)
                                && parts.get(term)
                                                .factor
                                                .add(other.parts.get(term).factor)
                                                .signum()
                                        == 0);
    }

    /**
     * Restates the rule that this is at most 0.
     *
     * @param far a limit this many times past the likely values of the terms is left out
     * @return whether any rule is left
     */
    boolean fitAsRow(boolean anyWholeNumbers, double far) {
        BigDecimal most = constant;
        for (Part part : parts) {
            most = most.subtract(part.least(part.factor.negate()));
        }
        if (most.signum() <= 0) {
            return false;
        }
        if (largest() > Relaxation.LARGEST && Decimals.isFinite(most)) {
            shrinkSwitches(most);
        }
        BigDecimal common = commonFactor(anyWholeNumbers);
        if (common != null) {
            parts.forEach(part -> part.factor = part.factor.divide(common));
            constant = constant.divide(common, 0, RoundingMode.CEILING);
        } else {
            coarsen();
        }
        boolean farOff = !parts.isEmpty() && Math.abs(constant.doubleValue()) > far * parts.size() * largestTerm();
        loosened |= farOff;
        return !farOff && Decimals.isFinite(constant);
    }

    /** Divides the terms, but not the constant, by a unit, which it returns. */
    BigDecimal divideForObjective(boolean anyWholeNumbers) {
        BigDecimal common = commonFactor(anyWholeNumbers);
        double largest = largest();
        BigDecimal unit = common != null ? common : Decimals.powerOfTen(largest / Relaxation.LARGEST);
        if (common == null) {
            parts.stream()
                    .filter(part ->
                            part.magnitude() < NEGLIGIBLE_COST * largest && Decimals.isFinite(part.least(part.factor)))
                    .forEach(part -> change(part, ZERO));
        }
        parts.forEach(part -> part.factor = part.factor.divide(unit));
        return unit;
    }

    /** A binary variable that switches the rule off needs no larger a factor than does that. */
    private void shrinkSwitches(BigDecimal most) {
        for (Part part : parts) {
            BigDecimal spare = part.factor.abs().subtract(most);
            if (part.variable.isBinary() && spare.signum() > 0) {
                boolean offAtZero = part.factor.signum() > 0;
                constant = offAtZero ? constant.add(spare) : constant;
                part.factor = offAtZero ? most : most.negate();
            }
        }
    }

    /** What divides all factors into whole numbers that are small enough; null if nothing does. */
    private @Nullable BigDecimal commonFactor(boolean anySize) {
        if (!parts.stream().allMatch(part -> part.variable.isInteger())) {
            return null;
        }
        BigDecimal common = parts.stream().map(part -> part.factor).reduce(ZERO, Decimals::gcd);
        if (common.signum() == 0) {
            return ONE;
        }
        return largest() <= (anySize ? Decimals.RANGE : Relaxation.LARGEST) * common.doubleValue() ? common : null;
    }

    private void coarsen() {
        double largest = largest();
        boolean allIntegers = parts.stream().allMatch(part -> part.variable.isInteger());
        boolean rescale = allIntegers || largest > Relaxation.LARGEST || largest < 1;
        BigDecimal unit = rescale ? Decimals.powerOfTen(largest / Relaxation.LARGEST) : ONE;
        for (Part part : parts) {
            if (rescale && !hasUserContinuous && part.variable.isInteger() && Decimals.isFinite(part.lower)) {
                change(part, Decimals.roundTo(part.factor, unit, RoundingMode.FLOOR));
            } else if (part.magnitude() < NEGLIGIBLE * largest) {
                change(part, ZERO);
            }
            part.factor = part.factor.divide(unit);
        }
        parts.removeIf(part -> part.factor.signum() == 0);
        constant = constant.divide(unit);
        if (parts.stream()
                .allMatch(part ->
                        part.variable.isInteger() && part.factor.remainder(ONE).signum() == 0)) {
            constant = Decimals.ceil(constant);
        }
    }

    /** The least of what the term loses goes into the constant, which may become endless. */
    private void change(Part part, BigDecimal factor) {
        BigDecimal lost = part.factor.subtract(factor);
        loosened |= lost.signum() != 0;
        constant = constant.add(part.least(lost));
        part.factor = factor;
    }

    private double largest() {
        return parts.stream().mapToDouble(Part::magnitude).max().orElse(0);
    }
}
