package org.gammafold.models.routing;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.IntStream;

/** Travel between numbered locations, which need not be the same in both directions. Immutable. */
public final class TravelMatrix {

    private final Leg time;
    private final Leg delay;
    private final Leg distance;
    private final Location[] locations;

    private TravelMatrix(int size, Leg time, Leg delay, Leg distance) {
        this.time = time;
        this.delay = delay;
        this.distance = distance;
        locations = IntStream.range(0, size)
                .mapToObj(index -> new Location(this, index))
                .toArray(Location[]::new);
    }

    /** Locations 0 to size − 1, with no delays and distances that equal the times. */
    public static TravelMatrix of(int size, Leg time) {
        return new TravelMatrix(size, time, (from, to) -> 0, time);
    }

    /** A copy in which each leg can take this much longer. */
    public TravelMatrix withDelay(Leg newDelay) {
        return new TravelMatrix(locations.length, time, newDelay, distance);
    }

    /** A copy in which each leg can take a share longer, rounded down: 0.1 of 30 is 3. */
    public TravelMatrix withDelayShare(double share) {
        return withDelay(shareOfTime(share));
    }

    /** A copy with distances of their own. */
    public TravelMatrix withDistance(Leg newDistance) {
        return new TravelMatrix(locations.length, time, delay, newDistance);
    }

    /** The usual alternative to a robust plan: every time stretched by a share, no delays, and the same distances. */
    public TravelMatrix padded(double share) {
        Leg padding = shareOfTime(share);
        return new TravelMatrix(
                locations.length,
                (from, to) -> time.between(from, to) + padding.between(from, to),
                (from, to) -> 0,
                distance);
    }

    /** The location with this number. */
    public Location location(int index) {
        return locations[Objects.checkIndex(index, locations.length)];
    }

    private Leg shareOfTime(double share) {
        if (!(share >= 0 && share <= 1000)) {
            throw new IllegalArgumentException("The share (" + share + ") must be between 0 and 1000; 0.1 is 10 %.");
        }
        long millionths = BigDecimal.valueOf(share).movePointRight(6).longValue();
        if (BigDecimal.valueOf(share).stripTrailingZeros().scale() <= 6) {
            return (from, to) -> time.between(from, to) * millionths / 1_000_000;
        }
        return (from, to) -> BigDecimal.valueOf(share)
                .multiply(BigDecimal.valueOf(time.between(from, to)))
                .longValue();
    }

    /** A value for each ordered pair of locations. */
    @FunctionalInterface
    public interface Leg {
        /** The value from one location's number to another's. */
        long between(int from, int to);
    }

    /** A place in a matrix. */
    public static final class Location {

        private final TravelMatrix matrix;
        private final int index;

        private Location(TravelMatrix matrix, int index) {
            this.matrix = matrix;
            this.index = index;
        }

        /** Its number in the matrix. */
        public int index() {
            return index;
        }

        long timeTo(Location other) {
            return matrix.time.between(index, other.index);
        }

        long delayTo(Location other) {
            return matrix.delay.between(index, other.index);
        }

        long distanceTo(Location other) {
            return matrix.distance.between(index, other.index);
        }

        @Override
        public String toString() {
            return "location " + index;
        }
    }
}
