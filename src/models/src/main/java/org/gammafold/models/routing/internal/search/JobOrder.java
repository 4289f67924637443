package org.gammafold.models.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Network;

/** The order in which loose jobs are inserted: riders on board, required jobs, and then optional ones. */
final class JobOrder {

    private final Network network;
    private final SplittableRandom random;

    /** The keys to sort by, of which each step draws one. */
    private final List<long[]> keys;

    private final long[] fromDepot;
    private final long[] due;
    private int[] order = new int[32];

    JobOrder(Network network, SplittableRandom random) {
        this.network = network;
        this.random = random;
        int depot = network.data.carriers().get(0).depot();
        Stop[] stops = network.narrowed;
        long[] large = key(job -> -network.demand[job]);
        long[] any = key(job -> 0);
        fromDepot = key(job -> -network.distance.get(depot, job));
        due = key(job -> stops[job].due);
        var all = new ArrayList<>(List.of(any, any, any, any, large, large, fromDepot, fromDepot));
        all.add(key(job -> network.distance.get(depot, job)));
        all.addAll(
                network.timed
                        ? List.of(key(job -> stops[job].due - stops[job].ready), due, key(job -> -stops[job].due))
                        : List.of(large, large));
        keys = all;
    }

    /** In one of several orders, with ties broken at random. The array is reused, and may be longer than the list. */
    int[] shuffled(IntList loose) {
        if (order.length < loose.size()) {
            order = new int[2 * loose.size()];
        }
        for (int i = 0; i < loose.size(); i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = loose.get(i);
        }
        long[] key = keys.get(random.nextInt(keys.size()));
        for (int i = 1; i < loose.size(); i++) {
            int job = order[i];
            int at = i;
            for (; at > 0 && key[order[at - 1]] > key[job]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = job;
        }
        return order;
    }

    /** For a first plan: by due time, and of equal ones the farthest first. */
    int[] careful(IntList loose) {
        return IntStream.range(0, loose.size())
                .mapToObj(loose::get)
                .sorted(Comparator.<Integer>comparingLong(job -> due[job]).thenComparingLong(job -> fromDepot[job]))
                .mapToInt(job -> job)
                .toArray();
    }

    private long[] key(IntToLongFunction value) {
        Jobs jobs = network.jobs;
        long[] key = new long[network.size()];
        Arrays.setAll(key, job -> {
            long rank = jobs.home(job) != Jobs.NONE ? -1 : jobs.isOptional(job) ? 1 : 0;
            return value.applyAsLong(job) + rank * 4 * Stop.NO_LIMIT;
        });
        return key;
    }
}
