package org.gammafold.models.routing.internal.search;

import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Network;

/** The stops that are on no route. */
final class Unserved {

    private final Jobs jobs;
    private final long[] words;

    /** How many jobs are left out, as the score counts them. */
    int required;

    int optional;

    /** At first, all of them. */
    Unserved(Network network) {
        jobs = network.jobs;
        words = new long[network.size() / Long.SIZE + 1];
        IntStream.range(0, network.size()).forEach(this::flip);
    }

    /** Notes that a stop has joined a route, or left one. A {@code BitSet} would look for its last word each time. */
    void flip(int stop) {
        words[stop / Long.SIZE] ^= 1L << stop;
        if (jobs.counts(stop)) {
            int change = (words[stop / Long.SIZE] & (1L << stop)) == 0 ? -1 : 1;
            required += jobs.isOptional(stop) ? 0 : change;
            optional += jobs.isOptional(stop) ? change : 0;
        }
    }

    int count() {
        return required + optional;
    }

    /** Fills a list with the jobs whose first stop is on no route. */
    void list(IntList into) {
        into.clear();
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                int stop = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (jobs.of(stop) == stop) {
                    into.add(stop);
                }
            }
        }
    }
}
