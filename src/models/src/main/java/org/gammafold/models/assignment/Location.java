package org.gammafold.models.assignment;

/** A place for one facility. Immutable. */
public final class Location {

    private final int index;
    private final long[] distances;

    Location(int index, long[] distances) {
        this.index = index;
        this.distances = distances;
    }

    /** Its row in the distance matrix, counted from 0. */
    public int index() {
        return index;
    }

    /** The distance from here to a location of the same problem, which may be this one. */
    public long distanceTo(Location destination) {
        return distances[destination.index];
    }

    @Override
    public String toString() {
        return "Location " + index;
    }
}
