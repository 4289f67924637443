package org.gammafold.demo.past;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Route;
import org.gammafold.demo.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Works out one vehicle's logbook. Records always hold. The earlier plan is assumed for a trip without a record, unless the patient
 * has not called, the trip was edited or pinned elsewhere, or the vehicle stopped working before it was over.
 */
final class Reconstruction {

    /** Something to enter, and the time that it is sorted by. */
    private record Step(int time, Runnable enter) {}

    private final Facts facts;
    private final Vehicle vehicle;
    private final @Nullable Route planned;
    private final List<TripRecord> records;
    private final boolean inFleet;
    private final Logbook log;
    private final List<Step> steps = new ArrayList<>();

    Reconstruction(Facts facts, Vehicle vehicle, @Nullable Route planned, boolean inFleet) {
        this.facts = facts;
        this.vehicle = vehicle;
        this.planned = planned;
        this.inFleet = inFleet;
        records = facts.records().values().stream()
                .filter(each -> each.vehicle().equals(vehicle.id()))
                .toList();
        log = new Logbook(facts, vehicle);
    }

    Logbook logbook() {
        records.forEach(this::addRecorded);
        if (planned != null) {
            planned.calls().stream()
                    .filter(call -> call.leave() < facts.now())
                    .forEach(call -> addPlanned(planned, call));
        }
        steps.stream().sorted(Comparator.comparingInt(Step::time)).forEachOrdered(step -> step.enter.run());
        if (!inFleet) {
            log.retire();
        }
        // Where there is no choice left, the drop-offs need no planning.
        if (!log.isWorking()
                || !vehicle.mayShare(log.riders())
                || log.riders().stream().anyMatch(rider -> !facts.times().knows(rider.dropoff()))) {
            log.riders().forEach(rider -> dropOff(rider, hasRecord(rider) ? facts.now() : 0));
        }
        return log;
    }

    private void addRecorded(TripRecord actual) {
        Trip trip = facts.trip(actual.trip());
        Integer noShow = actual.noShow();
        Integer droppedOff = actual.droppedOff();
        int first = actual.times().min().orElseThrow();
        if (noShow != null) {
            steps.add(new Step(noShow, () -> enter(Call.Kind.IN_VAIN, trip, actual.setOff(), noShow, noShow)));
        } else if (!actual.hasBoarded()) {
            steps.add(new Step(first, () -> setOff(trip, first)));
        } else if (droppedOff != null || !vehicle.isOutOfServiceAt(facts.now())) {
            int ride = 2 * trip.boarding() + facts.drive(trip.pickup(), trip.dropoff());
            int pickedUp = Objects.requireNonNullElseGet(
                    actual.pickedUp(),
                    () -> Math.max(
                            Objects.requireNonNullElse(actual.setOff(), 0),
                            actual.times().max().orElseThrow() - ride));
            steps.add(new Step(pickedUp, () -> {
                makeRoomFor(trip);
                enter(Call.Kind.PICKUP, trip, actual.setOff(), pickedUp, pickedUp + trip.boarding());
            }));
            if (droppedOff != null) {
                steps.add(new Step(droppedOff, () -> {
                    if (log.riders().contains(trip)) {
                        enter(
                                Call.Kind.DROPOFF,
                                trip,
                                null,
                                Math.max(pickedUp, droppedOff - trip.boarding()),
                                droppedOff);
                    }
                }));
            }
        }
    }

    private void enter(Call.Kind kind, Trip trip, @Nullable Integer setOff, int start, int end) {
        Place place = kind == Call.Kind.DROPOFF ? trip.dropoff() : trip.pickup();
        int drive = log.driveTo(place);
        log.add(new Call(
                kind,
                trip.id(),
                place,
                Objects.requireNonNullElse(setOff, Math.max(0, start - drive)),
                drive,
                start,
                end,
                Call.Basis.RECORDED));
    }

    /** The pickup is still to come, unless a later record shows that the vehicle has moved on. */
    private void setOff(Trip trip, int time) {
        if (vehicle.isOutOfServiceAt(facts.now()) || vehicle.endMinute() <= facts.now()) {
            return;
        }
        makeRoomFor(trip);
        int arrival = time + log.driveTo(trip.pickup());
        if (trip.cancelled() || !vehicle.mayTake(trip)) {
            enter(Call.Kind.IN_VAIN, trip, time, arrival, arrival);
            return;
        }
        boolean movedOn = records.stream().anyMatch(other -> other.times().min().orElseThrow() > arrival);
        if (movedOn && trip.awaitsCall()) {
            return;
        }
        int start = IntStream.of(
                        arrival,
                        movedOn ? 0 : facts.now(),
                        Objects.requireNonNullElse(trip.readyMinute(facts.now()), 0))
                .max()
                .orElseThrow();
        enter(Call.Kind.PICKUP, trip, time, start, start + trip.boarding());
    }

