package org.gammafold.cli.internal.input;

import java.util.ArrayList;
import java.util.List;

/** What a reader found in a routing file, in the file's own numbers. */
record RoutingFile(
        int vehicles, long capacity, List<NodeRow> nodes, Legs legs, boolean mapped, boolean open, List<String> notes) {

    /** Counts everything in the coarsest unit that loses nothing of the times and of the truncated legs. */
    RoutingInstance instance(Precision precision) {
        var allNotes = new ArrayList<>(notes);
        Unit ofLegs = precision.legs() != null ? precision.legs() : legs.unit(precision.delayDecimals(), allNotes);
        var unit = new Unit(nodes.stream().mapToInt(NodeRow::decimals).reduce(ofLegs.decimals(), Math::max));
        Travel travel = legs.travel(ofLegs, unit);
        return new RoutingInstance(
                vehicles,
                capacity,
                nodes.stream().map(node -> node.in(unit)).toList(),
                open ? new OpenTravel(travel) : travel,
                unit,
                mapped,
                allNotes);
    }
}
