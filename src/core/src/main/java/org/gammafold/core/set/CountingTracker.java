package org.gammafold.core.set;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.DecimalShare;
import org.gammafold.core.set.internal.LargestDeviations;
import org.jspecify.annotations.Nullable;

/** A budget whose Γ follows from the number of terms, those that cannot deviate included. */
final class CountingTracker implements WorstCaseTracker {

    private record Gamma(int whole, DecimalShare fraction) {}

    private final IntToDoubleFunction gammaFor;
    private final LargestDeviations deviations = new LargestDeviations();
    private final BitSet taken = new BitSet();
    private @Nullable Gamma[] byCount = new Gamma[8];
    private int count;

    CountingTracker(IntToDoubleFunction gammaFor) {
        this.gammaFor = gammaFor;
    }

    @Override
    public void put(int slot, long deviation, String category) {
        if (!taken.get(slot)) {
            taken.set(slot);
            count++;
        }
        deviations.put(slot, deviation);
    }

    @Override
    public void remove(int slot) {
        if (taken.get(slot)) {
            taken.clear(slot);
            count--;
            deviations.put(slot, 0);
        }
    }

    @Override
    public long extra() {
        if (count >= byCount.length) {
            byCount = Arrays.copyOf(byCount, 2 * count);
        }
        Gamma gamma = byCount[count];
        if (gamma == null) {
            double value = gammaFor.applyAsDouble(count);
            gamma = new Gamma((int) value, DecimalShare.fractionOf(value));
            byCount[count] = gamma;
        }
        deviations.splitAt(gamma.whole());
        return Costs.add(deviations.upperSum(), gamma.fraction().roundedUpOf(deviations.largestLower()));
    }
}
