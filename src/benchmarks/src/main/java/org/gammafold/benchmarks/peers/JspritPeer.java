package org.gammafold.benchmarks.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint.ConstraintsStatus;
import com.graphhopper.jsprit.core.problem.job.Job;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.DeliverShipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.Rides;
import org.gammafold.cli.internal.input.RoutingInstance;

/** jsprit's default algorithm, with fast regret insertion. For shared rides it gets an exact test of each route. */
public final class JspritPeer {

    private static final int PILOT = 100;

    private JspritPeer() {}

    /** jsprit cools by iterations, so a pilot run, which is not counted, finds how many fit into the time. */
    public static List<List<Integer>> solve(RoutingInstance instance, Duration time, int seed) {
        VehicleRoutingProblem problem = problem(instance);
        long began = System.nanoTime();
        algorithm(instance, problem, PILOT, seed).searchSolutions();
        double pilots = (double) time.toNanos() / (double) (System.nanoTime() - began);
        VehicleRoutingAlgorithm algorithm = algorithm(instance, problem, (int) (1.2 * PILOT * pilots), seed);
        long end = System.nanoTime() + time.toNanos();
        algorithm.addTerminationCriterion(found -> System.nanoTime() - end > 0);
        return Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(stop -> stop.getLocation().getIndex())
                        .toList())
                .toList();
    }

    private static VehicleRoutingAlgorithm algorithm(
            RoutingInstance instance, VehicleRoutingProblem problem, int iterations, int seed) {
        var states = new StateManager(problem);
        var constraints = new ConstraintManager(problem, states);
        if (instance.rides() != null) {
            constraints.addConstraint(
                    rideTimes(new RideLimits(instance, instance.rides())), ConstraintManager.Priority.LOW);
        }
        return Jsprit.Builder.newInstance(problem)
                .setStateAndConstraintManager(states, constraints)
                .setRandom(new Random(seed))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
                .buildAlgorithm();
    }

    /** jsprit's own limit on ride times would forbid every route on which a pickup must be put off. */
    private static HardActivityConstraint rideTimes(RideLimits limits) {
        return (insertion, before, added, after, departure) -> {
            if (!(added instanceof DeliverShipment)) {
                return ConstraintsStatus.FULFILLED;
            }
            List<Integer> route = insertion.getRoute().getActivities().stream()
                    .map(stop -> stop.getLocation().getIndex())
                    .collect(Collectors.toCollection(ArrayList::new));
            int dropOff = added.getLocation().getIndex();
            route.add(insertion.getActivityContext().getInsertionIndex(), dropOff);
            route.add(
                    insertion.getRelatedActivityContext().getInsertionIndex(),
                    dropOff - limits.rides().inFile());
            route.add(0, 0);
            route.add(limits.rides().endDepot());
            return limits.hold(route.stream().mapToInt(stop -> stop).toArray())
                    ? ConstraintsStatus.FULFILLED
                    : ConstraintsStatus.NOT_FULFILLED;
        };
    }

    private static VehicleRoutingProblem problem(RoutingInstance instance) {
        int size = instance.nodes().size();
        var costs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(size, false);
        var problem = VehicleRoutingProblem.Builder.newInstance();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double leg = (double) instance.travel().between(from, to);
                costs.addTransportTimeAndDistance(from, to, leg, leg);
            }
        }
        Rides rides = instance.rides();
        for (int customer = 1; customer <= instance.customers(); customer++) {
            problem.addJob(
                    rides == null ? service(instance, customer) : shipment(new RideLimits(instance, rides), customer));
        }
        VehicleTypeImpl type = VehicleTypeImpl.Builder.newInstance("van")
                .addCapacityDimension(0, (int) instance.capacity())
                .build();
        for (int van = 0; van < (rides == null ? 1 : instance.vehicles()); van++) {
            problem.addVehicle(VehicleImpl.Builder.newInstance("van " + van)
                    .setType(type)
                    .setStartLocation(location(instance, 0))
                    .setLatestArrival(
                            (double) instance.nodes().get(instance.endDepot()).due())
                    .build());
        }
        return problem.setFleetSize(
                        rides == null
                                ? VehicleRoutingProblem.FleetSize.INFINITE
                                : VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(costs.build())
                .build();
    }

    private static Job service(RoutingInstance instance, int customer) {
        Node node = instance.nodes().get(customer);
        return Service.Builder.newInstance("c" + customer)
                .setLocation(location(instance, customer))
                .addSizeDimension(0, (int) node.demand())
                .setServiceTime((double) node.service())
                .setTimeWindow(TimeWindow.newInstance((double) node.ready(), (double) node.due()))
                .build();
    }

    private static Job shipment(RideLimits limits, int pickup) {
        RoutingInstance instance = limits.instance();
        int dropOff = pickup + limits.rides().inFile();
        return Shipment.Builder.newInstance("r" + pickup)
                .addSizeDimension(0, (int) instance.nodes().get(pickup).demand())
                .setPickupLocation(location(instance, pickup))
                .setPickupServiceTime((double) instance.nodes().get(pickup).service())
                .setPickupTimeWindow(TimeWindow.newInstance((double) limits.ready(pickup), (double) limits.due(pickup)))
                .setDeliveryLocation(location(instance, dropOff))
                .setDeliveryServiceTime((double) instance.nodes().get(dropOff).service())
                .setDeliveryTimeWindow(
                        TimeWindow.newInstance((double) limits.ready(dropOff), (double) limits.due(dropOff)))
                .build();
    }

    private static Location location(RoutingInstance instance, int index) {
        Node node = instance.nodes().get(index);
        double steps = (double) instance.unit().stepsInOne();
        return Location.Builder.newInstance()
                .setIndex(index)
                .setCoordinate(Coordinate.newInstance(
                        steps * node.x().doubleValue(), steps * node.y().doubleValue()))
                .build();
    }
}
