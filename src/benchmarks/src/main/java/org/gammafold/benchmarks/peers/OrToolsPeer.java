package org.gammafold.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.Rides;
import org.gammafold.cli.internal.input.RoutingInstance;

/** OR-Tools routing with guided local search. Its tables are native, so no move calls back into Java. */
public final class OrToolsPeer {

    private static final long LEFT_OUT = 10_000_000;

    private OrToolsPeer() {}

    /** The search has no seed, so the seed shuffles the customers. */
    public static List<List<Integer>> solve(RoutingInstance instance, Duration time, int seed) {
        Loader.loadNativeLibraries();
        Rides rides = instance.rides();
        int stops = rides == null ? instance.customers() : 2 * rides.inFile();
        var order = new ArrayList<>(IntStream.rangeClosed(0, stops).boxed().toList());
        Collections.shuffle(order.subList(1, order.size()), new Random(seed));
        List<Node> nodes = order.stream().map(instance.nodes()::get).toList();
        var indices = new RoutingIndexManager(nodes.size(), instance.vehicles(), 0);
        var model = new RoutingModel(indices);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(table(order, instance.travel()::between)));
        long[] loads = order.stream()
                .mapToLong(stop -> rides != null && stop > rides.inFile()
                        ? -instance.nodes().get(stop - rides.inFile()).demand()
                        : instance.nodes().get(stop).demand())
                .toArray();
        model.addVectorDimension(loads, instance.capacity(), true, "load");
        long[][] times = table(
                order,
                (from, to) ->
                        instance.nodes().get(from).service() + instance.travel().between(from, to));
        long closes = instance.nodes().get(instance.endDepot()).due();
        model.addDimension(model.registerTransitMatrix(times), closes, closes, rides == null, "time");
        for (int node = 1; node < nodes.size(); node++) {
            model.getMutableDimension("time")
                    .cumulVar(indices.nodeToIndex(node))
                    .setRange(
                            nodes.get(node).ready(),
                            Math.min(closes, nodes.get(node).due()));
        }
        if (rides != null) {
            addRides(model, new RideLimits(instance, rides), stop -> indices.nodeToIndex(order.indexOf(stop)));
        }
        Assignment plan = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(com.google.protobuf.Duration.newBuilder().setSeconds(time.toSeconds()))
                .build());
        var routes = new ArrayList<List<Integer>>();
        for (int vehicle = 0; plan != null && vehicle < instance.vehicles(); vehicle++) {
            var route = new ArrayList<Integer>();
            for (long at = plan.value(model.nextVar(model.start(vehicle)));
                    !model.isEnd(at);
                    at = plan.value(model.nextVar(at))) {
                route.add(order.get(indices.indexToNode(at)));
            }
            routes.add(route);
        }
        model.delete();
        indices.delete();
        return routes;
    }

    private static void addRides(RoutingModel model, RideLimits limits, IntToLongFunction index) {
        Rides rides = limits.rides();
        RoutingDimension time = model.getMutableDimension("time");
        Solver solver = model.solver();
        for (int pickup = 1; pickup <= rides.inFile(); pickup++) {
            long on = index.applyAsLong(pickup);
            long off = index.applyAsLong(pickup + rides.inFile());
            long longest =
                    rides.longestRide() + limits.instance().nodes().get(pickup).service();
            model.addPickupAndDelivery(on, off);
            // Where rides must be served from the start, it often finds no first plan.
            model.addDisjunction(new long[] {on}, LEFT_OUT);
            model.addDisjunction(new long[] {off}, LEFT_OUT);
            solver.addConstraint(solver.makeEquality(model.vehicleVar(on), model.vehicleVar(off)));
            solver.addConstraint(solver.makeLessOrEqual(time.cumulVar(on), time.cumulVar(off)));
            solver.addConstraint(
                    solver.makeLessOrEqual(solver.makeDifference(time.cumulVar(off), time.cumulVar(on)), longest));
            time.cumulVar(on).setRange(limits.ready(pickup), limits.due(pickup));
            time.cumulVar(off).setRange(limits.ready(pickup + rides.inFile()), limits.due(pickup + rides.inFile()));
        }
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            time.setSpanUpperBoundForVehicle(rides.longestRoute(), vehicle);
        }
    }

    private static long[][] table(List<Integer> order, ToLongBiFunction<Integer, Integer> value) {
        return order.stream()
                .map(from -> order.stream()
                        .mapToLong(to -> value.applyAsLong(from, to))
                        .toArray())
                .toArray(long[][]::new);
    }
}
