package org.gammafold.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.RoutingInstance;

/** OR-Tools routing with guided local search. Its tables are native, so no move calls back into Java. */
public final class OrToolsPeer {

    private OrToolsPeer() {}

    /** The search has no seed, so the seed shuffles the customers. */
    public static List<List<Integer>> solve(RoutingInstance instance, Duration time, int seed) {
        Loader.loadNativeLibraries();
        var order = new ArrayList<>(
                IntStream.rangeClosed(0, instance.customers()).boxed().toList());
        Collections.shuffle(order.subList(1, order.size()), new Random(seed));
        List<Node> nodes = order.stream().map(instance.nodes()::get).toList();
        var indices = new RoutingIndexManager(nodes.size(), instance.vehicles(), 0);
        var model = new RoutingModel(indices);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(table(order, instance.travel()::between)));
        model.addVectorDimension(nodes.stream().mapToLong(Node::demand).toArray(), instance.capacity(), true, "load");
        long[][] times = table(
                order,
                (from, to) ->
                        instance.nodes().get(from).service() + instance.travel().between(from, to));
        model.addDimension(
                model.registerTransitMatrix(times),
                nodes.get(0).due(),
                nodes.get(0).due(),
                true,
                "time");
        for (int node = 1; node < nodes.size(); node++) {
            model.getMutableDimension("time")
                    .cumulVar(indices.nodeToIndex(node))
                    .setRange(nodes.get(node).ready(), nodes.get(node).due());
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

    private static long[][] table(List<Integer> order, ToLongBiFunction<Integer, Integer> value) {
        return order.stream()
                .map(from -> order.stream()
                        .mapToLong(to -> value.applyAsLong(from, to))
                        .toArray())
                .toArray(long[][]::new);
    }
}
