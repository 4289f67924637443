package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The values that each variable can still take, which the rules narrow in exact arithmetic. */
final class Domains {

    /** Two rules can narrow each other by one step a pass for ever, so the passes are limited. */
    private static final int MOST_PASSES = 8;

    private final DecimalModel model;
    private final BigDecimal[] lower;
    private final BigDecimal[] upper;
    private boolean narrowed;
    private long work;

    Domains(DecimalModel model) {
        this.model = model;
        lower = new BigDecimal[model.size()];
        upper = new BigDecimal[model.size()];
        for (Variable variable : model.source.variables()) {
            lower[variable.index()] = onStep(variable.index(), Decimals.of(variable.lower()), RoundingMode.CEILING);
            upper[variable.index()] = onStep(
                    variable.index(),
                    Decimals.of(variable.upper()),
                    model.decisions.get(variable.index()) ? RoundingMode.FLOOR : RoundingMode.CEILING);
        }
    }

    Domains(Domains other) {
        model = other.model;
        lower = other.lower.clone();
        upper = other.upper.clone();
    }

    BigDecimal lower(int variable) {
        return lower[variable];
    }

    BigDecimal upper(int variable) {
        return upper[variable];
    }

    BigDecimal width(int variable) {
        return upper[variable].subtract(lower[variable]);
    }

    boolean isFixed(int variable) {
        return lower[variable].compareTo(upper[variable]) == 0;
    }

    boolean decisionsAreFixed() {
        return model.decisions.stream().allMatch(this::isFixed);
    }

    BigDecimal least(DecimalSum sum) {
        return sum.least(this::lower, this::upper);
    }

    double[] lowerBounds() {
        return Arrays.stream(lower).mapToDouble(Decimals::below).toArray();
    }

    double[] upperBounds() {
        return Arrays.stream(upper).mapToDouble(Decimals::above).toArray();
    }

    /** How many terms have been looked at since this copy was made. */
    long work() {
        return work;
    }

    /** Takes the nearest value that is left. */
    void fix(int variable, BigDecimal value) {
        lower[variable] = value.max(lower[variable]).min(upper[variable]);
        upper[variable] = lower[variable];
    }

    void raiseLower(int variable, BigDecimal value) {
        BigDecimal rounded = onStep(variable, value, RoundingMode.CEILING);
        if (rounded.compareTo(lower[variable]) > 0) {
            lower[variable] = rounded;
            narrowed = true;
        }
    }

    void cutUpper(int variable, BigDecimal value) {
        BigDecimal rounded = onStep(variable, value, RoundingMode.FLOOR);
        if (rounded.compareTo(upper[variable]) < 0) {
            upper[variable] = rounded;
            narrowed = true;
        }
    }

    /**
     * Narrows the domains by the model's rules and further ones. If the decisions are then fixed, they keep all rules, and each
     * {@link Ceiling} has its true value as its lower bound.
     *
     * @return false if no values are left
     */
    boolean propagate(List<DecimalSum> further) {
        narrowed = true;
        for (int pass = 0; narrowed && (pass < MOST_PASSES || decisionsAreFixed()); pass++) {
            narrowed = false;
            work += lower.length;
            if (!applyAll(model.rules) || !raiseWorstCases() || !applyAll(further)) {
                return false;
            }
        }
        return true;
    }

    private boolean applyAll(List<DecimalSum> rules) {
        for (DecimalSum rule : rules) {
            if (!apply(rule)) {
                return false;
            }
        }
        return true;
    }

    private boolean raiseWorstCases() {
        for (Ceiling ceiling : model.worstCases) {
            ExtraCost extra = Objects.requireNonNull(ceiling.worstCase());
            int variable = ceiling.variable().index();
            work += 4L * extra.size();
            raiseLower(variable, extra.least(this::lower, this::upper));
            if (lower[variable].compareTo(upper[variable]) > 0) {
                return false;
            }
        }
        return true;
    }

    private boolean apply(DecimalSum rule) {
        work += rule.size();
        BigDecimal room = least(rule).negate();
        if (room.signum() < 0) {
            return false;
        }
        for (int term = 0; term < rule.size(); term++) {
            int variable = rule.variables[term];
            BigDecimal rate = rule.factors[term].abs();
            if (!isFixed(variable) && rate.multiply(width(variable)).compareTo(room) > 0) {
                BigDecimal reach = reach(room, rate, model.steps[variable] != null);
                boolean rises = rule.factors[term].signum() > 0;
                BigDecimal end = rises ? lower[variable].add(reach) : upper[variable].subtract(reach);
                if (Decimals.isFinite(end) && rises) {
                    cutUpper(variable, end);
                } else if (Decimals.isFinite(end)) {
                    raiseLower(variable, end);
                }
            }
        }
        return true;
    }

    private static BigDecimal reach(BigDecimal room, BigDecimal rate, boolean stepped) {
        return rate.compareTo(ONE) == 0 ? room : room.divide(rate, stepped ? 8 : 40, RoundingMode.CEILING);
    }

    private BigDecimal onStep(int variable, BigDecimal value, RoundingMode mode) {
        BigDecimal step = model.steps[variable];
        return step == null ? value : Decimals.roundTo(value, step, mode);
    }
}
