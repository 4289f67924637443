package org.gammafold.models.routing.internal.tour;

import java.util.Arrays;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Load;
import org.jspecify.annotations.Nullable;

/** A vehicle's route during the search, with what has been worked out about it. */
public final class Tour {

    private final Network network;

    public int vehicle;
    public Carrier carrier;

    /** The same route as the rules see it. */
    public final Itinerary route;

    /** The depot, the stops from index 1, and the end depot. So leg p leads from {@code nodes[p]} to {@code nodes[p + 1]}. */
    public int[] nodes = new int[8];

    public int size;

    /** The distance of each leg. */
    public int[] legs = new int[8];

    public final Load load = new Load();
    public final TimeRows times = new TimeRows();

    /** What its load and skills, and what its times break, without a break or a start that is put off. */
    public final Violation byLoad = new Violation();

    public final Violation byTime = new Violation();

    /** Whether the following is up to date. */
    public boolean appraised;

    /** The route with its planned starts and its break. */
    public Itinerary scheduled;

    public final Violation violation = new Violation();
    public long ruleCost;

    /** The worst lateness for each number of mishaps, once it is known. */
    public long @Nullable [] profile;

    public Tour(Network network, int vehicle) {
        this.network = network;
        this.vehicle = vehicle;
        carrier = network.data.carriers().get(vehicle);
        route = network.data.idle().get(vehicle).emptied();
        scheduled = route;
        nodes[0] = carrier.depot();
        nodes[1] = carrier.endDepot();
    }

    /** The first leg on which a stop may be inserted; beyond the last if there is none. */
    public int firstOpenLeg() {
        return Math.min(carrier.shift().pinned(), size + 1);
    }

    public int[] stops() {
        return Arrays.copyOfRange(nodes, 1, size + 1);
    }

    public int positionOf(int stop) {
        int position = 0;
        while (nodes[position + 1] != stop) {
            position++;
        }
        return position;
    }

    /** Takes the vehicle and the stops of another tour, but nothing that was worked out about it. */
    public void copy(Tour other) {
        vehicle = other.vehicle;
        carrier = other.carrier;
        resize(other.size);
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.legs, 0, legs, 0, size + 1);
        route.copy(other.route);
    }

    public void insert(int leg, int stop) {
        route.distance += network.rideDistance[stop] - legs[leg];
        resize(size + 1);
        System.arraycopy(nodes, leg + 1, nodes, leg + 2, size - leg);
        System.arraycopy(legs, leg, legs, leg + 1, size - leg);
        nodes[leg + 1] = stop;
        route.insert(leg, network.stops[stop]);
        route.distance += connect(leg) + connect(leg + 1);
    }

    /** Inserts a job's one or two stops, on legs that are numbered as they are now. */
    public void insert(int job, int leg, int secondLeg) {
        int second = network.jobs.second(job);
        if (second != Jobs.NONE) {
            insert(secondLeg, second);
        }
        insert(leg, job);
    }

    /** Replaces the stops from a position on. */
    public void setTail(int position, int[] source, int from, int to) {
        resize(position + to - from);
        route.resize(size);
        System.arraycopy(source, from, nodes, position + 1, to - from);
        nodes[size + 1] = carrier.endDepot();
        for (int leg = position; leg < size; leg++) {
            route.stops[leg] = network.stops[nodes[leg + 1]];
            connect(leg);
        }
        connect(size);
        measure();
    }

    /** Removes the stops that are no longer on its vehicle. */
    public void retain(int[] vehicleOf) {
        int kept = 0;
        boolean gap = false;
        for (int position = 0; position < size; position++) {
            int stop = nodes[position + 1];
            if (vehicleOf[stop] != vehicle) {
                gap = true;
                continue;
            }
            nodes[kept + 1] = stop;
            if (kept < position) {
                route.stops[kept] = route.stops[position];
                moveLeg(position, kept, gap);
            }
            gap = false;
            kept++;
        }
        int last = size;
        resize(kept);
        nodes[kept + 1] = carrier.endDepot();
        moveLeg(last, kept, gap);
        route.resize(kept);
        measure();
    }

    private void moveLeg(int from, int to, boolean isNew) {
        if (isNew) {
            connect(to);
        } else {
            legs[to] = legs[from];
            route.travel[to] = route.travel[from];
            route.delay[to] = route.delay[from];
        }
    }

    /** Looks a leg up, and returns its distance. A vehicle without stops drives nowhere. */
    private long connect(int leg) {
        int from = nodes[leg];
        int to = nodes[leg + 1];
        boolean timed = size > 0 && network.timed;
        legs[leg] = size == 0 ? 0 : network.distance.get(from, to);
        route.travel[leg] = timed ? network.travel.get(from, to) : 0;
        route.delay[leg] = timed ? network.delay(from, to) : 0;
        return legs[leg];
    }

    private void measure() {
        long sum = legs[size];
        for (int leg = 0; leg < size; leg++) {
            sum += legs[leg] + network.rideDistance[nodes[leg + 1]];
        }
        route.distance = sum;
    }

    private void resize(int newSize) {
        size = newSize;
        appraised = false;
        profile = null;
        if (size + 2 > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size + 4);
            legs = Arrays.copyOf(legs, nodes.length);
        }
    }
}
