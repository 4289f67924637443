package org.gammafold.core.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The latest of some times, and those that lead up to it without any slack. */
public final class CriticalPath {

    private final Set<LinkedTime> path = Collections.newSetFromMap(new IdentityHashMap<>());

    public CriticalPath(List<LinkedTime> times) {
        LinkedTime time =
                times.stream().max(Comparator.comparingLong(LinkedTime::rank)).orElse(null);
        for (; time != null; time = time.cause()) {
            path.add(time.unwrapped());
        }
    }

    public boolean contains(LinkedTime time) {
        return path.contains(time.unwrapped());
    }
}
