package org.gammafold.models.routing.internal.proof.columns;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ng-routes of Baldacci, Mingozzi and Roberti: a route remembers a stop, and may not return to it, while every stop
 * since has it as a neighbour. They include every true route. Neighbourhoods start small, and grow where a route with a
 * loop is chosen. A memory has a bit for each neighbour of the route's last stop.
 */
final class Neighbourhoods {

    private static final int FIRST_SIZE = 6;

    private static final int SHORT_LOOP = 5;

    private final int[][] neighbours;
    /** By stop and neighbour, the neighbour's bit; −1 for other stops. */
    private final byte[][] bits;

    Neighbourhoods(RouteNetwork network) {
        neighbours = new int[network.stops][0];
        bits = new byte[network.stops][network.stops];
        for (int stop = 0; stop < network.stops; stop++) {
            int centre = stop;
            Arrays.fill(bits[stop], (byte) -1);
            add(stop, stop);
            IntStream.range(0, network.stops)
                    .mapToLong(other -> network.roundTrip(centre, other) * network.stops + other)
                    .sorted()
                    .limit(FIRST_SIZE)
                    .forEach(nearest -> add(centre, (int) (nearest % network.stops)));
        }
    }

    boolean remembers(long memory, int at, int stop) {
        return bits[at][stop] >= 0 && (memory >> bits[at][stop] & 1) == 1;
    }

    /** The memory after a step. Stops that are due before the clock are forgotten, as no route returns to them. */
    long step(long memory, int from, int to, long clock, long[] latestStarts) {
        long next = 1;
        for (long rest = memory; rest != 0; rest &= rest - 1) {
            int stop = neighbours[from][Long.numberOfTrailingZeros(rest)];
            next |= bits[to][stop] >= 0 && clock <= latestStarts[stop] ? 1L << bits[to][stop] : 0;
        }
        return next;
    }

    /** Whether every loop of the route passes a stop that forgets where it began. */
    boolean allows(Column column) {
        for (int end = 1; end < column.stops.length; end++) {
            int stop = column.stops[end];
            for (int place = end - 1; place >= 0 && bits[column.stops[place]][stop] >= 0; place--) {
                if (column.stops[place] == stop) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Rules out the shortest loops of a route. Returns whether a neighbourhood grew. */
    boolean forbidLoops(Column column) {
        boolean grew = false;
        for (int length = 2; length < column.stops.length && (!grew || length <= SHORT_LOOP); length++) {
            for (int start = 0; start + length < column.stops.length; start++) {
                for (int step = 1; step < length && column.stops[start] == column.stops[start + length]; step++) {
                    grew |= add(column.stops[start + step], column.stops[start]);
                }
            }
        }
        return grew;
    }

    private boolean add(int stop, int neighbour) {
        int size = neighbours[stop].length;
        if (bits[stop][neighbour] >= 0 || size == Long.SIZE) {
            return false;
        }
        neighbours[stop] = Arrays.copyOf(neighbours[stop], size + 1);
        neighbours[stop][size] = neighbour;
        bits[stop][neighbour] = (byte) size;
        return true;
    }
}
