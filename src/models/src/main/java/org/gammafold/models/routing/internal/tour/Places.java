package org.gammafold.models.routing.internal.tour;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The places that were found for one job, which are then taken cheapest first. */
public final class Places {

    /** Overlooking a few places keeps the search from rebuilding the same routes. */
    private static final double BLINK_CHANCE = 0.01;

    private final SplittableRandom random;
    private int untilBlink;
    private boolean blinking;
    private double margin;

    /** Vehicle, leg and second leg of each place. */
    private int[] where = new int[3 * 16];

    private double[] costs = new double[16];
    private int count;

    /** A place that costs this much or more is not wanted. */
    public double cutoff;

    /** The place that {@link #next} took. */
    public int vehicle;

    public int leg;
    public int secondLeg;
    public double cost;

    public Places(SplittableRandom random) {
        this.random = random;
    }

    /** Forgets all places. From now on one may be dearer than the cheapest so far by the margin. */
    public void reset(double limit, double newMargin, boolean mayBlink) {
        cutoff = limit;
        margin = newMargin;
        blinking = mayBlink;
        count = 0;
    }

    public void offer(Tour tour, int newLeg, int newSecondLeg, double newCost) {
        if (blinking && --untilBlink < 0) {
            untilBlink = (int) (random.nextExponential() / BLINK_CHANCE);
            return;
        }
        if (count == costs.length) {
            costs = Arrays.copyOf(costs, 2 * count);
            where = Arrays.copyOf(where, 6 * count);
        }
        where[3 * count] = tour.vehicle;
        where[3 * count + 1] = newLeg;
        where[3 * count + 2] = newSecondLeg;
        costs[count++] = newCost;
        cutoff = Math.min(cutoff, newCost + margin);
    }

    /** Takes the cheapest place that is left, if there is one. */
    public boolean next() {
        if (count == 0) {
            return false;
        }
        int cheapest = --count;
        for (int i = 0; i < count; i++) {
            cheapest = costs[i] < costs[cheapest] ? i : cheapest;
        }
        vehicle = where[3 * cheapest];
        leg = where[3 * cheapest + 1];
        secondLeg = where[3 * cheapest + 2];
        cost = costs[cheapest];
        costs[cheapest] = costs[count];
        System.arraycopy(where, 3 * count, where, 3 * cheapest, 3);
        return true;
    }
}
