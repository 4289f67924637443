package org.gammafold.models.routing.internal.search;

/** How good a plan is. The first three counts must be as low as they can be, in that order, before the rest matters. */
record Standing(long violation, int requiredLeft, int optionalLeft, long lateness, long distance) {

    /** Negative if this plan keeps the rules better than the other. */
    int compareRules(Standing other) {
        if (violation != other.violation) {
            return Long.compare(violation, other.violation);
        }
        return requiredLeft != other.requiredLeft
                ? requiredLeft - other.requiredLeft
                : optionalLeft - other.optionalLeft;
    }

    double cost(double latenessWeight, double distanceWeight) {
        return latenessWeight * (double) lateness + distanceWeight * (double) distance;
    }
}
