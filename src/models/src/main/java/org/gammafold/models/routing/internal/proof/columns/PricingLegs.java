package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;

/** The legs that one round of pricing tries: all that a branch allows, or those that its prices favour. */
final class PricingLegs {

    /** How hard pricing looks, from the quickest to the one that misses nothing. */
    enum Effort {
        QUICK(10, true),
        EVERY_LEG(Integer.MAX_VALUE, true),
        EVERY_PATH(10, false),
        EXACT(Integer.MAX_VALUE, false);

        final int legsFromAStop;
        /** Whether a path is dropped for any cheaper one that came earlier, even if it could go on in other ways. */
        final boolean comparesCostOnly;

        Effort(int legsFromAStop, boolean comparesCostOnly) {
            this.legsFromAStop = legsFromAStop;
            this.comparesCostOnly = comparesCostOnly;
        }
    }

    final RouteNetwork network;
    final Branch branch;
    final Prices prices;
    final Effort effort;

    private final int[][] successors;

    PricingLegs(RouteNetwork network, Branch branch, Prices prices, Effort effort) {
        this.network = network;
        this.branch = branch;
        this.prices = prices;
        this.effort = effort;
        successors = new int[network.successors.length][];
        Arrays.setAll(successors, this::favoured);
    }

    /** In the order of {@link RouteNetwork#successors}. */
    int[] from(int origin) {
        return successors[origin];
    }

    /** The least that a leg adds to the reduced cost. */
    long reducedCost(int node, int stop) {
        return network.legCost(node, stop) * prices.scale - prices.ofStops[stop];
    }

    /** False if the stop would be so late that this alone costs more than it earns. */
    boolean paysForLateness(int node, int stop, long clock) {
        long lateness = clock - network.latestDeparture(node, stop) + network.cost.tolerated();
        return lateness <= 0 || (double) lateness * network.cost.latenessWeight() * prices.scale < prices.ofStops[stop];
    }

    private int[] favoured(int origin) {
        int[] all = branch.successors(origin);
        if (origin >= network.stops || all.length <= effort.legsFromAStop) {
            return all;
        }
        int node = network.node(origin);
        long[] merits = Arrays.stream(all).mapToLong(stop -> merit(node, stop)).toArray();
        Arrays.sort(merits);
        long worst = merits[effort.legsFromAStop - 1];
        return Arrays.stream(all).filter(stop -> merit(node, stop) <= worst).toArray();
    }

    /** Lower is better. Where distance is free, a short leg is still the likelier one. */
    private long merit(int node, int stop) {
        return network.cost.isDistance()
                ? reducedCost(node, stop)
                : network.fleet.data.travel().get(node, network.fleet.free[stop]);
    }
}
