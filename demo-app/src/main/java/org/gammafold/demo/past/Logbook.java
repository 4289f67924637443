package org.gammafold.demo.past;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.Call;

/** A vehicle's calls so far, where it is after them and who is on board. */
public final class Logbook {

    private final Facts facts;
    private final Vehicle vehicle;
    private final List<Call> calls = new ArrayList<>();
    private final List<Trip> riders = new ArrayList<>();
    private Place at;
    private int free;
    private boolean working = true;

    Logbook(Facts facts, Vehicle vehicle) {
        this.facts = facts;
        this.vehicle = vehicle;
        at = vehicle.base();
        free = vehicle.startMinute();
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    /** Those whose drop-off is still to be planned, in the order of boarding. */
    public List<Trip> riders() {
        return List.copyOf(riders);
    }

    public Place at() {
        return at;
    }

    /** When it can leave the last of its calls. */
    public int free() {
        return free;
    }

    /** When it can leave for new work. */
    public int available() {
        return Math.max(free, facts.now());
    }

    /** Whether it can be given more today. */
    public boolean isWorking() {
        return working && facts.times().knows(vehicle.base()) && homeAfterRiders() < vehicle.endMinute();
    }

    /** When it is empty, if it drops its riders off in the order of boarding. */
    public int emptyAt() {
        int time = available();
        Place place = at;
        for (Trip rider : riders) {
            time += facts.drive(place, rider.dropoff()) + rider.boarding();
            place = rider.dropoff();
        }
        return time;
    }

    private int homeAfterRiders() {
        return emptyAt()
                + facts.drive(
                        riders.isEmpty() ? at : riders.get(riders.size() - 1).dropoff(), vehicle.base());
    }

    /** When it is back if it gets no more work. */
    public int back() {
        return free + facts.drive(at, vehicle.base());
    }

    /** A break counts as taken once it has begun, or if the vehicle stood still for long enough in its window. */
    public boolean hasHadBreak() {
        Vehicle.Break rest = vehicle.driverBreak();
        if (rest == null || calls.stream().anyMatch(call -> call.kind() == Call.Kind.BREAK)) {
            return true;
        }
        int idleFrom = vehicle.startMinute();
        for (Call call : calls) {
            if (holdsBreak(rest, idleFrom, call.leave())) {
                return true;
            }
            idleFrom = call.end();
        }
        return holdsBreak(rest, free, facts.now())
                || (calls.isEmpty() && facts.now() > vehicle.minuteOf(rest.latest()));
    }

    private boolean holdsBreak(Vehicle.Break rest, int from, int to) {
        int start = Math.max(from, vehicle.minuteOf(rest.earliest()));
        return start + rest.minutes() <= to;
    }

    void retire() {
        working = false;
    }

    int driveTo(Place place) {
        return facts.drive(at, place);
    }

    void add(Call call) {
        calls.add(call);
        at = facts.times().knows(call.place()) ? call.place() : at;
        free = call.end();
        if (call.kind() == Call.Kind.PICKUP) {
            riders.add(facts.trip(call.trip()));
        } else if (call.kind() == Call.Kind.DROPOFF) {
            riders.remove(facts.trip(call.trip()));
            free += facts.trip(call.trip()).cleaningMinutes();
        }
    }
}
