package org.gammafold.models.routing.internal.search;

import java.util.SplittableRandom;

/** The cheapest place found so far for one stop. */
final class Insertion {

    /** Overlooking a few places keeps the search from rebuilding the same routes. */
    private static final double BLINK_CHANCE = 0.01;

    private final SplittableRandom random;
    private int untilBlink;
    private boolean blinking = true;

    int vehicle;
    int leg;
    double cost;

    Insertion(SplittableRandom random) {
        this.random = random;
    }

    void reset(boolean mayBlink) {
        blinking = mayBlink;
        vehicle = -1;
        cost = Double.POSITIVE_INFINITY;
    }

    void offer(Tour tour, int newLeg, double newCost) {
        if (blinking && --untilBlink < 0) {
            untilBlink = (int) (random.nextExponential() / BLINK_CHANCE);
            return;
        }
        vehicle = tour.vehicle;
        leg = newLeg;
        cost = newCost;
    }
}
