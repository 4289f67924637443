package org.gammafold.core.set;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gammafold.core.internal.Costs;

/** A budget's extra cost at the worst scale of a {@link GlobalizedSize}. */
final class ScaleTracker implements WorstCaseTracker {

    /** The worst scale, as the quotient {@code growth / divisor} above the least one, with the extra cost there. */
    record Worst(BigDecimal growth, BigDecimal divisor, long extra, BigDecimal reserveTimesDivisor) {

        double aboveLeast() {
            return growth.divide(divisor, MathContext.DECIMAL64).doubleValue();
        }

        double reserve() {
            return reserveTimesDivisor.divide(divisor, MathContext.DECIMAL64).doubleValue();
        }
    }

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final BudgetTracker budget;
    private final Reserve reserve;
    private final BigDecimal least;
    private final BigDecimal range;
    private long lastTotal;
    private long lastExtra;

    ScaleTracker(GlobalizedSize set) {
        budget = new BudgetTracker(set.most());
        reserve = set.reserve();
        least = BigDecimal.valueOf(set.minScale());
        range = BigDecimal.valueOf(set.maxScale()).subtract(least);
    }

    @Override
    public void put(int slot, long deviation, String category) {
        budget.put(slot, deviation, category);
    }

    @Override
    public void remove(int slot) {
        budget.remove(slot);
    }

    @Override
    public long extra() {
        long total = budget.extra();
        if (total != lastTotal) {
            lastExtra = worst().extra();
            lastTotal = total;
        }
        return lastExtra;
    }

    Worst worst() {
        var total = BigDecimal.valueOf(budget.extra());
        if (reserve.shape() == Reserve.Shape.TABLE) {
            return worstListed(total);
        }
        BigDecimal twiceRate = reserve.at(1).multiply(TWO);
        if (reserve.shape() == Reserve.Shape.QUADRATIC && total.compareTo(twiceRate.multiply(range)) < 0) {
            return at(total, total, twiceRate, total.pow(2).multiply(new BigDecimal("0.5")));
        }
        BigDecimal growth = total.multiply(range).compareTo(reserve.at(range)) > 0 ? range : BigDecimal.ZERO;
        return at(total, growth, BigDecimal.ONE, reserve.at(growth));
    }

    private Worst worstListed(BigDecimal total) {
        var length = BigDecimal.valueOf(reserve.length());
        int worst = 0;
        var most = BigDecimal.ZERO;
        for (int entry = 1; entry <= reserve.length(); entry++) {
            BigDecimal gain = total.multiply(range)
                    .multiply(BigDecimal.valueOf(entry))
                    .subtract(reserve.at(entry).multiply(length));
            if (gain.compareTo(most) > 0) {
                most = gain;
                worst = entry;
            }
        }
        return at(
                total,
                range.multiply(BigDecimal.valueOf(worst)),
                length,
                reserve.at(worst).multiply(length));
    }

    private Worst at(BigDecimal total, BigDecimal growth, BigDecimal divisor, BigDecimal reserveTimesDivisor) {
        BigDecimal extra = least.multiply(divisor).add(growth).multiply(total).subtract(reserveTimesDivisor);
        return new Worst(
                growth, divisor, Costs.roundedUp(extra.divide(divisor, 0, RoundingMode.CEILING)), reserveTimesDivisor);
    }
}
