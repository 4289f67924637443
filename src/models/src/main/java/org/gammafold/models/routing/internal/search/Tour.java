package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;
import org.gammafold.models.routing.internal.schedule.Load;

/** A vehicle's route during the search, with what a {@link Pricing} has worked out about it. */
final class Tour {

    final int vehicle;
    final Carrier carrier;
    final Load load = new Load();

    /** The depot, the stops from index 1, and the end depot. So leg p leads from {@code nodes[p]} to {@code nodes[p + 1]}. */
    int[] nodes = new int[8];

    int size;

    /** The distance of each leg. */
    int[] legs = new int[8];

    /** The number of mishaps that the rows cover. */
    int depth;

    /** For each leg, the row of departures. */
    long[] leave = new long[8];

    /** For each leg, the row of the latest allowed starts at its end. */
    long[] allowed = new long[8];

    /** For each stop, its lateness as planned and its own worst, as far as the rows go. */
    long[] plannedLateness = new long[8];

    long[] boundLateness = new long[8];
    long distance;
    long violation;

    /** Whether {@link #profile} is out of date. */
    boolean stale;

    long[] profile = {0};

    Tour(int vehicle, Carrier carrier) {
        this.vehicle = vehicle;
        this.carrier = carrier;
        setStops(new int[0]);
    }

    /** The first leg on which a stop may be inserted; beyond the last if there is none. */
    int firstOpenLeg() {
        return Math.min(carrier.shift().pinned(), size + 1);
    }

    int[] stops() {
        return Arrays.copyOfRange(nodes, 1, size + 1);
    }

    void setStops(int[] stops) {
        resize(stops.length);
        System.arraycopy(stops, 0, nodes, 1, size);
        nodes[0] = carrier.depot();
        nodes[size + 1] = carrier.endDepot();
    }

    void copyStops(Tour other) {
        resize(other.size);
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
    }

    void insert(int leg, int stop) {
        resize(size + 1);
        System.arraycopy(nodes, leg + 1, nodes, leg + 2, size - leg);
        nodes[leg + 1] = stop;
    }

    /** Removes the stops from one position, counted from 0, up to but not including another. */
    void remove(int from, int to) {
        System.arraycopy(nodes, to + 1, nodes, from + 1, size + 1 - to);
        size -= to - from;
    }

    int positionOf(int stop) {
        int position = 0;
        while (nodes[position + 1] != stop) {
            position++;
        }
        return position;
    }

    void setDepth(int newDepth) {
        depth = newDepth;
        int cells = (size + 1) * (depth + 1);
        if (cells > leave.length) {
            leave = new long[2 * cells];
            allowed = new long[2 * cells];
        }
    }

    private void resize(int newSize) {
        size = newSize;
        if (size + 2 > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size + 4);
            legs = new int[nodes.length];
            plannedLateness = new long[nodes.length];
            boundLateness = new long[nodes.length];
        }
    }
}
