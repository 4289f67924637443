package org.gammafold.models.routing.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.tour.Tour;

/** Which vehicles are in use. Of unused ones that nothing tells apart, only one is worth trying. */
final class Garage {

    private final int[] kindOf;
    private final List<BitSet> unusedByKind = new ArrayList<>();
    private final boolean[] inUse;

    final BitSet used = new BitSet();
    int usedCount;

    /** No more vehicles than this may be used. */
    int limit = Integer.MAX_VALUE;

    /** @param allDiffer whether something that the search cannot see may tell any two vehicles apart */
    Garage(RouteData data, boolean allDiffer) {
        kindOf = new int[data.carriers().size()];
        inUse = new boolean[kindOf.length];
        Map<List<Object>, Integer> kinds = new HashMap<>();
        // Equal sets of skills are one object, whose number is much quicker to hash.
        var skills = new IdentityHashMap<BitSet, Integer>();
        for (int vehicle = 0; vehicle < kindOf.length; vehicle++) {
            RouteData.Carrier carrier = data.carriers().get(vehicle);
            List<Object> traits = new ArrayList<>(List.of(
                    allDiffer ? vehicle : 0,
                    carrier.depot(),
                    carrier.endDepot(),
                    carrier.shift(),
                    carrier.capacity(),
                    skills.computeIfAbsent(carrier.serves(), unused -> skills.size())));
            for (Rule rule : data.rules()) {
                traits.add(rule.kindOf(data.idle().get(vehicle)));
            }
            kindOf[vehicle] = kinds.computeIfAbsent(traits, unused -> kinds.size());
            if (kindOf[vehicle] == unusedByKind.size()) {
                unusedByKind.add(new BitSet());
            }
            unusedByKind.get(kindOf[vehicle]).set(vehicle);
        }
    }

    void note(Tour tour) {
        int vehicle = tour.vehicle;
        if (inUse[vehicle] != (tour.size > 0)) {
            inUse[vehicle] = tour.size > 0;
            usedCount += inUse[vehicle] ? 1 : -1;
            used.flip(vehicle);
            unusedByKind.get(kindOf[vehicle]).flip(vehicle);
        }
    }

    int kinds() {
        return unusedByKind.size();
    }

    boolean mayOpen() {
        return usedCount < limit;
    }

    /** An unused vehicle of a kind, or −1. */
    int unused(int kind) {
        return unusedByKind.get(kind).nextSetBit(0);
    }
}
