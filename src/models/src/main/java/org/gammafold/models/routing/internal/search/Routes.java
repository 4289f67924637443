package org.gammafold.models.routing.internal.search;

import java.util.Arrays;

/** The plan that the search is changing. Changes since the last {@link #keep} can be undone. */
final class Routes {

    static final int NOWHERE = -1;

    final Tour[] tours;

    /** For each stop, its vehicle or {@link #NOWHERE}. */
    final int[] vehicleOf;

    private final Pricing pricing;
    private final Tour[] spares;
    private final boolean[] changed;
    final IntList changedVehicles = new IntList();
    private final IntList movedStops = new IntList();
    private final IntList movedFrom = new IntList();
    private int requiredLeft;
    private int optionalLeft;
    private long violation;
    private long distance;

    Routes(Pricing pricing) {
        this.pricing = pricing;
        int vehicles = pricing.data.carriers().size();
        tours = new Tour[vehicles];
        spares = new Tour[vehicles];
        changed = new boolean[vehicles];
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            tours[vehicle] = new Tour(vehicle, pricing.data.carriers().get(vehicle));
            spares[vehicle] = new Tour(vehicle, pricing.data.carriers().get(vehicle));
            pricing.refresh(tours[vehicle]);
        }
        vehicleOf = new int[pricing.stops.length];
        Arrays.fill(vehicleOf, NOWHERE);
        for (int stop = 0; stop < vehicleOf.length; stop++) {
            countLeft(stop, 1);
        }
    }

    int unserved() {
        return requiredLeft + optionalLeft;
    }

    int[][] snapshot() {
        return Arrays.stream(tours).map(Tour::stops).toArray(int[][]::new);
    }

    void load(int[][] routes) {
        for (Tour tour : tours.clone()) {
            if (!Arrays.equals(tour.nodes, 1, tour.size + 1, routes[tour.vehicle], 0, routes[tour.vehicle].length)) {
                remove(tour.vehicle, 0, tour.size, new IntList());
            }
        }
        for (int i = 0; i < changedVehicles.size(); i++) {
            int vehicle = changedVehicles.get(i);
            tours[vehicle].setStops(routes[vehicle]);
            Arrays.stream(routes[vehicle]).forEach(stop -> move(stop, vehicle));
            refresh(vehicle);
        }
    }

    /** Removes the stops from one position up to another, and adds them to a list. Call {@link #refresh} afterwards. */
    void remove(int vehicle, int from, int to, IntList removed) {
        Tour tour = edit(vehicle);
        for (int position = from; position < to; position++) {
            removed.add(tour.nodes[position + 1]);
            move(tour.nodes[position + 1], NOWHERE);
        }
        tour.remove(from, to);
    }

    void refresh(int vehicle) {
        pricing.refresh(tours[vehicle]);
    }

    void insert(int vehicle, int leg, int stop) {
        edit(vehicle).insert(leg, stop);
        move(stop, vehicle);
        refresh(vehicle);
    }

    boolean isChanged(int vehicle) {
        return changed[vehicle];
    }

    /** Scores the plan with its changes. */
    Standing standing() {
        recount();
        return new Standing(
                violation + violationChange(),
                requiredLeft,
                optionalLeft,
                pricing.lateness(),
                distance + distanceChange());
    }

    /** Makes the changes final. Call {@link #standing} first. */
    void keep() {
        violation += violationChange();
        distance += distanceChange();
        forget();
    }

    void undo() {
        for (int i = 0; i < changedVehicles.size(); i++) {
            swap(changedVehicles.get(i));
        }
        for (int i = movedStops.size() - 1; i >= 0; i--) {
            assign(movedStops.get(i), movedFrom.get(i));
        }
        recount();
        forget();
    }

    private long violationChange() {
        long change = 0;
        for (int i = 0; i < changedVehicles.size(); i++) {
            change += tours[changedVehicles.get(i)].violation - spares[changedVehicles.get(i)].violation;
        }
        return change;
    }

    private long distanceChange() {
        long change = 0;
        for (int i = 0; i < changedVehicles.size(); i++) {
            change += tours[changedVehicles.get(i)].distance - spares[changedVehicles.get(i)].distance;
        }
        return change;
    }

    private void recount() {
        for (int i = 0; i < movedStops.size(); i++) {
            if (vehicleOf[movedStops.get(i)] == NOWHERE) {
                pricing.uncount(movedStops.get(i));
            }
        }
        for (int i = 0; i < changedVehicles.size(); i++) {
            pricing.count(tours[changedVehicles.get(i)]);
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
            spares[vehicle].copyStops(tours[vehicle]);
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
        countLeft(stop, (vehicle == NOWHERE ? 1 : 0) - (vehicleOf[stop] == NOWHERE ? 1 : 0));
        vehicleOf[stop] = vehicle;
    }

    private void countLeft(int stop, int change) {
        if (pricing.tasks[stop].optional()) {
            optionalLeft += change;
        } else {
            requiredLeft += change;
        }
    }
}
