package org.gammafold.models.routing.internal.problem;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pairs each pickup of a plan with its drop-off. */
public final class RideEnds {

    private RideEnds() {}

    /** For each end of a shared ride, the other. Throws unless every ride has one pickup and one drop-off. */
    public static <S> IdentityHashMap<S, S> of(RouteReader<?, S, ?> reader, List<S> visits) {
        Map<Object, List<S>> rides = new LinkedHashMap<>();
        for (S visit : visits) {
            Object ride = reader.accessors().ride.apply(visit);
            if (ride != null) {
                rides.computeIfAbsent(ride, unused -> new ArrayList<>()).add(visit);
            }
        }
        var others = new IdentityHashMap<S, S>();
        rides.forEach((ride, ends) -> {
            long dropOffs = ends.stream().filter(reader::isDropOff).count();
            if (ends.size() != 2 || dropOffs != 1) {
                throw new IllegalArgumentException(
                        "The ride %s has %d pickups and %d drop-offs among the plan's visits: %s. Give it one of each."
                                .formatted(
                                        ride,
                                        ends.size() - dropOffs,
                                        dropOffs,
                                        ends.subList(0, Math.min(5, ends.size()))));
            }
            others.put(ends.get(0), ends.get(1));
            others.put(ends.get(1), ends.get(0));
        });
        return others;
    }
}
