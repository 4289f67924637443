package org.gammafold.models.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Tour;

/** The plan that the search is changing. Changes since the last {@link #keep} can be undone. */
final class Routes {

    static final int NOWHERE = Jobs.NONE;

    final Network network;
    final Tour[] tours;

    /** For each stop, its vehicle or {@link #NOWHERE}. */
    final int[] vehicleOf;

    final Garage garage;
    final Unserved unserved;
    final IntList changedVehicles = new IntList();

    private final Objective objective;
    private final Appraiser appraiser;

    /** For a changed vehicle, the route that it had. */
    private final Tour[] spares;

    private final boolean[] changed;
    private final IntList movedStops = new IntList();
    private final IntList movedFrom = new IntList();
    private final List<BitSet> watchers = new ArrayList<>();
    private Standing kept;
    private Standing pending;

    Routes(Network network, Objective objective, Appraiser appraiser, Garage garage) {
        this.network = network;
        this.objective = objective;
        this.appraiser = appraiser;
        this.garage = garage;
        int vehicles = network.data.carriers().size();
        tours = new Tour[vehicles];
        spares = new Tour[vehicles];
        changed = new boolean[vehicles];
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            tours[vehicle] = new Tour(network, vehicle);
            objective.refresh(tours[vehicle]);
        }
        vehicleOf = new int[network.size()];
        Arrays.fill(vehicleOf, NOWHERE);
        unserved = new Unserved(network);
        kept = new Standing(0, 0, unserved.required, unserved.optional, objective.lateness(), 0, 0);
        pending = kept;
    }

    /** A set to which each vehicle is added whenever its route changes. */
    BitSet watch() {
        var touched = new BitSet();
        touched.set(0, tours.length);
        watchers.add(touched);
        return touched;
    }

    int[][] snapshot() {
        return Arrays.stream(tours).map(Tour::stops).toArray(int[][]::new);
    }

    /** Takes over these routes for good. */
    Standing load(int[][] routes) {
        for (Tour tour : tours) {
            int[] wanted = routes[tour.vehicle];
            if (!Arrays.equals(tour.nodes, 1, tour.size + 1, wanted, 0, wanted.length)) {
                edit(tour.vehicle);
                Arrays.stream(tour.stops()).forEach(stop -> move(stop, NOWHERE));
            }
        }
        for (int i = 0; i < changedVehicles.size(); i++) {
            int vehicle = changedVehicles.get(i);
            setTail(vehicle, 0, routes[vehicle], 0, routes[vehicle].length);
        }
        standing();
        return keep();
    }

    /** Takes a job's stops off their vehicles. Call {@link #closeGaps} after the last. */
    void takeOut(int job) {
        takeOutStop(job);
        takeOutStop(network.jobs.second(job));
    }

    private void takeOutStop(int stop) {
        if (stop != Jobs.NONE && vehicleOf[stop] != NOWHERE) {
            edit(vehicleOf[stop]);
            move(stop, NOWHERE);
        }
    }

    void closeGaps() {
        for (int i = 0; i < changedVehicles.size(); i++) {
            Tour tour = tours[changedVehicles.get(i)];
            tour.retain(vehicleOf);
            refresh(tour);
        }
    }

    void insert(int job, int vehicle, int leg, int secondLeg) {
        Tour tour = edit(vehicle);
        tour.insert(job, leg, secondLeg);
        move(job, vehicle);
        if (network.jobs.second(job) != Jobs.NONE) {
            move(network.jobs.second(job), vehicle);
        }
        refresh(tour);
    }

    /** Replaces a vehicle's stops from a position on. Those that it loses must join another or have been taken out. */
    void setTail(int vehicle, int position, int[] source, int from, int to) {
        Tour tour = edit(vehicle);
        tour.setTail(position, source, from, to);
        for (int i = from; i < to; i++) {
            move(source[i], vehicle);
        }
        refresh(tour);
    }

    boolean isChanged(int vehicle) {
        return changed[vehicle];
    }

    /** What the changed routes cost more than before, without their lateness. */
    double dearer() {
        double sum = 0;
        for (int i = 0; i < changedVehicles.size(); i++) {
            Tour now = appraiser.appraise(tours[changedVehicles.get(i)]);
            sum += appraiser.dearer(now, spares[now.vehicle]);
        }
        return sum;
    }

    /** Scores the plan with its changes. */
    Standing standing() {
        long violation = kept.violation();
        long certain = kept.certain();
        long distance = kept.distance();
        long ruleCost = kept.ruleCost();
        for (int i = 0; i < changedVehicles.size(); i++) {
            Tour now = appraiser.appraise(tours[changedVehicles.get(i)]);
            Tour before = spares[now.vehicle];
            violation += now.violation.total - before.violation.total;
            certain += now.violation.certain - before.violation.certain;
            distance += now.route.distance - before.route.distance;
            ruleCost += now.ruleCost - before.ruleCost;
        }
        recount();
        pending = new Standing(
                violation, certain, unserved.required, unserved.optional, objective.lateness(), distance, ruleCost);
        return pending;
    }

    /** Makes the changes final. Call {@link #standing} first. */
    Standing keep() {
        kept = pending;
        forget();
        return kept;
    }

    void undo() {
        for (int i = 0; i < changedVehicles.size(); i++) {
            int vehicle = changedVehicles.get(i);
            swap(vehicle);
            note(tours[vehicle]);
        }
        for (int i = movedStops.size() - 1; i >= 0; i--) {
            assign(movedStops.get(i), movedFrom.get(i));
        }
        recount();
        forget();
    }

    private void refresh(Tour tour) {
        objective.refresh(tour);
        note(tour);
    }

    private void note(Tour tour) {
        garage.note(tour);
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).set(tour.vehicle);
        }
    }

    private void recount() {
        for (int i = 0; i < movedStops.size(); i++) {
            if (vehicleOf[movedStops.get(i)] == NOWHERE) {
                objective.uncount(movedStops.get(i));
            }
        }
        for (int i = 0; i < changedVehicles.size(); i++) {
            objective.count(tours[changedVehicles.get(i)]);
        }
    }

    private void forget() {
        for (int i = 0; i < changedVehicles.size(); i++) {
            changed[changedVehicles.get(i)] = false;
        }
        changedVehicles.clear();
        movedStops.clear();
        movedFrom.clear();
    }

    /** The vehicle's route to change. The one it had stays as the spare, for an undo. */
    private Tour edit(int vehicle) {
        if (!changed[vehicle]) {
            changed[vehicle] = true;
            changedVehicles.add(vehicle);
            if (spares[vehicle] == null) {
                spares[vehicle] = new Tour(network, vehicle);
            }
            spares[vehicle].copy(appraiser.appraise(tours[vehicle]));
            swap(vehicle);
        }
        return tours[vehicle];
    }

    private void swap(int vehicle) {
        Tour spare = spares[vehicle];
        spares[vehicle] = tours[vehicle];
        tours[vehicle] = spare;
    }

    private void move(int stop, int vehicle) {
        movedStops.add(stop);
        movedFrom.add(vehicleOf[stop]);
        assign(stop, vehicle);
    }

    private void assign(int stop, int vehicle) {
        if ((vehicle == NOWHERE) != (vehicleOf[stop] == NOWHERE)) {
            unserved.flip(stop);
        }
        vehicleOf[stop] = vehicle;
    }
}
