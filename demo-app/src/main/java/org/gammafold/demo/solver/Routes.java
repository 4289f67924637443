package org.gammafold.demo.solver;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.plan.Call;
import org.gammafold.demo.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The ids of each vehicle's visits, in order. They carry a solution from one problem to another. */
record Routes(Map<String, List<String>> byVehicle) {

    static final Routes NONE = new Routes(Map.of());

    static Routes of(@Nullable Plan plan) {
        return plan == null
                ? NONE
                : new Routes(plan.routes().stream()
                        .collect(Collectors.toMap(
                                route -> route.vehicle().id(),
                                route -> route.calls().stream()
                                        .filter(call ->
                                                call.kind() == Call.Kind.PICKUP || call.kind() == Call.Kind.DROPOFF)
                                        .map(call -> Visit.idOf(call.trip(), call.kind() == Call.Kind.DROPOFF))
                                        .toList())));
    }

    List<String> on(String vehicle) {
        return byVehicle.getOrDefault(vehicle, List.of());
    }

    Routes without(Collection<String> trips) {
        Set<String> gone = trips.stream()
                .flatMap(trip -> Stream.of(Visit.idOf(trip, false), Visit.idOf(trip, true)))
                .collect(Collectors.toSet());
        return new Routes(byVehicle.keySet().stream()
                .collect(Collectors.toMap(
                        vehicle -> vehicle,
                        vehicle -> on(vehicle).stream()
                                .filter(id -> !gone.contains(id))
                                .toList())));
    }

    Routes with(String vehicle, List<Visit> visits) {
        var changed = new HashMap<>(byVehicle);
        changed.put(vehicle, visits.stream().map(visit -> visit.id).toList());
        return new Routes(changed);
    }
}
