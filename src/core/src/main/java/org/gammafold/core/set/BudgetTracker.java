package org.gammafold.core.set;

/** The Γ largest deviations, in O(log n) for each changed term. */
final class BudgetTracker implements WorstCaseTracker {

    private final LargestDeviations deviations = new LargestDeviations();
    private final int whole;
    private final Share fraction;

    BudgetTracker(double gamma) {
        whole = (int) gamma;
        fraction = Share.fractionOf(gamma);
    }

    @Override
    public void put(int slot, long deviation, String category) {
        deviations.put(slot, deviation);
    }

    @Override
    public void remove(int slot) {
        deviations.put(slot, 0);
    }

    @Override
    public long extra() {
        deviations.splitAt(whole);
        return Math.addExact(deviations.upperSum(), fraction.roundedUpOf(deviations.largestLower()));
    }
}
