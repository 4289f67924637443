package org.gammafold.core.set;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.SquareSum;

/** Water filling, in exact arithmetic. Terms reach their caps in the order of deviation over cap, and the others share the rest. */
final class BoundedEllipsoidTracker extends CategoryTracker {

    private record Entry(int slot, BigDecimal deviation, BigDecimal cap) {}

    /** What the terms at their caps add, what they leave of Ω², and the squared deviations of the others. */
    private record Filling(BigDecimal capped, BigDecimal left, BigDecimal squares) {}

    private final BigDecimal squaredRadius;
    private final Map<String, BigDecimal> caps = new HashMap<>();
    private final Set<Entry> entries = new TreeSet<>((a, b) -> {
        int order = b.deviation().multiply(a.cap()).compareTo(a.deviation().multiply(b.cap()));
        return order != 0 ? order : Integer.compare(a.slot(), b.slot());
    });
    private BigDecimal squares = BigDecimal.ZERO;

    BoundedEllipsoidTracker(BoundedEllipsoid set) {
        squaredRadius = BigDecimal.valueOf(set.radius()).pow(2);
        set.bounds().forEach((category, bound) -> caps.put(category, BigDecimal.valueOf(bound)));
    }

    @Override
    void change(Term term, int sign) {
        var entry = new Entry(
                term.slot(), BigDecimal.valueOf(term.deviation()), caps.getOrDefault(term.category(), BigDecimal.ONE));
        if (term.deviation() > 0
                && entry.cap().signum() > 0
                && (sign > 0 ? entries.add(entry) : entries.remove(entry))) {
            squares = squares.add(entry.deviation().pow(2).multiply(BigDecimal.valueOf(sign)));
        }
    }

    /** In a unit in which the capped part is whole, rounding up the root changes nothing about rounding up the sum. */
    @Override
    public long extra() {
        Filling filling = fill();
        int decimals = Math.max(0, filling.capped().scale());
        BigInteger square = filling.left()
                .multiply(filling.squares())
                .movePointRight(2 * decimals)
                .setScale(0, RoundingMode.CEILING)
                .toBigInteger();
        return Costs.roundedUp(filling.capped().add(new BigDecimal(SquareSum.rootRoundedUp(square), decimals)));
    }

    /** A term that is not at its cap strikes with its deviation over this. */
    double level() {
        Filling filling = fill();
        return filling.left().signum() == 0
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(filling.squares().doubleValue() / filling.left().doubleValue());
    }

    private Filling fill() {
        var filling = new Filling(BigDecimal.ZERO, squaredRadius, squares);
        for (Entry entry : entries) {
            BigDecimal square = entry.deviation().pow(2);
            BigDecimal used = entry.cap().pow(2);
            if (square.multiply(filling.left()).compareTo(used.multiply(filling.squares())) <= 0) {
                break;
            }
            filling = new Filling(
                    filling.capped().add(entry.cap().multiply(entry.deviation())),
                    filling.left().subtract(used),
                    filling.squares().subtract(square));
        }
        return filling;
    }
}
