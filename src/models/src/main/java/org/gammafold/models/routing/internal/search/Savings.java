package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * A first plan for many visits, after Clarke and Wright (1964): it joins chains of stops end to end, those first that
 * save most distance. Only near neighbours are joined, so it needs no table of all pairs.
 */
final class Savings {

    private static final int JOINED = 40;

    private static final double WAITING = 0.5;

    /** A pair's number takes the low bits of its key, and its saving the rest. */
    private static final int PAIR_BITS = 22;

    private final Routes routes;
    private final Network network;
    private final Objective objective;
    private final Appraiser appraiser;
    private final Neighbours neighbours;

    /** For the first and the last stop of each chain, that chain. */
    private final @Nullable Chain[] endOf;

    @SuppressWarnings("ArrayRecordComponent")
    private record Chain(int[] stops, long demand, long distance) {}

    Savings(Routes routes, Objective objective, Appraiser appraiser, Neighbours neighbours) {
        this.routes = routes;
        this.objective = objective;
        this.appraiser = appraiser;
        this.neighbours = neighbours;
        network = routes.network;
        endOf = new Chain[network.size()];
    }

    /** Gives chains of the required visits among these to unused vehicles, as far as those can take them. */
    void build(IntList loose, BooleanSupplier isOver) {
        Optional<Tour> largest = unusedVehicles().max(Comparator.comparingLong(tour -> tour.carrier.capacity()));
        if (largest.isEmpty()) {
            return;
        }
        var model = new Tour(network, largest.get().vehicle);
        for (int i = 0; i < loose.size(); i++) {
            int stop = loose.get(i);
            if (network.narrowed[stop].ride == null
                    && !network.jobs.isOptional(stop)
                    && fits(model, new int[] {stop})) {
                endOf[stop] = new Chain(new int[] {stop}, network.demand[stop], model.route.distance);
            }
        }
        long[] pairs = pairs(model.carrier);
        for (int i = pairs.length - 1; i >= 0 && (i % 1024 != 0 || !isOver.getAsBoolean()); i--) {
            int pair = (int) (pairs[i] & ((1 << PAIR_BITS) - 1));
            join(model, pair / JOINED, neighbours.of(pair / JOINED, true)[pair % JOINED]);
        }
        Arrays.stream(endOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(Chain::stops)
                .sorted(Comparator.comparingInt(stops -> -stops.length))
                .forEach(stops -> assign(model, stops));
    }

    /** In rising order of what driving from one to the other saves. */
    private long[] pairs(RouteData.Carrier carrier) {
        Matrix distance = network.distance;
        int[] out = distance.from(carrier.depot());
        int[] back = distance.to(carrier.endDepot());
        LongStream.Builder keys = LongStream.builder();
        for (int from = 0; from < endOf.length; from++) {
            int[] near = endOf[from] == null ? new int[0] : neighbours.of(from, true);
            for (int rank = 1; rank < Math.min(JOINED, near.length); rank++) {
                long saving = (long) back[from]
                        + out[near[rank]]
                        - distance.get(from, near[rank])
                        - waiting(from, near[rank]);
                keys.add((saving << PAIR_BITS) + (long) from * JOINED + rank);
            }
        }
        return keys.build().sorted().toArray();
    }

    /** Time that is spent waiting between two stops is lost to others, so some of it counts as distance. */
    private long waiting(int from, int to) {
        Stop before = network.narrowed[from];
        long travel = network.travel.get(from, to);
        long waiting = Math.max(0, network.narrowed[to].ready - before.due - before.service - travel);
        return (long) Math.min(
                Integer.MAX_VALUE,
                WAITING * (double) waiting * network.distance.get(from, to) / (double) Math.max(1, travel));
    }

    /** A chain may be turned round, so that the two stops meet. */
    private void join(Tour model, int last, int first) {
        Chain head = endOf[last];
        Chain tail = endOf[first];
        if (head == null
                || tail == null
                || head.equals(tail)
                || head.demand() + tail.demand() > model.carrier.capacity()) {
            return;
        }
        int[] before = head.stops();
        int[] after = tail.stops();
        int[] both = new int[before.length + after.length];
        for (int i = 0; i < before.length; i++) {
            both[i] = before[before[0] == last ? before.length - 1 - i : i];
        }
        for (int i = 0; i < after.length; i++) {
            both[before.length + i] = after[after[0] == first ? i : after.length - 1 - i];
        }
        if (fits(model, both) && model.route.distance <= head.distance() + tail.distance()) {
            var joined = new Chain(both, head.demand() + tail.demand(), model.route.distance);
            endOf[last] = null;
            endOf[first] = null;
            endOf[both[0]] = joined;
            endOf[both[both.length - 1]] = joined;
        }
    }

    private void assign(Tour model, int[] stops) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (Tour unused : unusedVehicles().toList()) {
            model.copy(unused);
            if (fits(model, stops) && appraiser.dearer(model, appraiser.appraise(unused)) < least) {
                least = appraiser.dearer(model, unused);
                best = unused.vehicle;
            }
        }
        if (best >= 0) {
            routes.setTail(best, 0, stops, 0, stops.length);
        }
    }

    private Stream<Tour> unusedVehicles() {
        return IntStream.range(0, routes.garage.kinds())
                .map(routes.garage::unused)
                .filter(vehicle -> vehicle >= 0)
                .mapToObj(vehicle -> routes.tours[vehicle])
                .filter(tour -> tour.firstOpenLeg() == 0);
    }

    private boolean fits(Tour model, int[] stops) {
        model.setTail(0, stops, 0, stops.length);
        objective.refresh(model);
        return appraiser.appraise(model, 0);
    }
}
