package org.gammafold.demo.day;

import java.util.List;
import java.util.Objects;

/** The user's own vehicles and settings, which new days start from. */
public record Fleet(List<Vehicle> vehicles, Assumptions assumptions) {
    public Fleet {
        vehicles = Fields.distinct(vehicles, Vehicle::id, Limits.VEHICLES, "vehicles").stream()
                .map(Vehicle::inService)
                .toList();
        assumptions = Objects.requireNonNullElse(assumptions, Assumptions.USUAL);
    }
}
