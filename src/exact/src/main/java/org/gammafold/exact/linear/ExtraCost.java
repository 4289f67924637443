package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The extra cost of uncertain terms as their set computes it, which no solver's tolerance touches. */
final class ExtraCost {

    /** The digits of a long that the largest deviation is scaled to fill. */
    private static final int DIGITS = 18;

    /** Nearly one unit of the last digit. Without it, a value that was rounded up is a lower bound that rounds up alike. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.999999");

    private final List<Term> terms;
    private final List<DecimalSum> deviations;
    private final UncertaintySet set;

    ExtraCost(List<Term> terms, UncertaintySet set) {
        this.terms = terms;
        this.set = set;
        deviations = terms.stream().map(term -> DecimalSum.of(term.deviation())).toList();
    }

    int size() {
        return terms.size();
    }

    /** What the whole helper variables of the counterpart can be counted in. */
    BigDecimal unit() {
        BigDecimal unit = ZERO;
        for (DecimalSum deviation : deviations) {
            unit = Arrays.stream(deviation.factors).reduce(Decimals.gcd(unit, deviation.constant), Decimals::gcd);
        }
        boolean hasReserve = set instanceof Globalized || set instanceof GlobalizedSize;
        return hasReserve || unit.signum() == 0 ? ONE : unit;
    }

    /** A value that the extra cost does not go below within the bounds. Where they fix the terms, it is the extra cost. */
    BigDecimal least(IntFunction<BigDecimal> lower, IntFunction<BigDecimal> upper) {
        return isMonotone() || presenceIsFixed(lower, upper) ? at(lower, upper, ROUNDING) : ZERO;
    }

    /** A value that the extra cost does not go above within the bounds. */
    BigDecimal most(IntFunction<BigDecimal> lower, IntFunction<BigDecimal> upper) {
        return isMonotone() ? at(upper, lower, ZERO) : Decimals.ENDLESS;
    }

    /** Under a risk of a half or more, one more term can lower Γ. */
    private boolean isMonotone() {
        return !(set instanceof RiskBudget);
    }

    private boolean presenceIsFixed(IntFunction<BigDecimal> lower, IntFunction<BigDecimal> upper) {
        return terms.stream()
                .map(Term::presence)
                .allMatch(on -> on == null || lower.apply(on.index()).compareTo(upper.apply(on.index())) == 0);
    }

    /** A set works in whole numbers, so the deviations go in with as many decimals as fit. */
    private BigDecimal at(IntFunction<BigDecimal> near, IntFunction<BigDecimal> far, BigDecimal deduction) {
        var present = new ArrayList<Term>();
        var values = new ArrayList<BigDecimal>();
        BigDecimal largest = ZERO;
        for (int index = 0; index < terms.size(); index++) {
            Variable presence = terms.get(index).presence();
            if (presence == null || near.apply(presence.index()).signum() > 0) {
                BigDecimal value = deviations.get(index).least(near, far).max(ZERO);
                present.add(terms.get(index));
                values.add(value);
                largest = largest.max(value);
            }
        }
        if (largest.signum() == 0 || !Decimals.isFinite(largest)) {
            return largest;
        }
        for (int decimals = Math.min(DIGITS, DIGITS - largest.precision() + largest.scale()); ; decimals--) {
            try {
                WorstCaseTracker tracker = finer(Math.max(0, decimals)).tracker();
                for (int slot = 0; slot < values.size(); slot++) {
                    long scaled = Decimals.ceil(values.get(slot).movePointRight(decimals))
                            .longValueExact();
                    tracker.put(slot, scaled, present.get(slot).category());
                }
                return BigDecimal.valueOf(tracker.extra())
                        .subtract(deduction)
                        .max(ZERO)
                        .movePointLeft(decimals);
            } catch (ArithmeticException e) {
                // The sum does not fit a long, so the next turn takes one decimal fewer.
            }
        }
    }

    private UncertaintySet finer(int decimals) {
        long factor = BigInteger.TEN.pow(decimals).longValueExact();
        if (set instanceof Globalized globalized) {
            return new Globalized(
                    globalized.most(),
                    globalized.covered(),
                    globalized.reserve().times(factor));
        }
        if (set instanceof GlobalizedSize size) {
            return new GlobalizedSize(
                    size.most(),
                    size.minScale(),
                    size.maxScale(),
                    size.reserve().times(factor));
        }
        return set;
    }
}
