package org.gammafold.cli.internal.input;

/**
 * What a dial-a-ride file adds to a routing file. Node i is a pickup, node {@code inFile + i} its drop-off, and the last
 * node is where routes end.
 *
 * @param inFile how many rides the file has
 * @param taken how many of the first are planned
 */
public record Rides(int inFile, int taken, long longestRoute, long longestRide) {

    /** The rides of a file, before it is settled in which unit times are counted. */
    record Header(int count, Value longestRoute, Value longestRide) {

        static final String ROUTE = "longest route";
        static final String RIDE = "longest ride";

        int decimals() {
            return Math.max(NodeRow.decimals(longestRoute, ROUTE), NodeRow.decimals(longestRide, RIDE));
        }

        Rides in(Unit unit) {
            return new Rides(count, count, longestRoute.steps(ROUTE, unit), longestRide.steps(RIDE, unit));
        }
    }

    public int endDepot() {
        return 2 * inFile + 1;
    }
}
