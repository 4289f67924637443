package org.gammafold.core.set;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.gammafold.core.set.internal.LargestDeviations;

/**
 * The most of (the k largest deviations) − f(k). Deviations are whole, so f and its steps can be rounded down. Under a convex
 * reserve k moves from where it was; otherwise every k is tried.
 */
final class GlobalizedTracker extends SplitTracker {

    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private final Globalized set;
    private final boolean convex;
    private long[] reserves = {0};
    private long[] steps = {0};
    private int struck;

    GlobalizedTracker(Globalized set) {
        super(new LargestDeviations());
        this.set = set;
        convex = set.isConvex();
    }

    @Override
    public long extra() {
        int count = struck();
        return deviations.upperSum() - reserves[count];
    }

    /** The worst k. */
    int struck() {
        int limit = Math.min(set.most(), deviations.count());
        tabulate(limit);
        if (convex) {
            walk(limit);
        } else {
            scan(limit);
        }
        return struck;
    }

    private void walk(int limit) {
        struck = Math.min(struck, limit);
        deviations.splitAt(struck);
        while (struck > 0 && deviations.smallestUpper() <= steps[struck]) {
            deviations.splitAt(--struck);
        }
        while (struck < limit && deviations.largestLower() > steps[struck + 1]) {
            deviations.splitAt(++struck);
        }
    }

    private void scan(int limit) {
        long best = 0;
        struck = 0;
        for (int k = 1; k <= limit; k++) {
            deviations.splitAt(k);
            long gain = deviations.upperSum() - reserves[k];
            if (gain > best || (gain == best && hasLessFraction(k, struck))) {
                best = gain;
                struck = k;
            }
        }
        deviations.splitAt(struck);
    }

    /** Of two counts that round to the same cost, the one that is worse before rounding. */
    private boolean hasLessFraction(int count, int other) {
        return set.exactReserve(count)
                        .remainder(BigDecimal.ONE)
                        .compareTo(set.exactReserve(other).remainder(BigDecimal.ONE))
                < 0;
    }

    private void tabulate(int limit) {
        int known = reserves.length;
        if (limit >= known) {
            int length = Math.min(set.most(), 2 * limit) + 1;
            reserves = Arrays.copyOf(reserves, length);
            steps = Arrays.copyOf(steps, length);
            for (int k = known; k < length; k++) {
                reserves[k] = roundedDown(set.exactReserve(k));
                steps[k] = roundedDown(set.exactStep(k));
            }
        }
    }

    private static long roundedDown(BigDecimal value) {
        return value.min(LARGEST).setScale(0, RoundingMode.FLOOR).longValueExact();
    }
}
