package org.gammafold.models.routing.internal.proof.columns;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Splits a branch in two, so that neither part allows the parts of routes that were chosen. It looks for a fraction in the
 * number of routes of a kind, then in which kind serves a stop, then in whether a leg is driven.
 */
final class Splits {

    /** A smaller fraction is passed over, but for that of a leg. */
    private static final double CLEAR_FRACTION = 0.05;

    private Splits() {}

    /** Empty if the routes are whole. The part that decides more comes first. */
    static List<Branch> of(RouteNetwork network, Branch branch, Map<Column, Double> shares) {
        var routes = new LinkedHashMap<Integer, Double>();
        var servers = new LinkedHashMap<Link, Double>();
        var legs = new LinkedHashMap<Link, Double>();
        shares.forEach((column, share) -> {
            routes.merge(column.kind, share, Double::sum);
            int origin = network.stops + column.kind;
            for (int stop : column.stops) {
                servers.merge(new Link(column.kind, stop), share, Double::sum);
                legs.merge(new Link(origin, stop), share, Double::sum);
                origin = stop;
            }
        });
        // A decision on a long leg moves the bound further.
        ToDoubleFunction<Link> length = leg -> Math.sqrt(1.0 + network.legCost(network.node(leg.from()), leg.stop()));
        return mostFractional(routes, CLEAR_FRACTION, kind -> 1)
                .map(kind -> onRoutes(branch, kind.getKey(), kind.getValue().intValue()))
                .or(() -> mostFractional(servers, CLEAR_FRACTION, server -> 1)
                        .map(Map.Entry::getKey)
                        .map(server -> List.of(
                                branch.withKind(server.from(), server.stop()),
                                branch.withoutKind(server.from(), server.stop()))))
                .or(() -> mostFractional(legs, 10 * MasterProgram.NOISE, length)
                        .map(Map.Entry::getKey)
                        .map(leg -> List.of(
                                branch.withLeg(leg.from(), leg.stop()), branch.withoutLeg(leg.from(), leg.stop()))))
                .orElse(List.of());
    }

    private static List<Branch> onRoutes(Branch branch, int kind, int fewer) {
        return List.of(
                branch.withRoutes(kind, fewer + 1, branch.mostRoutes(kind)),
                branch.withRoutes(kind, branch.fewestRoutes(kind), fewer));
    }

    private static <K> Optional<Map.Entry<K, Double>> mostFractional(
            Map<K, Double> values, double least, ToDoubleFunction<K> weight) {
        return values.entrySet().stream()
                .filter(entry -> fraction(entry.getValue()) > least)
                .max(Comparator.comparingDouble(
                        entry -> fraction(entry.getValue()) * weight.applyAsDouble(entry.getKey())));
    }

    private static double fraction(double value) {
        return Math.abs(value - Math.rint(value));
    }

    /** A stop with the origin that it follows, or with the kind of vehicle that serves it. */
    private record Link(int from, int stop) {}
}
