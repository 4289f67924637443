package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A part of all plans, as the decisions that lead to it. Immutable. */
final class Branch {

    /** How many stops a plan may leave out. */
    final int mostLeftOut;

    private final RouteNetwork network;
    private final int[] fewestRoutes;
    private final int[] mostRoutes;
    private final BitSet optional;
    /** For each origin, a bit for each stop and then one for the end of the route. */
    private final BitSet forbidden;
    /** For each stop, a bit for each kind of vehicle. */
    private final BitSet barred;

    /** All plans that leave out at most so many stops. */
    Branch(RouteNetwork network, int mostLeftOut) {
        this.network = network;
        this.mostLeftOut = mostLeftOut;
        fewestRoutes = IntStream.range(0, network.kinds)
                .map(kind -> network.mustDrive(kind) ? 1 : 0)
                .toArray();
        mostRoutes = network.fleet.kinds.stream()
                .mapToInt(vehicles -> Math.min(vehicles.size(), network.stops + 1))
                .toArray();
        optional = new BitSet();
        IntStream.range(0, network.stops).filter(network.fleet::isOptional).forEach(optional::set);
        forbidden = new BitSet();
        barred = new BitSet();
    }

    private Branch(Branch parent) {
        network = parent.network;
        mostLeftOut = parent.mostLeftOut;
        fewestRoutes = parent.fewestRoutes.clone();
        mostRoutes = parent.mostRoutes.clone();
        optional = (BitSet) parent.optional.clone();
        forbidden = (BitSet) parent.forbidden.clone();
        barred = (BitSet) parent.barred.clone();
    }

    int fewestRoutes(int kind) {
        return fewestRoutes[kind];
    }

    int mostRoutes(int kind) {
        return mostRoutes[kind];
    }

    boolean mayLeaveOut(int stop) {
        return mostLeftOut > 0 && optional.get(stop);
    }

    boolean allowsKind(int kind, int stop) {
        return !barred.get(stop * network.kinds + kind);
    }

    boolean allowsLeg(int origin, int stop) {
        return !forbidden.get(leg(origin, stop));
    }

    boolean allowsEnd(int origin) {
        return allowsLeg(origin, network.stops);
    }

    boolean allows(Column column) {
        int origin = network.stops + column.kind;
        for (int stop : column.stops) {
            if (!allowsLeg(origin, stop) || !allowsKind(column.kind, stop)) {
                return false;
            }
            origin = stop;
        }
        return mostRoutes[column.kind] > 0 && allowsEnd(origin);
    }

    /** The stops that may follow an origin, in the network's order. */
    int[] successors(int origin) {
        return Arrays.stream(network.successors[origin])
                .filter(stop -> allowsLeg(origin, stop))
                .toArray();
    }

    Branch withRoutes(int kind, int fewest, int most) {
        var child = new Branch(this);
        child.fewestRoutes[kind] = fewest;
        child.mostRoutes[kind] = most;
        return child;
    }

    Branch withoutKind(int kind, int stop) {
        var child = new Branch(this);
        child.barred.set(stop * network.kinds + kind);
        return child;
    }

    /** The plans in which this kind of vehicle serves the stop. */
    Branch withKind(int kind, int stop) {
        var child = new Branch(this);
        child.optional.clear(stop);
        child.barred.set(stop * network.kinds, (stop + 1) * network.kinds);
        child.barred.clear(stop * network.kinds + kind);
        return child;
    }

    Branch withoutLeg(int origin, int stop) {
        var child = new Branch(this);
        child.forbidden.set(leg(origin, stop));
        return child;
    }

    /** The plans that serve the stop, and come to it from this origin. */
    Branch withLeg(int origin, int stop) {
        var child = new Branch(this);
        child.optional.clear(stop);
        for (int other = 0; other < network.successors.length; other++) {
            child.forbidden.set(leg(other, stop));
        }
        if (origin < network.stops) {
            child.forbidden.set(leg(origin, 0), leg(origin + 1, 0));
        }
        child.forbidden.clear(leg(origin, stop));
        return child;
    }

    long bytes() {
        return forbidden.size() / Byte.SIZE;
    }

    private int leg(int origin, int stop) {
        return origin * (network.stops + 1) + stop;
    }
}
