package org.gammafold.benchmarks.peers;

import java.util.Arrays;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.Rides;
import org.gammafold.cli.internal.input.RoutingInstance;

/** The exact test of a dial-a-ride route, for a peer that cannot put off a pickup by itself. */
record RideLimits(RoutingInstance instance, Rides rides) {

    /** Whether some start times keep the windows, the rides and the duration of a route between its two depots. */
    boolean hold(int[] route) {
        int last = route.length - 1;
        long[] starts =
                Arrays.stream(route).mapToLong(stop -> node(stop).ready()).toArray();
        for (int round = 0; round <= route.length; round++) {
            for (int i = 1; i <= last; i++) {
                long arrival = starts[i - 1]
                        + node(route[i - 1]).service()
                        + instance.travel().between(route[i - 1], route[i]);
                starts[i] = Math.max(starts[i], arrival);
                if (starts[i] > node(route[i]).due()) {
                    return false;
                }
            }
            boolean moved = putOff(starts, 0, starts[last] - rides.longestRoute());
            for (int pickup = 1; pickup < last; pickup++) {
                for (int dropOff = pickup + 1; route[pickup] <= rides.inFile() && dropOff < last; dropOff++) {
                    if (route[dropOff] == route[pickup] + rides.inFile()) {
                        moved |= putOff(
                                starts,
                                pickup,
                                starts[dropOff]
                                        - rides.longestRide()
                                        - node(route[pickup]).service());
                        break;
                    }
                }
            }
            if (!moved) {
                return true;
            }
        }
        return false;
    }

    /** A stop's window, narrowed by that of the other end of its ride. */
    long ready(int stop) {
        return stop > rides.inFile()
                ? node(stop).ready()
                : Math.max(
                        node(stop).ready(),
                        node(stop + rides.inFile()).ready()
                                - rides.longestRide()
                                - node(stop).service());
    }

    long due(int stop) {
        if (stop <= rides.inFile()) {
            return Math.min(node(stop).due(), node(stop + rides.inFile()).due());
        }
        Node pickup = node(stop - rides.inFile());
        return Math.min(node(stop).due(), pickup.due() + pickup.service() + rides.longestRide());
    }

    private static boolean putOff(long[] starts, int position, long earliest) {
        boolean moved = earliest > starts[position];
        starts[position] = Math.max(starts[position], earliest);
        return moved;
    }

    private Node node(int stop) {
        return instance.nodes().get(stop);
    }
}
