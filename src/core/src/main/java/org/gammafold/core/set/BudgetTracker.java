package org.gammafold.core.set;

import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.DecimalShare;
import org.gammafold.core.set.internal.LargestDeviations;

/** The Γ largest deviations, in O(log n) for each changed term. */
final class BudgetTracker extends SplitTracker {

    private final int whole;
    private final DecimalShare fraction;

    BudgetTracker(double gamma) {
        super(new LargestDeviations());
        whole = (int) gamma;
        fraction = DecimalShare.fractionOf(gamma);
    }

    @Override
    public long extra() {
        deviations.splitAt(whole);
        return Costs.add(deviations.upperSum(), fraction.roundedUpOf(deviations.largestLower()));
    }
}
