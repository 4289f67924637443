package org.gammafold.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader found in a routing file, in the file's own numbers. */
record RoutingFile(
        int vehicles,
        long capacity,
        List<NodeRow> nodes,
        Legs legs,
        boolean mapped,
        boolean open,
        List<String> notes,
        Rides.@Nullable Header rides) {

    /** Counts everything in the coarsest unit that loses nothing of the times and of the truncated legs. */
    RoutingInstance instance(Precision precision) {
        var allNotes = new ArrayList<>(notes);
        Unit ofLegs = precision.legs();
        if (ofLegs == null) {
            ofLegs = rides == null ? legs.unit(precision.delayDecimals(), allNotes) : CordeauReader.LEGS;
        }
        int least = Math.max(ofLegs.decimals(), rides == null ? 0 : rides.decimals());
        var unit = new Unit(nodes.stream().mapToInt(NodeRow::decimals).reduce(least, Math::max));
        Travel travel = legs.travel(ofLegs, unit);
        return new RoutingInstance(
                vehicles,
                capacity,
                nodes.stream().map(node -> node.in(unit)).toList(),
                open ? new OpenTravel(travel) : travel,
                unit,
                mapped,
                allNotes,
                rides == null ? null : rides.in(unit));
    }
}
