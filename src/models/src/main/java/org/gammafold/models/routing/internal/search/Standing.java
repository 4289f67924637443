package org.gammafold.models.routing.internal.search;

import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.tour.Violation;

/**
 * How good a plan is by the goal and the rules.
 *
 * @param violation how far it breaks what is hard, as the score counts it
 * @param certain the part of that which needs no mishap
 */
public record Standing(
        long violation, long certain, int requiredLeft, int optionalLeft, long lateness, long distance, long ruleCost) {

    /** How much more this plan costs than the other. */
    double dearer(Standing other, double latenessWorth, double distanceWorth, double ruleWorth) {
        return latenessWorth * (double) (lateness - other.lateness)
                + distanceWorth * (double) (distance - other.distance)
                + ruleWorth * (double) (ruleCost - other.ruleCost);
    }

    double dearer(Standing other, Goal goal) {
        return dearer(other, (double) goal.latenessWeight(), (double) goal.distanceWeight(), 1);
    }

    /** How much more this plan breaks than the other, weighed as in {@link Violation#strain}. */
    double moreStrain(Standing other) {
        return (double) (violation - other.violation) + Violation.CERTAIN * (double) (certain - other.certain);
    }

    /** Negative if this plan serves more than the other. */
    int compareLeft(Standing other) {
        return requiredLeft != other.requiredLeft
                ? requiredLeft - other.requiredLeft
                : optionalLeft - other.optionalLeft;
    }

    int left() {
        return requiredLeft + optionalLeft;
    }
}