    /** A recorded step shows that those who cannot share the vehicle with it have got off. */
    private void makeRoomFor(Trip trip) {
        for (Trip rider : log.riders()) {
            if (!vehicle.mayShare(
                    Stream.concat(log.riders().stream(), Stream.of(trip)).toList())) {
                TripRecord actual = facts.records().get(rider.id());
                Integer recorded = actual == null ? null : actual.droppedOff();
                if (recorded == null) {
                    dropOff(rider, 0);
                } else {
                    enter(Call.Kind.DROPOFF, rider, null, Math.max(0, recorded - rider.boarding()), recorded);
                }
            }
        }
    }

    private void dropOff(Trip rider, int notBefore) {
        int drive = log.driveTo(rider.dropoff());
        int start = Math.max(notBefore, log.free() + drive);
        log.add(new Call(
                Call.Kind.DROPOFF,
                rider.id(),
                rider.dropoff(),
                log.free(),
                drive,
                start,
                start + rider.boarding(),
                hasRecord(rider) ? Call.Basis.RECORDED : Call.Basis.ASSUMED));
    }

    private void addPlanned(Route route, Call call) {
        Trip trip = facts.trips().get(call.trip());
        TripRecord actual = facts.records().get(call.trip());
        if (call.kind() == Call.Kind.DROPOFF && trip != null && (actual == null || actual.droppedOff() == null)) {
            // Once a trip has a record, the lack of its next step means that this has not happened yet.
            int start = actual == null ? call.start() : facts.now();
            steps.add(new Step(start, () -> {
                if (log.riders().contains(trip) && log.free() < facts.now()) {
                    dropOff(trip, start);
                }
            }));
        } else if (call.kind() != Call.Kind.DROPOFF && actual == null && call.basis() != Call.Basis.RECORDED) {
            steps.add(new Step(call.start(), () -> assume(route, call, trip)));
        }
    }

    private void assume(Route route, Call call, @Nullable Trip trip) {
        int leave = Math.max(call.leave(), log.free());
        int drive = log.driveTo(call.place());
        int start = Math.max(call.start(), leave + drive);
        int worksUntil = inFleet ? vehicle.endMinute() : facts.now();
        if (leave >= Math.min(facts.now(), worksUntil) || log.riders().stream().anyMatch(this::hasRecord)) {
            return;
        }
        Stop stop = route.stopOf(call.trip()).orElse(null);
        if (call.kind() != Call.Kind.PICKUP || stop == null) {
            log.add(new Call(
                    call.kind(),
                    call.trip(),
                    call.place(),
                    leave,
                    drive,
                    start,
                    start + call.end() - call.start(),
                    Call.Basis.ASSUMED));
        } else if (trip == null || trip.cancelled() || !trip.isSameRideAs(stop.trip())) {
            int arrival = Math.min(start, Math.max(facts.now(), leave + drive));
            log.add(new Call(
                    Call.Kind.IN_VAIN, call.trip(), call.place(), leave, drive, arrival, arrival, Call.Basis.ASSUMED));
        } else if (start + stop.dropoff() - stop.pickup() <= worksUntil && isPlausible(trip, stop, start)) {
            log.add(new Call(
                    Call.Kind.PICKUP,
                    trip.id(),
                    trip.pickup(),
                    leave,
                    drive,
                    start,
                    start + trip.boarding(),
                    Call.Basis.ASSUMED));
        }
    }

    private boolean isPlausible(Trip trip, Stop stop, int start) {
        // A driver who left before the call found nobody.
        boolean called = !trip.willCall()
                || (!trip.awaitsCall()
                        && (Objects.equals(trip.calledAt(), stop.trip().calledAt())
                                || Objects.requireNonNull(trip.readyMinute(facts.now())) <= stop.leave()));
        int arrival = start + facts.drive(trip.pickup(), trip.dropoff());
        boolean elsewhere = records.stream()
                .anyMatch(other -> !vehicle.mayShare(List.of(trip, facts.trip(other.trip())))
                        && other.times().anyMatch(time -> time >= start && time < arrival));
        boolean hasRoom = log.riders().isEmpty()
                || vehicle.mayShare(
                        Stream.concat(log.riders().stream(), Stream.of(trip)).toList());
        return called && !elsewhere && hasRoom && vehicle.mayTake(trip);
    }

    private boolean hasRecord(Trip trip) {
        return facts.records().containsKey(trip.id());
    }
}
