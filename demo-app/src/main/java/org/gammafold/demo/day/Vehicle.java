package org.gammafold.demo.day;

import java.time.LocalTime;
import java.util.List;
import java.util.function.UnaryOperator;

/** A vehicle with its crew. It starts and ends its shift at the base, and carries one patient at a time. */
public record Vehicle(String id, Place base, LocalTime shiftStart, LocalTime shiftEnd, List<Mobility> carries) {

    public Vehicle {
        id = Fields.requiredText(id, 60, "vehicle name");
        Fields.required(base, "base of vehicle " + id);
        Fields.required(shiftStart, "start of the shift of vehicle " + id);
        Fields.required(shiftEnd, "end of the shift of vehicle " + id);
        carries = Fields.list(carries, "carries").stream().distinct().sorted().toList();
        if (!shiftEnd.isAfter(shiftStart)) {
            throw Refusal.invalid(
                    "The shift of vehicle %s runs from %s to %s. It must end after it starts, by 23:59.",
                    id, shiftStart, shiftEnd);
        }
        if (carries.isEmpty()) {
            throw Refusal.invalid("Vehicle %s carries nobody. Choose at least one kind of patient.", id);
        }
    }

    public Vehicle withBase(UnaryOperator<Place> change) {
        return new Vehicle(id, change.apply(base), shiftStart, shiftEnd, carries);
    }

    /** Whether it is equipped for the trip, and the trip is not pinned to another. */
    public boolean mayTake(Trip trip) {
        return carries.contains(trip.mobility()) && (trip.pinnedVehicle() == null || id.equals(trip.pinnedVehicle()));
    }
}
