package org.gammafold.cli;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.cli.internal.output.PlanView;
import org.gammafold.cli.internal.output.PlanView.Place;
import org.gammafold.cli.internal.output.Table;
import org.gammafold.models.routing.Obstacle;
import org.gammafold.models.routing.RoutingReport;
import org.gammafold.models.routing.RoutingReport.Mishap;
import org.gammafold.models.routing.RoutingReport.RideTimes;
import org.gammafold.models.routing.RoutingReport.Route;
import org.gammafold.models.routing.RoutingReport.StopTimes;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;

/** Puts routing reports into the file's numbers and units. */
record RouteWording(RoutingInstance instance, RoutingRules rules) {

    /** The vehicles are alike, so the routes are ordered by their first customer, and equal plans look equal. */
    PlanView view(RoutingReport<Vehicle, Visit> report) {
        List<Route<Vehicle, Visit>> routes = report.routes().stream()
                .filter(route -> !route.stops().isEmpty())
                .sorted(Comparator.comparing(
                        route -> customer(route.stops().get(0).visit())))
                .toList();
        List<List<Integer>> customers = routes.stream()
                .map(route -> route.stops().stream()
                        .map(stop -> customer(stop.visit()))
                        .toList())
                .toList();
        List<Vehicle> vehicles = routes.stream().map(Route::vehicle).toList();
        return new PlanView(
                customers,
                overview(routes, customers),
                details(routes),
                report.scenario().stream()
                        .sorted(Comparator.comparing(mishap -> vehicles.indexOf(mishap.vehicle())))
                        .map(mishap -> "Route " + (vehicles.indexOf(mishap.vehicle()) + 1) + ": " + describe(mishap))
                        .toList(),
                instance.mapped() ? customers.stream().map(this::path).toList() : List.of(),
                rules == RoutingRules.RIDES ? routes.stream().map(this::starts).toList() : null);
    }

    String cause(Obstacle<Visit> obstacle) {
        String subject = "Even alone on a vehicle, " + (rules == RoutingRules.RIDES ? "ride " : "customer ")
                + customer(obstacle.visit());
        return switch (obstacle.reason()) {
            case NO_VEHICLE -> subject + brokenRule(obstacle);
            case CAPACITY -> subject + " can exceed the capacity by " + obstacle.excess() + ".";
            case TIME_WINDOW -> subject + " cannot be served on time: it can be " + shown(obstacle.excess()) + " late.";
            case SHIFT_END ->
                subject + " cannot be served on time: the " + (instance.open() ? "end" : "return") + " can be "
                        + shown(obstacle.excess()) + " after the depot closes.";
        };
    }

    private String brokenRule(Obstacle<Visit> obstacle) {
        String rule = obstacle.rule();
        if (rule == null) {
            return " cannot be served.";
        }
        return rule.startsWith("Longest")
                ? " can exceed the %s by %s.".formatted(rule.toLowerCase(Locale.ROOT), shown(obstacle.excess()))
                : " needs " + Figures.count(obstacle.excess(), "seat") + " more than a vehicle has.";
    }

    private List<BigDecimal> starts(Route<Vehicle, Visit> route) {
        return Stream.concat(
                        Stream.of(route.departure()), route.stops().stream().map(StopTimes::plannedStart))
                .map(instance.unit()::show)
                .toList();
    }

    private Table overview(List<Route<Vehicle, Visit>> routes, List<List<Integer>> customers) {
        boolean hard = rules.hasHardWindows();
        boolean loaded = rules == RoutingRules.VRPTW;
        var table = new Table("Route", "Distance", "Load", "Worst load", "Planned lateness", stopName() + "s");
        for (int index = 0; index < routes.size(); index++) {
            Route<Vehicle, Visit> route = routes.get(index);
            table.add(
                    index + 1,
                    shown(route.distance()),
                    loaded ? route.load() : "",
                    loaded ? route.worstLoad() : "",
                    hard
                            ? ""
                            : shown(route.stops().stream()
                                    .mapToLong(StopTimes::plannedLateness)
                                    .sum()),
                    customers.get(index).stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        return table;
    }

    private Table details(List<Route<Vehicle, Visit>> routes) {
        boolean hard = rules.hasHardWindows();
        boolean lateness = rules == RoutingRules.LATENESS;
        var table = new Table(
                "Route",
                stopName(),
                "Ready",
                "Due",
                "Planned start",
                "Worst start",
                "Planned lateness",
                "Worst lateness",
                "Planned ride",
                "Worst ride");
        for (int index = 0; index < routes.size(); index++) {
            Map<Visit, RideTimes<Visit>> rides =
                    routes.get(index).rides().stream().collect(Collectors.toMap(RideTimes::dropOff, ride -> ride));
            for (StopTimes<Visit> stop : routes.get(index).stops()) {
                Node node = instance.nodes().get(customer(stop.visit()));
                RideTimes<Visit> ride = rides.get(stop.visit());
                long due = lateness ? node.ready() : node.due();
                table.add(
                        index + 1,
                        customer(stop.visit()),
                        lateness ? "" : shown(node.ready()),
                        due == Node.NEVER ? "" : shown(due),
                        shown(stop.plannedStart()),
                        lateness ? "" : shown(stop.worstStart()),
                        hard ? "" : shown(stop.plannedLateness()),
                        hard ? "" : shown(stop.worstLateness()),
                        ride == null ? "" : shown(ride.planned()),
                        ride == null ? "" : shown(ride.worst()));
            }
        }
        return table;
    }

    private String describe(Mishap<Vehicle, Visit> mishap) {
        String place = mishap.visit() == null
                ? "the depot"
                : stopName().toLowerCase(Locale.ROOT) + " " + customer(mishap.visit());
        return mishap.kind() == RoutingReport.Kind.EARLY_DUE
                ? place + " is due " + shown(mishap.amount()) + " earlier."
                : "the leg to " + place + " takes " + shown(mishap.amount()) + " longer.";
    }

    private List<Place> path(List<Integer> customers) {
        return Stream.of(List.of(0), customers, instance.open() ? List.<Integer>of() : List.of(instance.endDepot()))
                .flatMap(List::stream)
                .map(number -> {
                    Node node = instance.nodes().get(number);
                    return new Place(number, node.x().doubleValue(), node.y().doubleValue());
                })
                .toList();
    }

    private String stopName() {
        return rules == RoutingRules.RIDES ? "Stop" : "Customer";
    }

    private String shown(long steps) {
        return instance.unit().show(steps).toPlainString();
    }

    private static int customer(Visit visit) {
        return visit.location().index();
    }
}
