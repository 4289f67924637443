package org.gammafold.benchmarks.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.RoutingInstance;

/** jsprit's default algorithm, with fast regret insertion. */
public final class JspritPeer {

    private static final int PILOT = 100;

    private JspritPeer() {}

    /** jsprit cools by iterations, so a pilot run, which is not counted, finds how many fit into the time. */
    public static List<List<Integer>> solve(RoutingInstance instance, Duration time, int seed) {
        VehicleRoutingProblem problem = problem(instance);
        long began = System.nanoTime();
        algorithm(problem, PILOT, seed).searchSolutions();
        double pilots = (double) time.toNanos() / (double) (System.nanoTime() - began);
        VehicleRoutingAlgorithm algorithm = algorithm(problem, (int) (1.2 * PILOT * pilots), seed);
        long end = System.nanoTime() + time.toNanos();
        algorithm.addTerminationCriterion(found -> System.nanoTime() - end > 0);
        return Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(stop -> stop.getLocation().getIndex())
                        .toList())
                .toList();
    }

    private static VehicleRoutingAlgorithm algorithm(VehicleRoutingProblem problem, int iterations, int seed) {
        return Jsprit.Builder.newInstance(problem)
                .setRandom(new Random(seed))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
                .buildAlgorithm();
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
            Node node = instance.nodes().get(from);
            if (from > 0) {
                problem.addJob(Service.Builder.newInstance("c" + from)
                        .setLocation(location(instance, from))
                        .addSizeDimension(0, (int) node.demand())
                        .setServiceTime((double) node.service())
                        .setTimeWindow(TimeWindow.newInstance((double) node.ready(), (double) node.due()))
                        .build());
            }
        }
        return problem.addVehicle(VehicleImpl.Builder.newInstance("van")
                        .setType(VehicleTypeImpl.Builder.newInstance("van")
                                .addCapacityDimension(0, (int) instance.capacity())
                                .build())
                        .setStartLocation(location(instance, 0))
                        .setLatestArrival((double) instance.nodes().get(0).due())
                        .build())
                .setRoutingCost(costs.build())
                .build();
    }

    private static Location location(RoutingInstance instance, int index) {
        Node node = instance.nodes().get(index);
        return Location.Builder.newInstance()
                .setIndex(index)
                .setCoordinate(Coordinate.newInstance(
                        10 * node.x().doubleValue(), 10 * node.y().doubleValue()))
                .build();
    }
}
